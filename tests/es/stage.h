// A current OpenGL ES context on a small pbuffer, made as any ES program would, and ways to look at it.
#pragma once

#include "support/catch.h"
// Xlib's macros would spoil Catch2's header.
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES/gl.h>
#include <GLES/glext.h>

#include <algorithm>
#include <cstdint>
#include <vector>

// 0xRRGGBBAA
using Rgba = uint32_t;
using Picture = std::vector<Rgba>;
constexpr Rgba kNothing = 0, kRed = 0xFF0000FF, kGreen = 0x00FF00FF, kBlue = 0x0000FFFF, kWhite = 0xFFFFFFFF;

constexpr GLfixed fixed(double value) { return static_cast<GLfixed>(value * 65536); }

class Stage {
 public:
  static constexpr int kSize = 16;

  explicit Stage(EGLint alpha_bits = 8) {
    REQUIRE(eglInitialize(display, nullptr, nullptr));
    REQUIRE(eglBindAPI(EGL_OPENGL_ES_API));
    const EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_ALPHA_SIZE, alpha_bits, EGL_DEPTH_SIZE, 1,
                             EGL_NONE},
                 size[] = {EGL_WIDTH, kSize, EGL_HEIGHT, kSize, EGL_NONE};
    EGLint count = 0;
    eglChooseConfig(display, wishes, &config, 1, &count);
    context = eglCreateContext(display, config, EGL_NO_CONTEXT, nullptr);
    surface = eglCreatePbufferSurface(display, config, size);
    REQUIRE(eglMakeCurrent(display, surface, surface, context));
  }
  Stage(const Stage&) = delete;
  ~Stage() {
    CHECK(glGetError() == GL_NO_ERROR);
    eglReleaseThread();
    eglTerminate(display);
  }

  EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
  EGLConfig config = nullptr;
  EGLContext context;
  EGLSurface surface;
};

// Rows from the bottom.
inline Picture picture(int x = 0, int y = 0, int width = Stage::kSize, int height = Stage::kSize) {
  Picture pixels(static_cast<size_t>(width) * height);
  glReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
  for (Rgba& pixel : pixels) pixel = __builtin_bswap32(pixel);
  return pixels;
}

inline Rgba at(int x, int y) { return picture(x, y, 1, 1)[0]; }
inline int count(Rgba color) { return static_cast<int>(std::ranges::count(picture(), color)); }

inline GLint integer(GLenum pname) {
  GLint values[16] = {};
  glGetIntegerv(pname, values);
  return values[0];
}

// Under the initial matrices.
inline void cover() {
  static constexpr GLbyte kCorners[] = {-1, -1, 1, -1, -1, 1, 1, 1};
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, GL_BYTE, 0, kCorners);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

// Binds a new, enabled texture that is not filtered, and whose crop rectangle is of this size.
inline GLuint new_texture(int width, int height) {
  GLuint name = 0;
  glGenTextures(1, &name);
  glBindTexture(GL_TEXTURE_2D, name);
  glTexParameterx(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameterx(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  const GLint crop[] = {0, 0, width, height};
  glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_CROP_RECT_OES, crop);
  glEnable(GL_TEXTURE_2D);
  return name;
}

// The same, with an image.
inline GLuint texture(int width, int height, Picture texels) {
  const GLuint name = new_texture(width, height);
  for (Rgba& texel : texels) texel = __builtin_bswap32(texel);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
  return name;
}

#define CHECK_ERROR(call, error) CHECK(((call), glGetError()) == (error))
