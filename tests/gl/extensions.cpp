// The extensions that go beyond OpenGL 1.5 in the vertex and fragment pipelines.
#include <random>
#include <string>

#include "support/canvas.h"
#include "support/catch.h"

namespace {

void test_depth_always() {
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_ALWAYS);
}

void set_environment(std::initializer_list<std::pair<GLenum, GLint>> settings) {
  for (const auto& [pname, value] : settings) glTexEnvi(GL_TEXTURE_ENV, pname, value);
}

}  // namespace

TEST_CASE("The extension string fits the 2,048 bytes that old engines give it") {
  const Canvas canvas;
  const std::string names = reinterpret_cast<const char*>(glGetString(GL_EXTENSIONS));
  CHECK(names.size() < 2048);
  CHECK(names.find("GL_ARB_imaging ") != std::string::npos);
}

TEST_CASE("An origin at the top turns the picture over, and front faces stay in front") {
  const Canvas canvas;
  glEnable(GL_CULL_FACE);
  glPolygonMode(GL_FRONT, GENERATE(GL_FILL, GL_POINT));
  const auto picture_from = [&](GLenum origin) {
    glClipControl(origin, GL_NEGATIVE_ONE_TO_ONE);
    glClear(GL_COLOR_BUFFER_BIT);
    draw(GL_TRIANGLES, {{-0.91f, -0.83f}, {0.72f, -0.11f}, {-0.33f, 0.41f}, {0, 0}, {0, 1}, {1, 0}});
    draw(GL_TRIANGLES, {{0.52f, 0.53f}, {9000, 0.6f}, {0.61f, 0.9f}});
    return canvas.picture();
  };
  const std::vector<Rgba> upright = picture_from(GL_LOWER_LEFT), over = picture_from(GL_UPPER_LEFT);
  CHECK(canvas.drawn() >= 3);
  for (int i = 0; i < 32 * 32; ++i) REQUIRE(over[i] == upright[(31 - i / 32) * 32 + i % 32]);

  float feedback[16];
  glFeedbackBuffer(16, GL_2D, feedback);
  glPolygonMode(GL_FRONT, GL_FILL);
  glRenderMode(GL_FEEDBACK);
  draw(GL_TRIANGLES, {{0, 0}, {0, 1}, {1, 0}, {-1, -1}, {1, -1}, {0, 1}});
  REQUIRE(glRenderMode(GL_RENDER) == 8);
  CHECK(feedback[3] == 32);
}

TEST_CASE("With depth from zero to one, the near plane is at z = 0") {
  const Canvas canvas;
  test_depth_always();
  glPushAttrib(GL_TRANSFORM_BIT);
  glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
  glDepthRange(0.2, 1);
  draw(GL_QUADS, {{-1, -1, -1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, -1}});
  CHECK(canvas.drawn() == 16 * 32);
  CHECK(canvas.depth(24, 5) == Approx(0.2 + 0.8 * 8.5 / 16));
  glRasterPos3f(0, 0, -0.1f);
  CHECK(!integer(GL_CURRENT_RASTER_POSITION_VALID));
  glClipControl(GL_ZERO_TO_ONE, GL_LOWER_LEFT);
  CHECK(glGetError() == GL_INVALID_ENUM);
  glPopAttrib();
  CHECK(integer(GL_CLIP_DEPTH_MODE) == GL_NEGATIVE_ONE_TO_ONE);
}

TEST_CASE("Depth clamping draws past the near and far planes, at the ends of the depth range") {
  const auto [near, far] = GENERATE(table<double, double>({{0, 1}, {0.25, 0.5}, {0.75, 0.25}}));
  PinholeConfig config = pinholeDefaultConfig();
  config.multisample = GENERATE(false, true);
  const Canvas canvas(128, 128, config);
  test_depth_always();
  glEnable(GL_DEPTH_CLAMP);
  cover();
  glDepthRange(near, far);
  glNewList(1, GL_COMPILE);
  draw(GL_QUADS, {{-1, -1, -4}, {1, -1, 4}, {1, 1, 4}, {-1, 1, -4}});
  glEndList();
  glCallList(1);
  CHECK(canvas.depth(3, 9) == Approx(near).margin(1e-6));
  CHECK(canvas.depth(124, 9) == Approx(far).margin(1e-6));
  CHECK(canvas.depth(70, 9) == Approx(near + (far - near) * 22.5 / 32).margin(0.02));

  glTranslatef(0, 0, 50);
  glCallList(1);
  CHECK(canvas.depth(3, 9) == Approx(far).margin(1e-6));
  glPointSize(3), glLineWidth(3);
  draw(GL_POINTS, {{0.01f, 0.01f, -60}});
  draw(GL_LINES, {{-1, 0.51f, -60}, {1, 0.51f, -70}});
  CHECK(canvas.depth(64, 64) == Approx(near).margin(1e-6));
  CHECK(canvas.depth(64, 96) == Approx(near).margin(1e-6));
  glRasterPos2f(0, 0);
  CHECK(floats(GL_CURRENT_RASTER_POSITION, 3)[2] == Approx(far));
}

