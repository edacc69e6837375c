// A copy of a frame, and the files that it can be saved as.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "platform/pixels.h"

namespace pinhole::platform {

class Picture {
 public:
  // Both throw std::bad_alloc. The second is black.
  explicit Picture(const Pixels& frame);
  Picture(int width, int height) : rgb_(size_t{3} * width * height), width_(width), height_(height) {}

  int width() const { return width_; }
  int height() const { return height_; }
  // Red, green and blue. Row 0 is the top one.
  const uint8_t* at(int x, int y) const { return &rgb_[3 * (static_cast<size_t>(y) * width_ + x)]; }
  uint8_t* at(int x, int y) { return &rgb_[3 * (static_cast<size_t>(y) * width_ + x)]; }

  // As JPEG, BMP or PPM if the name ends so, and otherwise as PNG. Returns null, or why it failed.
  const char* save(const std::string& path);

 private:
  const char* save_png(const std::string& path);

  std::vector<uint8_t> rgb_;  // from the top row
  int width_, height_;
};

}  // namespace pinhole::platform
