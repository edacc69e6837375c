#include "plain/pipeline.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace plain {
namespace {

enum { X, Y, Z, W };
constexpr int kAlpha = 3;

Vec4 operator+(Vec4 a, const Vec4& b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]}; }
Vec4 operator*(Vec4 a, const Vec4& b) { return {a[0] * b[0], a[1] * b[1], a[2] * b[2], a[3] * b[3]}; }
Vec4 operator*(Vec4 a, double k) { return a * Vec4{k, k, k, k}; }
Vec4 mix(const Vec4& a, const Vec4& b, double t) { return a * (1 - t) + b * t; }

// ---- Transformation (section 2.11) ----

Vec4 operator*(const Matrix& m, const Vec4& v) {
  Vec4 result = {};
  for (int row = 0; row < 4; ++row) {
    for (int column = 0; column < 4; ++column) result[row] += m[4 * column + row] * v[column];
  }
  return result;
}

// ---- Clipping (section 2.12) ----

using Polygon = std::vector<Vertex>;

// Keeps the part where sign * coordinate <= w. Before the divide all is linear, so a new vertex is a plain mix.
Polygon clip_to_plane(const Polygon& polygon, int axis, int sign) {
  const auto distance = [&](const Vertex& v) { return v.position[W] - sign * v.position[axis]; };
  Polygon kept;
  for (size_t i = 0; i < polygon.size(); ++i) {
    const Vertex &from = polygon[i], &to = polygon[(i + 1) % polygon.size()];
    if (distance(from) >= 0) kept.push_back(from);
    if ((distance(from) >= 0) == (distance(to) >= 0)) continue;
    const double t = distance(from) / (distance(from) - distance(to));
    kept.push_back({mix(from.position, to.position, t), mix(from.color, to.color, t),
                    mix(from.texture_coordinates, to.texture_coordinates, t)});
  }
  return kept;
}

Polygon clip(Polygon polygon) {
  for (const int axis : {X, Y, Z}) {
    for (const int sign : {-1, 1}) polygon = clip_to_plane(polygon, axis, sign);
  }
  return polygon;
}

// ---- The divide and the viewport (section 2.11.1) ----

// x and y are rounded to GL_SUBPIXEL_BITS, so that coverage is decided by exact integers.
constexpr int64_t kSubpixels = 256;

struct Point {
  int64_t x, y;
};

struct WindowVertex {
  Point at;
  double depth, w;
  Vec4 color, texture_coordinates;
};

WindowVertex to_window(const Viewport& viewport, const Vertex& vertex) {
  const double w = vertex.position[W];
  const Vec4 ndc = vertex.position * (1 / w);  // from -1 to 1
  const double x = viewport.x + (ndc[X] + 1) / 2 * viewport.width, y = viewport.y + (ndc[Y] + 1) / 2 * viewport.height;
  const Point at = {std::llround(x * kSubpixels), std::llround(y * kSubpixels)};
  return {at, (ndc[Z] + 1) / 2, w, vertex.color, vertex.texture_coordinates};
}

// ---- Texturing (sections 3.8.7, 3.8.8 and 3.8.13) ----

Vec4 texel(const Texture& texture, double column, double row) {
  const auto repeated = [](double index, int size) {
    return static_cast<int>(index - size * std::floor(index / size));
  };
  return texture.texels[repeated(row, texture.height) * texture.width + repeated(column, texture.width)];
}

Vec4 sample(const Texture& texture, const Vec4& coordinates) {
  const double u = coordinates[X] / coordinates[W] * texture.width,
               v = coordinates[Y] / coordinates[W] * texture.height;
  if (!texture.linear) return texel(texture, std::floor(u), std::floor(v));
  // Texels' centres are at halves. The four around the point are mixed by how near it is to each.
  const double i = std::floor(u - 0.5), j = std::floor(v - 0.5), across = u - 0.5 - i, up = v - 0.5 - j;
  return mix(mix(texel(texture, i, j), texel(texture, i + 1, j), across),
             mix(texel(texture, i, j + 1), texel(texture, i + 1, j + 1), across), up);
}

// ---- A fragment's way to the framebuffer (sections 4.1.6 and 4.1.8) ----

struct Fragment {
  double depth;
  Vec4 color, texture_coordinates;
};

