// A canvas with window coordinates for vertices, and short ways to handle images.
#pragma once

#include <random>

#include "support/canvas.h"
#include "support/catch.h"

using Bytes = std::vector<uint8_t>;
using Words = std::vector<Rgba>;

constexpr GLenum kRgbaWords = GL_UNSIGNED_INT_8_8_8_8;
constexpr Rgba kBlack = 0x000000FF;

// Expects a call to raise exactly this error.
#define CHECK_ERROR(code, ...)               \
  do {                                       \
    __VA_ARGS__;                             \
    CHECK(glGetError() == (GLenum{(code)})); \
  } while (false)

struct Bench : Canvas {
  static constexpr int kSize = 32;

  explicit Bench(PinholeConfig config = pinholeDefaultConfig(), Bench* share = nullptr)
      : Canvas(kSize, kSize, config, share) {
    glOrtho(0, kSize, 0, kSize, 0, -1);
  }
  ~Bench() {
    use();
    CHECK(glGetError() == GL_NO_ERROR);
  }
};

inline PinholeConfig config_with(GLboolean PinholeConfig::*feature) {
  PinholeConfig config = pinholeDefaultConfig();
  config.*feature = GL_TRUE;
  return config;
}

inline Words colors_at(int x, int y, int width, int height = 1) {
  Words words(width * height);
  glReadPixels(x, y, width, height, GL_RGBA, kRgbaWords, words.data());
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
  glDrawPixels(width, static_cast<GLsizei>(words.size()) / width, GL_RGBA, kRgbaWords, words.data());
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
               kRgbaWords, words.data());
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
  glGetTexImage(target, level, GL_RGBA, kRgbaWords, words.data());
  return words;
}

template <class Vector>
Vector random_values(std::mt19937& random, size_t count) {
  Vector values(count);
  for (auto& value : values) value = random();
  return values;
}
