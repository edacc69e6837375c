// How a depth from 0 to 1 is stored in a word.
#pragma once

#include <bit>

#include "format/image.h"

namespace pinhole::format {

// A float from 0 to 1 has neither of its top two bits, and such floats order as their bits do.
constexpr Pixel kFloatDepthBits = 0x3FFFFFFF, kFloatExponentBits = 0x7F800000;

// Either a whole number of 24 bits, or a float (ARB_depth_buffer_float).
struct DepthFormat {
  Pixel bits = kDepthBits;  // the part of a word that holds the depth

  bool is_float() const { return bits == kFloatDepthBits; }
  // The rasterizer interpolates depth times this.
  float scale() const { return is_float() ? 1 : static_cast<float>(kDepthBits); }
  // The word for a depth of 1.
  Pixel greatest() const { return is_float() ? std::bit_cast<Pixel>(1.0f) : kDepthBits; }

  // This rounds as the rasterizer does.
  Pixel encode(float depth) const {
    const float scaled = math::saturate(depth) * scale();
    return is_float() ? std::bit_cast<Pixel>(scaled) & bits : nearest(scaled);
  }
  // These two are for a program's pixels, which can have more digits than a float.
  Pixel word_of(double depth) const {
    if (is_float()) return encode(static_cast<float>(math::saturate(depth)));
    return static_cast<Pixel>(math::saturate(depth) * (2 * kDepthBits) + 1) / 2;
  }
  double depth_of(Pixel word) const {
    return is_float() ? std::bit_cast<float>(word) : (word & kDepthBits) / double{kDepthBits};
  }
  Pixel converted(Pixel word, DepthFormat from) const { return word_of(from.depth_of(word)); }

  // In a float buffer this depends on the greatest depth of the polygon.
  float resolvable_difference(float greatest_depth = 1) const {
    if (!is_float()) return 2 / scale();
    return std::bit_cast<float>(std::bit_cast<Pixel>(greatest_depth) & kFloatExponentBits) * 0x1p-23f;
  }
  // The polygon offset of OpenGL 1.5 section 3.5.5, in window depth.
  float polygon_offset(float factor, float units, float dz_dx, float dz_dy, float greatest_depth) const {
    return std::max(std::abs(dz_dx), std::abs(dz_dy)) * factor + resolvable_difference(greatest_depth) * units;
  }
};

}  // namespace pinhole::format
