// Reduces a picture to 256 colours, by splitting the colour cube where the error is greatest. There is no dithering,
// which would flicker in a film.
#pragma once

#include <array>
#include <vector>

#include "files/picture.h"

namespace pinhole::files {

struct IndexedPicture {
  static constexpr size_t kMostColors = 256;

  std::array<std::array<uint8_t, 3>, kMostColors> palette = {};
  std::vector<uint8_t> indices;  // from the top row
};

// The arithmetic is in integers, so the result is the same on every machine. Throws std::bad_alloc.
IndexedPicture reduce_colors(const Picture& picture);

}  // namespace pinhole::files
