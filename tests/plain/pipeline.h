// OpenGL's way from a triangle to its pixels, as plainly as it can be written: in doubles, a fragment at a time, and
// with nothing of Pinhole's. Read pipeline.cpp from the bottom. Sections are those of the OpenGL 1.5 specification.
#pragma once

#include <array>
#include <optional>
#include <vector>

namespace plain {

using Vec4 = std::array<double, 4>;
using Matrix = std::array<double, 16>;  // column after column
constexpr Matrix kIdentity = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

struct Vertex {
  Vec4 position;
  Vec4 color = {1, 1, 1, 1};
  Vec4 texture_coordinates = {0, 0, 0, 1};
};

using Triangle = std::array<Vertex, 3>;

// It repeats, and modulates the fragment's colour.
struct Texture {
  int width, height;
  std::vector<Vec4> texels;
  bool linear;
};

struct Viewport {
  double x, y, width, height;
};

struct State {
  Viewport viewport;
  Matrix modelview = kIdentity, projection = kIdentity;
  bool culls_back_faces = false;
  bool flat = false;
  bool tests_depth = false;  // by GL_LESS
  std::optional<Texture> texture;
  bool blends = false;  // by GL_SRC_ALPHA and GL_ONE_MINUS_SRC_ALPHA
};

struct Pixel {
  Vec4 color = {0, 0, 0, 0};
  double depth = 1;
  int fragments = 0;  // that have been written here
};

struct Framebuffer {
  int width, height;
  std::vector<Pixel> pixels = std::vector<Pixel>(static_cast<size_t>(width) * height);  // from the bottom row
};

void draw(const State& state, Triangle triangle, Framebuffer& framebuffer);

}  // namespace plain
