// A picture as the image files hold it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace pinhole::files {

struct Picture {
  // It starts black. Throws std::bad_alloc.
  Picture(int width, int height) : width(width), height(height), rgb(size_t{3} * width * height) {}

  bool operator==(const Picture&) const = default;

  // A pixel's red, green and blue. Row 0 is the top one.
  const uint8_t* at(int x, int y) const { return &rgb[3 * (static_cast<size_t>(y) * width + x)]; }
  uint8_t* at(int x, int y) { return &rgb[3 * (static_cast<size_t>(y) * width + x)]; }

  int width, height;
  std::vector<uint8_t> rgb;
};

}  // namespace pinhole::files
