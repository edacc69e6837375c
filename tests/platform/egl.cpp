// EGL, on X11 and with no display at all.
#include "support/catch.h"
// Xlib's macros would spoil Catch2's header.
#define EGL_EGLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>

#include <cstdlib>
#include <memory>
#include <thread>
#include <vector>

#include "x_server.h"

namespace {

struct Session {
  explicit Session(EGLDisplay handle, EGLint surface_type = EGL_PBUFFER_BIT) : display(handle) {
    REQUIRE(eglInitialize(display, nullptr, nullptr));
    REQUIRE(eglBindAPI(EGL_OPENGL_API));
    config = choose({EGL_SURFACE_TYPE, surface_type});
    context = eglCreateContext(display, config, EGL_NO_CONTEXT, nullptr);
    REQUIRE(context);
  }
  ~Session() {
    eglReleaseThread();
    eglTerminate(display);
  }

  EGLConfig choose(std::vector<EGLint> attributes) const {
    attributes.push_back(EGL_NONE);
    EGLConfig first = nullptr;
    EGLint count = 0;
    eglChooseConfig(display, attributes.data(), &first, 1, &count);
    return first;
  }

  EGLint attribute(EGLConfig of, EGLint name) const {
    EGLint value = -1;
    eglGetConfigAttrib(display, of, name, &value);
    return value;
  }

  EGLSurface pbuffer(EGLint width, EGLint height) const {
    const EGLint size[] = {EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE};
    return eglCreatePbufferSurface(display, config, size);
  }

  EGLDisplay display;
  EGLConfig config;
  EGLContext context;
};

EGLDisplay surfaceless() { return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr); }

EGLDisplay first_device() {
  EGLDeviceEXT device = nullptr;
  EGLint count = 0;
  eglQueryDevicesEXT(1, &device, &count);
  return eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, device, nullptr);
}

EGLDisplay default_with_no_server() {
  unsetenv("DISPLAY");
  return eglGetDisplay(EGL_DEFAULT_DISPLAY);
}

}  // namespace

TEST_CASE("EGL draws on a pbuffer with no display") {
  const Session egl(GENERATE(surfaceless, first_device, default_with_no_server)());
  CHECK(egl.choose({EGL_SURFACE_TYPE, EGL_WINDOW_BIT}) == nullptr);
  EGLSurface surface = egl.pbuffer(8, 6);
  REQUIRE(eglMakeCurrent(egl.display, surface, surface, egl.context));
  paint(kRed, kBlue);
  CHECK(eglSwapBuffers(egl.display, surface));
  for (const GLenum buffer : {GL_BACK, GL_FRONT}) {
    glReadBuffer(buffer);
    CHECK(read_color(7, 5) == kRed);
    CHECK(read_color(0, 0) == kBlue);
  }
  CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("A texture has the picture of the pbuffer that is bound to it, until that is released") {
  const Session egl(surfaceless());
  const EGLint attributes[] = {
      EGL_WIDTH, 1, EGL_HEIGHT, 2, EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGB, EGL_TEXTURE_TARGET, EGL_TEXTURE_2D, EGL_NONE};
  EGLSurface source = eglCreatePbufferSurface(egl.display, egl.config, attributes), other = egl.pbuffer(1, 1);
  const auto texels = [] {
    std::vector<GLubyte> bytes(8);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes.data());
    return bytes;
  };
  REQUIRE(eglMakeCurrent(egl.display, source, source, egl.context));
  paint(kRed, kBlue);
  glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
  glPixelTransferf(GL_GREEN_BIAS, 1);
  glPixelTransferf(GL_POST_COLOR_MATRIX_BLUE_SCALE, 0);
  glMatrixMode(GL_COLOR);
  glScalef(0, 1, 1);
  REQUIRE(eglBindTexImage(egl.display, source, EGL_BACK_BUFFER));
  GLfloat color_matrix[16] = {};
  glGetFloatv(GL_COLOR_MATRIX, color_matrix);
  CHECK(color_matrix[0] == 0);
  CHECK(color_matrix[5] == 1);
  glLoadIdentity();
  glMatrixMode(GL_MODELVIEW);
  glPixelTransferf(GL_POST_COLOR_MATRIX_BLUE_SCALE, 1);
  glPixelTransferf(GL_GREEN_BIAS, 0);
  CHECK(texels() == std::vector<GLubyte>{0, 0, 255, 255, 255, 0, 0, 255});
  paint(kGreen, kRed);
  REQUIRE(eglMakeCurrent(egl.display, other, other, egl.context));
  CHECK(texels() == std::vector<GLubyte>{255, 0, 0, 255, 0, 255, 0, 255});
  REQUIRE(eglReleaseTexImage(egl.display, source, EGL_BACK_BUFFER));
  CHECK(texels() == std::vector<GLubyte>(8));
  CHECK_FALSE(eglBindTexImage(egl.display, other, EGL_BACK_BUFFER));
  CHECK(eglGetError() == EGL_BAD_MATCH);
}

