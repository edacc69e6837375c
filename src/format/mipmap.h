// Makes the next level of a mipmap.
#pragma once

#include "format/image.h"

namespace pinhole::format {

// The size of the next level along an axis (OpenGL 1.5 section 3.8.8). Both sizes include the border.
constexpr int halved(int size, int border) { return std::max((size - 2 * border) / 2, 1) + 2 * border; }

// The mean of the four colours, to the nearest.
constexpr Pixel mean(Pixel a, Pixel b, Pixel c, Pixel d) {
  constexpr Pixel kEven = 0x00FF00FF, kHalves = 0x00020002;
  const auto pair = [=](int shift) {
    return ((a >> shift & kEven) + (b >> shift & kEven) + (c >> shift & kEven) + (d >> shift & kEven) + kHalves) >> 2;
  };
  return (pair(0) & kEven) | (pair(8) & kEven) << 8;
}

// sRGB colours are averaged as light. Of depth words, the depths are averaged and one stencil value is kept. Indices
// have no mean, so one is kept.
enum class Texels : uint8_t { Colors, SrgbColors, Depths, FloatDepths, Indices };

// A region of the next level, `to`, that holds every texel which depends on this region of the level before.
Region reduced(Region region, const Image& to);

// Fills a region of `to`, whose size is that of `from` halved, with a box filter: each texel is the mean of the area
// that it covers. The first `dimensions` axes have the border.
void reduce(const Image& from, const Image& to, Region region, int dimensions, int border, Texels kind);

}  // namespace pinhole::format
