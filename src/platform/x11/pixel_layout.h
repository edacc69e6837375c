// How an X server wants the pixels of a drawable, and conversion to and from that.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "platform/pixels.h"
#include "platform/x11/connection.h"

namespace pinhole::platform::x11 {

class PixelLayout {
 public:
  // The layout of a drawable of this depth with this visual. A pixmap has no visual, and takes the first that has its
  // depth. Nothing if no TrueColor or DirectColor visual fits.
  static std::optional<PixelLayout> find(const Connection& connection, int depth, std::optional<xcb_visualid_t> visual);

  int depth() const { return depth_; }
  size_t stride(int width) const { return (width * bytes_per_pixel_ + padding_ - 1) / padding_ * padding_; }

  // Whether Pinhole can draw in this layout itself, as PINHOLE_BGRA.
  bool is_bgra() const;

  // These take PINHOLE_RGBA or PINHOLE_BGRA on Pinhole's side, and rows from the top on the server's.
  void encode(const Pixels& from, uint8_t* to) const;
  void decode(const uint8_t* from, const Pixels& to) const;

 private:
  int shift_of_byte(size_t index) const { return 8 * (high_byte_first_ ? bytes_per_pixel_ - 1 - index : index); }

  int depth_ = 0;
  size_t bytes_per_pixel_ = 0, padding_ = 1;
  bool high_byte_first_ = false;
  std::array<uint32_t, 4> masks_ = {};  // red, green, blue, and alpha if the depth has room for it
};

}  // namespace pinhole::platform::x11