TEST_CASE("An EGL context can be current with no surface") {
  const Session egl(surfaceless());
  REQUIRE(eglMakeCurrent(egl.display, EGL_NO_SURFACE, EGL_NO_SURFACE, egl.context));
  const auto status = reinterpret_cast<PFNGLCHECKFRAMEBUFFERSTATUSPROC>(eglGetProcAddress("glCheckFramebufferStatus"));
  CHECK(status(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_UNDEFINED);

  EGLSync fence = eglCreateSync(egl.display, EGL_SYNC_FENCE, nullptr);
  CHECK(eglClientWaitSync(egl.display, fence, 0, EGL_FOREVER) == EGL_CONDITION_SATISFIED);
  CHECK(eglDestroySync(egl.display, fence));
  CHECK_FALSE(eglDestroySync(egl.display, fence));
}

TEST_CASE("A desktop program that binds no API gets desktop OpenGL") {
  eglReleaseThread();
  CHECK(eglQueryAPI() == EGL_OPENGL_API);
}

TEST_CASE("EGL puts the config with the fewest extra buffers first") {
  const Session egl(surfaceless());
  EGLConfig config = egl.choose({EGL_SURFACE_TYPE, 0, EGL_DEPTH_SIZE, 8, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT});
  CHECK(egl.attribute(config, EGL_DEPTH_SIZE) == 24);
  for (const EGLint name : {EGL_ALPHA_SIZE, EGL_STENCIL_SIZE, EGL_SAMPLES}) CHECK(egl.attribute(config, name) == 0);
  CHECK(egl.attribute(config, EGL_RENDERABLE_TYPE) == (EGL_OPENGL_BIT | EGL_OPENGL_ES_BIT));
  CHECK(egl.choose({EGL_CONFIG_ID, egl.attribute(config, EGL_CONFIG_ID), EGL_SAMPLES, 64}) == config);
}

TEST_CASE("EGL shows a window's frames, follows its size, and copies to a pixmap") {
  const Client x(GENERATE(Server::kUsual, Server::kBare, Server::kShallow));
  const Session egl(eglGetDisplay(x.display), EGL_WINDOW_BIT);
  Window window = x.window(egl.attribute(egl.config, EGL_NATIVE_VISUAL_ID), 20, 10);
  EGLSurface surface = eglCreatePlatformWindowSurface(egl.display, egl.config, &window, nullptr);
  REQUIRE(eglMakeCurrent(egl.display, surface, surface, egl.context));
  CHECK(eglCreateWindowSurface(egl.display, egl.config, window, nullptr) == EGL_NO_SURFACE);
  CHECK(eglGetError() == EGL_BAD_ALLOC);

  XResizeWindow(x.display, window, 30, 40);
  EGLint height = 0;
  eglQuerySurface(egl.display, surface, EGL_HEIGHT, &height);
  CHECK(height == 40);
  glViewport(0, 0, 30, 40);
  paint(kGreen, kRed);
  const Pixmap pixmap = XCreatePixmap(x.display, window, 30, 40, DefaultDepth(x.display, 0));
  CHECK(eglCopyBuffers(egl.display, surface, pixmap));
  CHECK(eglSwapBuffers(egl.display, surface));
  for (const Drawable drawable : {window, pixmap}) {
    CHECK(x.color_at(drawable, 29, 0) == kGreen);
    CHECK(x.color_at(drawable, 29, 39) == kRed);
  }
  CHECK(eglCreateWindowSurface(egl.display, egl.config, 12345, nullptr) == EGL_NO_SURFACE);
  CHECK(eglGetError() == EGL_BAD_NATIVE_WINDOW);
  CHECK(x.take_error() == 0);
}

TEST_CASE("EGL outlives the X display under it") {
  std::unique_ptr<Client> x = std::make_unique<Client>(Server::kUsual);
  const Session egl(eglGetDisplay(x->display), EGL_WINDOW_BIT);
  const Window window = x->window(egl.attribute(egl.config, EGL_NATIVE_VISUAL_ID), 8, 8);
  EGLSurface surface = eglCreateWindowSurface(egl.display, egl.config, window, nullptr);
  REQUIRE(eglMakeCurrent(egl.display, surface, surface, egl.context));
  x.reset();
  paint(kRed, kRed);
  eglSwapBuffers(egl.display, surface);
  CHECK(read_color(0, 0) == kRed);
}

TEST_CASE("What is current outlives eglTerminate") {
  const Session egl(surfaceless());
  EGLSurface surface = egl.pbuffer(4, 4);
  REQUIRE(eglMakeCurrent(egl.display, surface, surface, egl.context));
  REQUIRE(eglTerminate(egl.display));
  paint(kGreen, kGreen);
  CHECK(read_color(0, 0) == kGreen);
  CHECK(egl.pbuffer(4, 4) == EGL_NO_SURFACE);
  CHECK(eglGetError() == EGL_NOT_INITIALIZED);
  CHECK(eglMakeCurrent(egl.display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
  CHECK(eglGetCurrentContext() == EGL_NO_CONTEXT);
}

TEST_CASE("EGL refuses OpenVG, later versions and bad arguments with its own errors") {
  const Session egl(surfaceless());
  const auto error_of = [](auto result) { return result ? EGL_SUCCESS : eglGetError(); };
  const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE}, unknown[] = {12345, 0, EGL_NONE};
  CHECK(error_of(eglBindAPI(EGL_OPENVG_API)) == EGL_BAD_PARAMETER);
  CHECK(egl.choose({EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT}) == nullptr);
  CHECK(error_of(eglCreateContext(egl.display, egl.config, nullptr, version)) == EGL_BAD_MATCH);
  CHECK(error_of(eglCreateContext(egl.display, egl.config, nullptr, unknown)) == EGL_BAD_ATTRIBUTE);
  CHECK(error_of(eglCreateContext(egl.config, egl.config, nullptr, nullptr)) == EGL_BAD_DISPLAY);
  CHECK(error_of(eglCreateContext(egl.display, egl.display, nullptr, nullptr)) == EGL_BAD_CONFIG);
  CHECK(error_of(eglGetPlatformDisplay(EGL_PLATFORM_GBM_KHR, nullptr, nullptr)) == EGL_BAD_PARAMETER);
  CHECK(error_of(egl.pbuffer(-1, 1)) == EGL_BAD_PARAMETER);
  CHECK(error_of(egl.pbuffer(1 << 20, 1)) == EGL_BAD_ALLOC);

  EGLSurface surface = egl.pbuffer(1, 1);
  CHECK(error_of(eglSwapBuffers(egl.display, surface)) == EGL_BAD_SURFACE);
  REQUIRE(eglMakeCurrent(egl.display, surface, surface, egl.context));
  EGLContext other = eglCreateContext(egl.display, egl.config, nullptr, nullptr);
  EGLint error = EGL_SUCCESS;
  std::thread([&] { error = error_of(eglMakeCurrent(egl.display, surface, surface, other)); }).join();
  CHECK(error == EGL_BAD_ACCESS);
}

TEST_CASE("PINHOLE_GL_VERSION grants and reports OpenGL 2, and adds no shaders") {
  const Session egl(surfaceless());
  const auto create = [&](EGLint major, EGLint minor) {
    const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION, minor, EGL_NONE};
    return eglCreateContext(egl.display, egl.config, nullptr, version);
  };
  setenv("PINHOLE_GL_VERSION", "2.0", true);
  CHECK_FALSE(create(2, 1));
  setenv("PINHOLE_GL_VERSION", "2.1", true);
  CHECK_FALSE(create(3, 0));
  EGLContext context = create(2, 0);
  unsetenv("PINHOLE_GL_VERSION");
  REQUIRE(context);
  REQUIRE(eglMakeCurrent(egl.display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
  CHECK_THAT(reinterpret_cast<const char*>(glGetString(GL_VERSION)), Catch::StartsWith("2.1 Pinhole"));
  GLint major = 0;
  glGetIntegerv(GL_MAJOR_VERSION, &major);
  CHECK(major == 2);
  CHECK(reinterpret_cast<PFNGLCREATEPROGRAMPROC>(eglGetProcAddress("glCreateProgram"))() == 0);
  CHECK(glGetError() == GL_INVALID_OPERATION);
}

TEST_CASE("A swap fails once the window or the server has gone") {
  const XcbMayLeak excused;
  const Client x(Server::kMortal);
  XSetIOErrorExitHandler(
      x.display, [](Display*, void*) {}, nullptr);
  XSetIOErrorHandler([](Display*) { return 0; });
  const Session egl(eglGetDisplay(x.display), EGL_WINDOW_BIT);
  const Window window = x.window(egl.attribute(egl.config, EGL_NATIVE_VISUAL_ID), 40, 30);
  EGLSurface surface = eglCreateWindowSurface(egl.display, egl.config, window, nullptr);
  REQUIRE(eglMakeCurrent(egl.display, surface, surface, egl.context));
  REQUIRE(eglSwapBuffers(egl.display, surface));
  GENERATE(false, true) ? end(Server::kMortal) : void(XDestroyWindow(x.display, window));
  for (int i = 0; i < 3; ++i) paint(kRed, kBlue), eglSwapBuffers(egl.display, surface);
  CHECK(eglGetError() == EGL_BAD_NATIVE_WINDOW);
}
