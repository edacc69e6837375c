// A current context with a small surface, and ways to look at it.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/pinhole.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <initializer_list>
#include <vector>

// 0xRRGGBBAA
using Rgba = uint32_t;
constexpr Rgba kNothing = 0, kRed = 0xFF0000FF, kGreen = 0x00FF00FF, kBlue = 0x0000FFFF, kWhite = 0xFFFFFFFF;

class Canvas {
 public:
  explicit Canvas(int width = 32, int height = 32, PinholeConfig config = pinholeDefaultConfig(),
                  Canvas* share = nullptr)
      : width(width),
        height(height),
        context(pinholeCreateContext(&config, share ? share->context : nullptr)),
        surface(pinholeCreateSurface(&config, width, height)) {
    use();
  }
  Canvas(const Canvas&) = delete;
  ~Canvas() {
    pinholeDestroyContext(context);
    pinholeDestroySurface(surface);
  }

  void use() const { pinholeMakeCurrent(context, surface, surface); }

  // Makes object coordinates those of the window.
  void measure_in_pixels() const {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, width, 0, height, -1, 1);
    glMatrixMode(GL_MODELVIEW);
  }

  std::vector<Rgba> picture() const {
    std::vector<Rgba> pixels(static_cast<size_t>(width) * height);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels.data());
    return pixels;
  }

  Rgba at(int x, int y) const { return read<Rgba>(x, y, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8); }
  Rgba middle() const { return at(width / 2, height / 2); }
  int red(int x, int y) const { return static_cast<int>(at(x, y) >> 24); }
  float depth(int x, int y) const { return read<float>(x, y, GL_DEPTH_COMPONENT, GL_FLOAT); }
  int stencil(int x, int y) const { return read<int>(x, y, GL_STENCIL_INDEX, GL_INT); }
  int count(Rgba color) const { return static_cast<int>(std::ranges::count(picture(), color)); }
  int drawn() const { return width * height - count(kNothing); }

  const int width, height;
  PinholeContext* const context;
  PinholeSurface* const surface;

 private:
  template <class T>
  static T read(int x, int y, GLenum format, GLenum type) {
    T value = 0;
    glReadPixels(x, y, 1, 1, format, type, &value);
    return value;
  }
};

struct Vertex {
  float x, y, z = 0, w = 1;
};

inline void draw(GLenum mode, std::initializer_list<Vertex> vertices) {
  glBegin(mode);
  for (const Vertex& vertex : vertices) glVertex4f(vertex.x, vertex.y, vertex.z, vertex.w);
  glEnd();
}

// Under the initial matrices.
inline void cover(float z = 0) { draw(GL_QUADS, {{-1, -1, z}, {1, -1, z}, {1, 1, z}, {-1, 1, z}}); }

inline void color(Rgba rgba) { glColor4ub(rgba >> 24, rgba >> 16 & 255, rgba >> 8 & 255, rgba & 255); }

// The greatest difference in any channel.
inline int distance(Rgba a, Rgba b) {
  int most = 0;
  for (; a || b; a >>= 8, b >>= 8)
    most = std::max(most, std::abs(static_cast<int>(a & 255) - static_cast<int>(b & 255)));
  return most;
}

inline GLint integer(GLenum pname) {
  GLint values[16] = {};
  glGetIntegerv(pname, values);
  return values[0];
}

inline std::vector<float> floats(GLenum pname, size_t count) {
  std::vector<float> values(16);
  glGetFloatv(pname, values.data());
  values.resize(count);
  return values;
}

// Binds a new, enabled 2D texture with one level.
inline GLuint texture(int width, int height, const std::vector<Rgba>& texels, GLint filter = GL_NEAREST) {
  GLuint name = 0;
  glGenTextures(1, &name);
  glBindTexture(GL_TEXTURE_2D, name);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width, height, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels.data());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
  glEnable(GL_TEXTURE_2D);
  return name;
}
