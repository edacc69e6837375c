// What the bytes of an sRGB texture stand for (EXT_texture_sRGB).
#pragma once

#include <array>

#include "format/image.h"

namespace pinhole::format {

// By Newton's method, which gives the same bits everywhere.
constexpr double fifth_root(double value) {
  double root = 1;
  for (int i = 0; i < 20; ++i) root = (4 * root + value / (root * root * root * root)) / 5;
  return root;
}

inline constexpr std::array<Pixel, 256> kLinearOfSrgb = [] {
  std::array<Pixel, 256> table = {};
  for (int byte = 0; byte < 256; ++byte) {
    const double encoded = byte / 255.0, base = (encoded + 0.055) / 1.055, square = base * base;
    const double linear = encoded <= 0.04045 ? encoded / 12.92 : square * fifth_root(square);  // base to the 2.4
    table[byte] = static_cast<Pixel>(linear * 510 + 1) / 2;
  }
  return table;
}();

}  // namespace pinhole::format
