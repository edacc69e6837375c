// Converts pixels for the servers whose layout is not 8-bit BGRA: 16 or 30 bits deep, or of the other byte order.
#include "platform/x11/pixel_layout.h"

#include <bit>
#include <span>

namespace pinhole::platform::x11 {
namespace {

// Where red, green, blue and alpha are among a pixel's bytes.
std::array<int, 4> channel_offsets(const Pixels& pixels) {
  return pixels.image.format == PINHOLE_BGRA ? std::array{2, 1, 0, 3} : std::array{0, 1, 2, 3};
}

uint32_t lowest_bit(uint32_t mask) { return mask & (~mask + 1); }

}  // namespace

std::optional<PixelLayout> PixelLayout::find(const Connection& connection, int depth,
                                             std::optional<xcb_visualid_t> visual) {
  for (int screen = 0; connection.screen(screen); ++screen) {
    for (const auto& [visual_depth, type] : connection.visuals(screen)) {
      if (visual_depth != depth || visual.value_or(type.visual_id) != type.visual_id) continue;
      const xcb_setup_t* setup = xcb_get_setup(connection.xcb());
      for (const xcb_format_t& format : std::span(xcb_setup_pixmap_formats(setup), setup->pixmap_formats_len)) {
        if (format.depth != depth || format.bits_per_pixel % 8 != 0) continue;
        const uint32_t color = type.red_mask | type.green_mask | type.blue_mask;
        PixelLayout layout;
        layout.depth_ = depth;
        layout.bytes_per_pixel_ = format.bits_per_pixel / 8;
        layout.padding_ = format.scanline_pad / 8;
        layout.high_byte_first_ = setup->image_byte_order == XCB_IMAGE_ORDER_MSB_FIRST;
        layout.masks_ = {type.red_mask, type.green_mask, type.blue_mask, depth == 32 ? ~color : 0};
        return layout;
      }
    }
  }
  return std::nullopt;
}

bool PixelLayout::is_bgra() const {
  return bytes_per_pixel_ == 4 && padding_ <= 4 && !high_byte_first_ && masks_[0] == 0xff0000 && masks_[1] == 0xff00 &&
         masks_[2] == 0xff;
}

void PixelLayout::encode(const Pixels& from, uint8_t* to) const {
  std::array<std::array<uint32_t, 256>, 4> bits = {};  // by a channel's place in `from`, and its value
  for (size_t channel = 0; channel < 4; ++channel) {
    const uint32_t unit = lowest_bit(masks_[channel]);
    for (uint32_t value = 0; unit && value < 256; ++value) {
      bits[channel_offsets(from)[channel]][value] = (value * (masks_[channel] / unit) + 127) / 255 * unit;
    }
  }
  for (int y = from.height - 1; y >= 0; --y, to += stride(from.width)) {
    const uint8_t* in = from.row(y);
    uint8_t* out = to;
    for (int x = 0; x < from.width; ++x, in += 4) {
      const uint32_t pixel = bits[0][in[0]] | bits[1][in[1]] | bits[2][in[2]] | bits[3][in[3]];
      for (size_t i = 0; i < bytes_per_pixel_; ++i) *out++ = pixel >> shift_of_byte(i);
    }
  }
}

void PixelLayout::decode(const uint8_t* from, const Pixels& to) const {
  const std::array<int, 4> offsets = channel_offsets(to);
  for (int y = to.height - 1; y >= 0; --y, from += stride(to.width)) {
    const uint8_t* in = from;
    uint8_t* out = to.row(y);
    for (int x = 0; x < to.width; ++x, out += 4) {
      uint32_t pixel = 0;
      for (size_t i = 0; i < bytes_per_pixel_; ++i) pixel |= uint32_t{*in++} << shift_of_byte(i);
      for (size_t channel = 0; channel < 4; ++channel) {
        if (!masks_[channel]) continue;
        const int shift = std::countr_zero(masks_[channel]);
        const uint32_t greatest = masks_[channel] >> shift;
        out[offsets[channel]] = ((pixel >> shift & greatest) * 255 + greatest / 2) / greatest;
      }
    }
  }
}

}  // namespace pinhole::platform::x11
