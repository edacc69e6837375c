// What the bytes of an sRGB texture stand for (EXT_texture_sRGB).
#pragma once

#include <algorithm>
#include <array>

#include "format/image.h"

namespace pinhole::format {

// By Newton's method, which gives the same bits everywhere.
constexpr double fifth_root(double value) {
  double root = 1;
  for (int i = 0; i < 20; ++i) root = (4 * root + value / (root * root * root * root)) / 5;
  return root;
}

// For each byte, its linear value as a fraction of kOne.
template <Pixel kOne>
inline constexpr std::array<Pixel, 256> kSrgbDecoded = [] {
  std::array<Pixel, 256> table = {};
  for (int byte = 0; byte < 256; ++byte) {
    const double encoded = byte / 255.0, base = (encoded + 0.055) / 1.055, square = base * base;
    const double linear = encoded <= 0.04045 ? encoded / 12.92 : square * fifth_root(square);  // base to the 2.4
    table[byte] = static_cast<Pixel>(linear * (2 * kOne) + 1) / 2;
  }
  return table;
}();

inline constexpr const auto& kLinearOfSrgb = kSrgbDecoded<255>;
inline constexpr const auto& kFineLinearOfSrgb = kSrgbDecoded<65535>;  // no two bytes share a value

// The byte whose value in kFineLinearOfSrgb is nearest.
inline Pixel srgb_of_fine_linear(Pixel linear) {
  const Pixel* const table = kFineLinearOfSrgb.data();
  const Pixel* const above = std::lower_bound(table + 1, table + 255, linear);
  return static_cast<Pixel>(above - table) - (2 * linear < above[-1] + above[0]);
}

}  // namespace pinhole::format
