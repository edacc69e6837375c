// A current context on a small surface, with window coordinates for vertices, and short ways to look at the result.
#pragma once

#include <GL/pinhole.h>

#include <cstdint>
#include <random>
#include <vector>

#include "support/catch.h"

using Bytes = std::vector<uint8_t>;
using Words = std::vector<uint32_t>;  // colours, red in the low byte

constexpr uint32_t kRed = 0xFF0000FF, kGreen = 0xFF00FF00, kBlue = 0xFFFF0000, kWhite = 0xFFFFFFFF, kBlack = 0xFF000000;

// Expects a call to raise exactly this error.
#define CHECK_ERROR(code, ...)               \
  do {                                       \
    __VA_ARGS__;                             \
    CHECK(glGetError() == (GLenum{(code)})); \
  } while (false)

class Bench {
 public:
  static constexpr int kSize = 32;

  explicit Bench(PinholeConfig config = pinholeDefaultConfig(), Bench* share = nullptr)
      : context_(pinholeCreateContext(&config, share ? share->context_ : nullptr)),
        surface_(pinholeCreateSurface(&config, kSize, kSize)) {
    use();
    glOrtho(0, kSize, 0, kSize, 0, -1);
  }
  Bench(const Bench&) = delete;
  ~Bench() {
    use();
    CHECK(glGetError() == GL_NO_ERROR);
    pinholeDestroyContext(context_);
    pinholeDestroySurface(surface_);
  }

  void use() const { pinholeMakeCurrent(context_, surface_, surface_); }

 private:
  PinholeContext* context_;
  PinholeSurface* surface_;
};

inline PinholeConfig config_with(GLboolean PinholeConfig::*feature) {
  PinholeConfig config = pinholeDefaultConfig();
  config.*feature = GL_TRUE;
  return config;
}

inline Words colors_at(int x, int y, int width, int height = 1) {
  Words words(width * height);
  glReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, words.data());
  return words;
}

inline uint32_t color_at(int x, int y) { return colors_at(x, y, 1)[0]; }

inline GLuint value_at(int x, int y, GLenum format, GLenum type = GL_UNSIGNED_INT) {
  GLuint value = 0;
  glReadPixels(x, y, 1, 1, format, type, &value);
  return value;
}

inline void draw_colors(int x, int y, int width, const Words& words) {
  glWindowPos2i(x, y);
  glDrawPixels(width, static_cast<GLsizei>(words.size()) / width, GL_RGBA, GL_UNSIGNED_BYTE, words.data());
}

inline void clear_to(float red, float green, float blue, float alpha = 1) {
  glClearColor(red, green, blue, alpha);
  glClear(GL_COLOR_BUFFER_BIT);
}

// A square that shows a whole texture.
inline void draw_square(int x, int y, int size, float z = 0) {
  glBegin(GL_QUADS);
  for (const int corner : {0, 1, 3, 2}) {
    glTexCoord2i(corner & 1, corner >> 1);
    glVertex3f(x + size * (corner & 1), y + size * (corner >> 1), z);
  }
  glEnd();
}

inline void give_texels(int width, const Words& words, GLenum internal_format = GL_RGBA, int level = 0,
                        GLenum target = GL_TEXTURE_2D) {
  glTexImage2D(target, level, internal_format, width, static_cast<GLsizei>(words.size()) / width, 0, GL_RGBA,
               GL_UNSIGNED_BYTE, words.data());
}

inline void sample_nearest() {
  glEnable(GL_TEXTURE_2D);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

inline GLint level_parameter(GLenum pname, int level = 0, GLenum target = GL_TEXTURE_2D) {
  GLint value = -1;
  glGetTexLevelParameteriv(target, level, pname, &value);
  return value;
}

inline Words texels(int level = 0, GLenum target = GL_TEXTURE_2D) {
  const auto size = [&](GLenum pname) { return level_parameter(pname, level, target); };
  Words words(size(GL_TEXTURE_WIDTH) * size(GL_TEXTURE_HEIGHT) * size(GL_TEXTURE_DEPTH));
  glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, words.data());
  return words;
}

inline GLint integer(GLenum pname) {
  GLint value = -1;
  glGetIntegerv(pname, &value);
  return value;
}

template <class Vector>
Vector random_values(std::mt19937& random, size_t count) {
  Vector values(count);
  for (auto& value : values) value = random();
  return values;
}
