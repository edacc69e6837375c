// What an OpenGL ES context says that it is, and what it refuses.
#include <string>

#include "es/stage.h"

namespace {

std::string string_of(GLenum name) { return reinterpret_cast<const char*>(glGetString(name)); }

template <class... Arguments>
void call_by_name(const char* name, Arguments... arguments) {
  reinterpret_cast<void (*)(Arguments...)>(eglGetProcAddress(name))(arguments...);
}

// Of desktop OpenGL.
constexpr GLenum kQuads = 7, kTexture1d = 0x0DE0, kClamp = 0x2900, kRowLength = 0x0CF2, kAccumulationBit = 0x200;

}  // namespace

TEST_CASE("An ES context and a desktop one each have their own strings and commands") {
  const Stage stage;
  CHECK(string_of(GL_VERSION).starts_with("OpenGL ES-CM 1.1 "));
  CHECK(string_of(GL_EXTENSIONS).find("GL_OES_draw_texture ") != std::string::npos);
  CHECK(string_of(GL_EXTENSIONS).find("GL_ARB") == std::string::npos);
  EGLint api = 0;
  eglQueryContext(stage.display, stage.context, EGL_CONTEXT_CLIENT_TYPE, &api);
  CHECK(api == EGL_OPENGL_ES_API);
  CHECK_ERROR(call_by_name("glBegin", GLenum{GL_POINTS}), GL_INVALID_OPERATION);
  CHECK_ERROR(call_by_name("glColor3f", 0.f, 0.f, 0.f), GL_INVALID_OPERATION);
  cover();
  CHECK(count(kWhite) == 256);

  REQUIRE(eglBindAPI(EGL_OPENGL_API));
  EGLContext desktop = eglCreateContext(stage.display, stage.config, stage.context, nullptr);
  REQUIRE(eglMakeCurrent(stage.display, stage.surface, stage.surface, desktop));
  CHECK(string_of(GL_VERSION).starts_with("1.5 "));
  CHECK_ERROR(call_by_name("glColor3f", 0.f, 0.f, 0.f), GL_NO_ERROR);
  CHECK_ERROR(glOrthof(0, 1, 0, 1, 0, 1), GL_INVALID_OPERATION);
  CHECK_ERROR(glVertexPointer(2, GL_FIXED, 0, nullptr), GL_INVALID_ENUM);
  CHECK_ERROR(integer(GL_POINT_SIZE_ARRAY_TYPE_OES), GL_INVALID_ENUM);
  CHECK_ERROR(glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_CROP_RECT_OES, std::vector(4, 0).data()), GL_INVALID_ENUM);
}

TEST_CASE("EGL offers OpenGL ES 1.0 and 1.1 alone") {
  const Stage stage;
  const auto error_for = [&](EGLint name, EGLint value) {
    const EGLint attributes[] = {name, value, EGL_NONE};
    eglCreateContext(stage.display, stage.config, EGL_NO_CONTEXT, attributes);
    return eglGetError();
  };
  CHECK(error_for(EGL_CONTEXT_MINOR_VERSION, 1) == EGL_SUCCESS);
  CHECK(error_for(EGL_CONTEXT_MINOR_VERSION, 2) == EGL_BAD_MATCH);
  CHECK(error_for(EGL_CONTEXT_CLIENT_VERSION, 2) == EGL_BAD_MATCH);
  CHECK(error_for(EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT) == EGL_BAD_ATTRIBUTE);
}

TEST_CASE("A program that links only the ES library starts with that API bound") {
  REQUIRE(eglBindAPI(EGL_OPENGL_API));
  CHECK(eglQueryAPI() == EGL_OPENGL_API);
  eglReleaseThread();
  CHECK(eglQueryAPI() == EGL_OPENGL_ES_API);
}

TEST_CASE("ES refuses the enums of desktop OpenGL") {
  const Stage stage;
  CHECK_ERROR(glDrawArrays(kQuads, 0, 0), GL_INVALID_ENUM);
  CHECK_ERROR(glEnable(kTexture1d), GL_INVALID_ENUM);
  CHECK_ERROR(glBindTexture(kTexture1d, 0), GL_INVALID_ENUM);
  CHECK_ERROR(glPixelStorei(kRowLength, 1), GL_INVALID_ENUM);
  CHECK_ERROR(integer(kRowLength), GL_INVALID_ENUM);
  CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, kClamp), GL_INVALID_ENUM);
  CHECK_ERROR(glTexParameterx(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, kClamp), GL_INVALID_ENUM);
  CHECK_ERROR(glClear(kAccumulationBit), GL_INVALID_VALUE);
}