void write(const State& state, const Fragment& fragment, Pixel& pixel) {
  Vec4 color = fragment.color;
  if (state.texture) color = color * sample(*state.texture, fragment.texture_coordinates);
  if (state.tests_depth) {
    if (!(fragment.depth < pixel.depth)) return;
    pixel.depth = fragment.depth;
  }
  pixel.color = state.blends ? mix(pixel.color, color, color[kAlpha]) : color;
  ++pixel.fragments;
}

// ---- Rasterization (section 3.5.1) ----

// Twice the area of the triangle abc: positive if c is to the left of the way from a to b.
int64_t edge_function(Point a, Point b, Point c) { return (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y); }

// A centre that lies on an edge must go to just one of the two triangles that share it. Here it goes to the one whose
// left or bottom edge that is, which in an anticlockwise triangle runs down, or level and to the right.
bool is_inside(Point from, Point to, Point centre) {
  const int64_t side = edge_function(from, to, centre);
  return side > 0 || (side == 0 && (to.y < from.y || (to.y == from.y && to.x > from.x)));
}

Fragment interpolate(const WindowVertex& a, const WindowVertex& b, const WindowVertex& c, Point centre) {
  // Each corner's weight is the share of the area that lies opposite it.
  const auto area = static_cast<double>(edge_function(a.at, b.at, c.at));
  const double to_a = static_cast<double>(edge_function(b.at, c.at, centre)) / area;
  const double to_b = static_cast<double>(edge_function(c.at, a.at, centre)) / area, to_c = 1 - to_a - to_b;
  // Depth has been divided by w, and so is linear on the screen. The rest is not, but each value / w is, as is 1 / w.
  const auto in_perspective = [&](Vec4 WindowVertex::*value) {
    const Vec4 over_w = a.*value * (to_a / a.w) + b.*value * (to_b / b.w) + c.*value * (to_c / c.w);
    return over_w * (1 / (to_a / a.w + to_b / b.w + to_c / c.w));
  };
  return {to_a * a.depth + to_b * b.depth + to_c * c.depth, in_perspective(&WindowVertex::color),
          in_perspective(&WindowVertex::texture_coordinates)};
}

void rasterize(const State& state, const WindowVertex& a, WindowVertex b, WindowVertex c, Framebuffer& framebuffer) {
  const int64_t area = edge_function(a.at, b.at, c.at);
  if (area == 0 || (area < 0 && state.culls_back_faces)) return;
  if (area < 0) std::swap(b, c);

  // Only the pixels of the bounding box can be inside.
  const auto pixel = [](int64_t at, int size) { return std::clamp<int64_t>(at / kSubpixels, 0, size - 1); };
  const auto [left, right] = std::minmax({a.at.x, b.at.x, c.at.x});
  const auto [bottom, top] = std::minmax({a.at.y, b.at.y, c.at.y});
  for (int64_t y = pixel(bottom, framebuffer.height); y <= pixel(top, framebuffer.height); ++y) {
    for (int64_t x = pixel(left, framebuffer.width); x <= pixel(right, framebuffer.width); ++x) {
      const Point centre = {x * kSubpixels + kSubpixels / 2, y * kSubpixels + kSubpixels / 2};
      if (!is_inside(a.at, b.at, centre) || !is_inside(b.at, c.at, centre) || !is_inside(c.at, a.at, centre)) continue;
      write(state, interpolate(a, b, c, centre), framebuffer.pixels[y * framebuffer.width + x]);
    }
  }
}

}  // namespace

// ---- The whole way ----

void draw(const State& state, Triangle triangle, Framebuffer& framebuffer) {
  for (Vertex& vertex : triangle) {
    const Vec4 eye = state.modelview * vertex.position;
    vertex.position = state.projection * eye;
    if (state.flat) vertex.color = triangle[2].color;
  }

  std::vector<WindowVertex> corners;
  for (const Vertex& vertex : clip({triangle.begin(), triangle.end()}))
    corners.push_back(to_window(state.viewport, vertex));

  // Clipping may have added corners. What is left is convex, so it is a fan of triangles.
  for (size_t i = 2; i < corners.size(); ++i) rasterize(state, corners[0], corners[i - 1], corners[i], framebuffer);
}

}  // namespace plain