TEST_CASE("Depth clamping still leaves out what is behind the eye") {
  const Canvas canvas;
  glEnable(GL_DEPTH_CLAMP);
  glFrustum(-1, 1, -1, 1, 1, 2);
  draw(GL_QUADS, {{-1e4f, -0.1f, 5}, {1e4f, -0.1f, 5}, {1e4f, -0.1f, -1e3f}, {-1e4f, -0.1f, -1e3f}});
  CHECK(canvas.drawn() == 32 * 16);
  CHECK(canvas.at(0, 0) == kWhite);
}

TEST_CASE("Two-sided stencil gives what a culled pass for each triangle does") {
  const auto stencil_after = [seed = GENERATE(range(0, 8))](bool two_sided) {
    const Canvas canvas(70, 70);
    std::mt19937 random(seed);
    const auto set_face = [](GLenum face) {
      glStencilFunc(face == GL_FRONT ? GL_ALWAYS : GL_NOTEQUAL, 2, 3);
      glStencilOp(GL_INVERT, GL_KEEP, face == GL_FRONT ? GL_INCR : GL_DECR);
      glStencilMask(face == GL_FRONT ? 0xFF : 0x0F);
    };
    glEnable(GL_STENCIL_TEST);
    glEnable(two_sided ? GL_STENCIL_TEST_TWO_SIDE_EXT : GL_CULL_FACE);
    for (const GLenum face : {GL_BACK, GL_FRONT}) glActiveStencilFaceEXT(face), set_face(face);
    const auto real = [&] { return static_cast<float>(random() % 241) / 100 - 1.2f; };
    for (int i = 0; i < 40; ++i) {
      const Vertex a = {real(), real(), real()}, b = {real(), real(), real()}, c = {real(), real(), real()};
      if (two_sided) draw(GL_TRIANGLES, {a, b, c});
      for (const GLenum face : {GL_FRONT, GL_BACK}) {
        if (!two_sided) glCullFace(GL_FRONT + GL_BACK - face), set_face(face), draw(GL_TRIANGLES, {a, b, c});
      }
    }
    std::vector<int> values(size_t{70} * 70);
    glReadPixels(0, 0, 70, 70, GL_STENCIL_INDEX, GL_INT, values.data());
    return values;
  };
  const std::vector<int> together = stencil_after(true);
  CHECK(std::ranges::count(together, 0) < 4000);
  CHECK((together == stencil_after(false)));
}

TEST_CASE("The back stencil state is only for back faces, and only when it is enabled") {
  const Canvas canvas;
  glEnable(GL_STENCIL_TEST);
  glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
  glActiveStencilFaceEXT(GL_BACK);
  glStencilMask(0);
  CHECK(integer(GL_STENCIL_WRITEMASK) == 0);
  CHECK(integer(GL_STENCIL_PASS_DEPTH_PASS) == GL_KEEP);
  glFrontFace(GL_CW);
  glClearStencil(4);
  glClear(GL_STENCIL_BUFFER_BIT);
  cover();
  glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
  cover();
  draw(GL_POINTS, {{0.01f, 0.01f}});
  CHECK(canvas.stencil(0, 0) == 5);
  CHECK(canvas.stencil(16, 16) == 6);
}

TEST_CASE("A vertex array object keeps its arrays and its element buffer") {
  const Canvas canvas;
  GLuint objects[2];
  glGenVertexArrays(2, objects);
  CHECK(!glIsVertexArray(objects[0]));
  const float own[] = {0, 0}, corners[] = {-1, -1, 1, -1, 1, 1, -1, 1};
  glVertexPointer(2, GL_FLOAT, 0, own);

  glBindVertexArray(objects[0]);
  glVertexPointer(2, GL_FLOAT, 0, own);
  CHECK(glGetError() == GL_INVALID_OPERATION);
  glBindBuffer(GL_ARRAY_BUFFER, 1), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
  glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, 4, "\0\1\2\3", GL_STATIC_DRAW);
  glVertexPointer(2, GL_FLOAT, 0, nullptr);
  glEnableClientState(GL_VERTEX_ARRAY);

  glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
  glDisableClientState(GL_VERTEX_ARRAY);
  glBindVertexArray(objects[1]);
  CHECK((integer(GL_ELEMENT_ARRAY_BUFFER_BINDING) == 0 && integer(GL_ARRAY_BUFFER_BINDING) == 1));
  const GLuint buffer = 1;
  glDeleteBuffers(1, &buffer);  // an object that is not bound keeps it
  glPopClientAttrib();
  CHECK(integer(GL_VERTEX_ARRAY_BINDING) == static_cast<GLint>(objects[0]));
  glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, nullptr);
  CHECK(canvas.drawn() == 32 * 32);

  glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
  glDeleteVertexArrays(2, objects);
  glPopClientAttrib();
  void* pointer = nullptr;
  glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
  CHECK((pointer == own && integer(GL_VERTEX_ARRAY_BINDING) == 0));
  CHECK(glGetError() == GL_NO_ERROR);
  glBindVertexArray(objects[0]);
  CHECK(glGetError() == GL_INVALID_OPERATION);
}