TEST_CASE("ES refuses its own enums where only desktop OpenGL takes them") {
  const Stage stage;
  CHECK_ERROR(glEnable(GL_VERTEX_ARRAY), GL_INVALID_ENUM);
  CHECK_ERROR(glColorPointer(3, GL_FLOAT, 0, nullptr), GL_INVALID_VALUE);
  CHECK_ERROR(glColorPointer(4, GL_SHORT, 0, nullptr), GL_INVALID_ENUM);
  CHECK_ERROR(glTexCoordPointer(1, GL_FLOAT, 0, nullptr), GL_INVALID_VALUE);
  CHECK_ERROR(glMaterialf(GL_FRONT, GL_SHININESS, 1), GL_INVALID_ENUM);
}

TEST_CASE("A colour may be its own blend factor") {
  const Stage stage;
  glEnable(GL_BLEND);
  glColor4ub(128, 255, 0, 255);
  glBlendFunc(GL_SRC_COLOR, GL_ZERO);
  cover();
  CHECK(at(0, 0) == 0x40FF00FF);
  glBlendFunc(GL_ZERO, GL_DST_COLOR);
  cover();
  CHECK(at(0, 0) == 0x10FF00FF);
}

TEST_CASE("Each of the clip planes clips") {
  const Stage stage;
  const GLenum end = GL_CLIP_PLANE0 + integer(GL_MAX_CLIP_PLANES);
  const GLfloat right_half[] = {1, 0, 0, 0};
  for (GLenum plane = GL_CLIP_PLANE0; plane < end; ++plane) {
    glClear(GL_COLOR_BUFFER_BIT);
    glClipPlanef(plane, right_half);
    glEnable(plane);
    cover();
    CHECK(integer(plane) == GL_TRUE);
    glDisable(plane);
    CHECK(count(kWhite) == 128);
  }
  CHECK_ERROR(glEnable(end), GL_INVALID_ENUM);
}

TEST_CASE("ES converts no image to another format") {
  const Stage stage(0);
  const auto image = [](GLint internal_format, GLint border, GLenum format, GLenum type) {
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, 4, 4, border, format, type, nullptr);
  };
  CHECK_ERROR(image(4, 0, GL_RGBA, GL_UNSIGNED_BYTE), GL_INVALID_VALUE);
  CHECK_ERROR(image(GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_BYTE), GL_INVALID_VALUE);
  CHECK_ERROR(image(GL_RGB, 0, GL_RGBA, GL_UNSIGNED_BYTE), GL_INVALID_OPERATION);
  CHECK_ERROR(image(GL_RGBA, 0, GL_RGBA, GL_FLOAT), GL_INVALID_ENUM);
  CHECK_ERROR(image(GL_RGBA, 0, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5), GL_INVALID_OPERATION);
  CHECK_ERROR(image(GL_RGBA, 0, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4), GL_NO_ERROR);

  GLubyte pixel[4] = {};
  CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, pixel), GL_INVALID_OPERATION);
  CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel), GL_NO_ERROR);
  CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1), GL_INVALID_OPERATION);
  CHECK_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, 0, 0, 1, 1, 0), GL_INVALID_OPERATION);
  CHECK_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 0, 0, 1, 1, 0), GL_NO_ERROR);

  cover();
  CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, pixel), GL_INVALID_OPERATION);
  glReadPixels(0, 0, 1, 1, integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT_OES),
               integer(GL_IMPLEMENTATION_COLOR_READ_TYPE_OES), pixel);
  CHECK(std::vector(pixel, pixel + 4) == std::vector<GLubyte>{255, 255, 255, 0});
}

TEST_CASE("An ES texture has the picture of the pbuffer that is bound to it") {
  const Stage stage;
  const bool has_alpha = GENERATE(false, true);
  const EGLint attributes[] = {EGL_WIDTH,
                               1,
                               EGL_HEIGHT,
                               2,
                               EGL_TEXTURE_FORMAT,
                               has_alpha ? EGL_TEXTURE_RGBA : EGL_TEXTURE_RGB,
                               EGL_TEXTURE_TARGET,
                               EGL_TEXTURE_2D,
                               EGL_NONE};
  EGLSurface source = eglCreatePbufferSurface(stage.display, stage.config, attributes);
  REQUIRE(eglMakeCurrent(stage.display, source, source, stage.context));
  texture(1, 2, {0xFF000080, kGreen});
  glDrawTexiOES(0, 0, 0, 1, 2);
  REQUIRE(eglMakeCurrent(stage.display, stage.surface, stage.surface, stage.context));
  new_texture(1, 2);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
  REQUIRE(eglBindTexImage(stage.display, source, EGL_BACK_BUFFER));
  glDrawTexiOES(0, 0, 0, 1, 2);
  CHECK(picture(0, 0, 1, 2) == Picture{has_alpha ? 0xFF000080 : kRed, kGreen});
  CHECK(integer(GL_UNPACK_ALIGNMENT) == 8);
}
