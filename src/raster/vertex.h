// A vertex as the rasterizer gets it: a few slots of four numbers, as many as the state needs.
#pragma once

#include <cstdint>
#include <cstring>

#include "base/limits.h"
#include "math/rect.h"
#include "math/vector.h"

namespace pinhole::raster {

using math::Vec4;

constexpr int kSubpixelBits = 8;
constexpr int kOnePixel = 1 << kSubpixelBits;

// Where the samples are, in 256ths of a pixel from its centre.
struct SampleOffset {
  int x, y;
};
constexpr SampleOffset kSampleOffsets[kMultisamples] = {{-32, -96}, {96, -32}, {-96, 32}, {32, 96}};

// No vertex is further than this from the middle of the viewport, in pixels. It keeps edge functions within 32 bits.
constexpr int kGuardBand = 8192;

// The first slot. x and y are in 256ths of a pixel, from the centre of pixel (0, 0).
struct WindowPosition {
  int32_t x, y;
  float z, inverse_w;

  static WindowPosition of(const Vec4* vertex) {
    WindowPosition position;
    std::memcpy(&position, vertex, sizeof position);
    return position;
  }
  void store(Vec4* vertex) const { std::memcpy(vertex, this, sizeof *this); }
};

// The first pixel whose centre is at or after a window coordinate.
constexpr int first_pixel_from(int32_t at) { return (at + kOnePixel - 1) >> kSubpixelBits; }

// The pixels whose centres lie in the box around some points, grown by `margin` 256ths on each side.
template <class... Points>
[[gnu::always_inline]] inline math::Rect pixels_around(int margin, const Points&... points) {
  return {first_pixel_from(std::min({points.x...}) - margin), first_pixel_from(std::min({points.y...}) - margin),
          first_pixel_from(std::max({points.x...}) + margin), first_pixel_from(std::max({points.y...}) + margin)};
}

// Twice a triangle's area, positive if it runs anticlockwise.
template <class Point>
[[gnu::always_inline]] inline int64_t doubled_area(const Point& a, const Point& b, const Point& c) {
  return int64_t{b.x - a.x} * (c.y - a.y) - int64_t{c.x - a.x} * (b.y - a.y);
}

// The second slot. Colours run from 0 to 255.
constexpr int kColorSlot = 1;

// Where the other slots are; 0 for one that is left out.
struct VertexLayout {
  uint8_t secondary_color = 0;
  uint8_t fog_and_size = 0;  // the fog coordinate, then the size of a point
  uint8_t texture[kTextureUnits] = {};
  uint8_t interpolated = 2;  // how many come before the back colours
  uint8_t back_color = 0, back_secondary_color = 0;
  uint8_t size = 2;

  bool operator==(const VertexLayout&) const = default;
};

constexpr int kMaxInterpolatedSlots = 4 + kTextureUnits;
constexpr int kMaxSlots = kMaxInterpolatedSlots + 2;

}  // namespace pinhole::raster