TEST_CASE("Fog's distance can be radial, or signed") {
  const auto [mode, expected] = GENERATE(
      table<GLint, float>({{GL_EYE_RADIAL_NV, 0.7f}, {GL_EYE_PLANE, -0.6f}, {GL_EYE_PLANE_ABSOLUTE_NV, 0.6f}}));
  const Canvas canvas;
  glFogi(GL_FOG_DISTANCE_MODE_NV, mode);
  glRasterPos3f(0.2f, 0.3f, -0.6f);
  CHECK(floats(GL_CURRENT_RASTER_DISTANCE, 1)[0] == Approx(expected));
  glEnable(GL_FOG);
  glFogi(GL_FOG_MODE, GL_LINEAR);
  glFogf(GL_FOG_START, -1);
  draw(GL_POINTS, {{0.2f, 0.3f, -0.6f}});
  CHECK(canvas.red(19, 20) == Approx(255 * (1 - expected) / 2).margin(1));
}

TEST_CASE("The combiners of three and four arguments") {
  constexpr float kTexel = 0.8f, kColor = 0.4f, kConstant = 0.6f;
  const auto [mode, function, expected] = GENERATE_COPY(table<GLint, GLint, float>({
      {GL_COMBINE, GL_MODULATE_ADD_ATI, kTexel * kConstant + kColor},
      {GL_COMBINE, GL_MODULATE_SIGNED_ADD_ATI, kTexel * kConstant + kColor - 0.5f},
      {GL_COMBINE, GL_MODULATE_SUBTRACT_ATI, kTexel * kConstant - kColor},
      {GL_COMBINE4_NV, GL_ADD, kTexel * kColor + kConstant},
      {GL_COMBINE4_NV, GL_ADD_SIGNED, kTexel * kColor + kConstant - 0.5f},
  }));
  const int scale = GENERATE(1, 2);
  const Canvas canvas;
  texture(1, 1, {0xCCCCCCCC});
  color(0x66666666);
  const float constant[] = {kConstant, kConstant, kConstant, kConstant};
  glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, constant);
  set_environment({{GL_TEXTURE_ENV_MODE, mode},
                   {GL_COMBINE_RGB, function},
                   {GL_COMBINE_ALPHA, function},
                   {GL_RGB_SCALE, scale},
                   {GL_ALPHA_SCALE, scale}});
  cover();
  const auto level = static_cast<Rgba>(std::lround(std::min(expected * static_cast<float>(scale), 1.0f) * 255));
  CHECK(distance(canvas.middle(), level * 0x01010101) <= 1);
}

TEST_CASE("A combiner's source can be 0 or 1, and with four arguments a missing texture is 1") {
  const auto [source, expected] =
      GENERATE(table<GLint, Rgba>({{GL_ZERO, 0x000000FF}, {GL_ONE, 0x808080FF}, {GL_TEXTURE3, 0x808080FF}}));
  const Canvas canvas;
  texture(1, 1, {0x808080FF});
  set_environment({{GL_TEXTURE_ENV_MODE, GL_COMBINE4_NV}, {GL_COMBINE_RGB, GL_ADD}, {GL_SOURCE1_RGB, source}});
  cover();
  CHECK(canvas.middle() == expected);
}

TEST_CASE("EXT_polygon_offset's bias is a depth, not a number of steps") {
  const Canvas canvas;
  test_depth_always();
  glEnable(GL_POLYGON_OFFSET_EXT);
  glPolygonOffsetEXT(0, 0.125f);
  cover();
  CHECK(canvas.depth(5, 5) == Approx(0.625));
  CHECK(floats(GL_POLYGON_OFFSET_BIAS_EXT, 1)[0] == Approx(0.125));
}

TEST_CASE("OpenGL 2.0's count of texture coordinates is that of the units") {
  const Canvas canvas;
  CHECK(integer(GL_MAX_TEXTURE_COORDS) == integer(GL_MAX_TEXTURE_UNITS));
  CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("What toolkits do in passing leaves no error") {
  const Canvas canvas;
  CHECK(std::vector{integer(GL_MAJOR_VERSION), integer(GL_MINOR_VERSION)} == std::vector{1, 5});
  CHECK(integer(GL_CURRENT_PROGRAM) == 0);
  CHECK(*glGetString(GL_SHADING_LANGUAGE_VERSION) == 0);
  glUseProgram(0), glUseProgramObjectARB(0), glDeleteProgram(0), glDeleteShader(0);
  glNewList(1, GL_COMPILE);
  glClearDepthf(0.25f), glDepthRangef(0.5f, 0.75f);
  glEndList();
  CHECK(floats(GL_DEPTH_CLEAR_VALUE, 1)[0] == 1);
  glCallList(1);
  CHECK(floats(GL_DEPTH_CLEAR_VALUE, 1)[0] == 0.25f);
  CHECK(floats(GL_DEPTH_RANGE, 2) == std::vector{0.5f, 0.75f});
  CHECK(glGetError() == GL_NO_ERROR);
  glUseProgram(1);
  CHECK(glGetError() == GL_INVALID_OPERATION);
}
