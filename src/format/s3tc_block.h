// What the S3TC decoder and encoder share: the parts of a block, and the palettes that they stand for.
#pragma once

#include <array>

#include "format/s3tc.h"

namespace pinhole::format {

constexpr int kBlockTexels = kS3tcBlockSize * kS3tcBlockSize;
using BlockTexels = std::array<Pixel, kBlockTexels>;

// The last eight bytes of any block.
struct ColorBlock {
  uint16_t ends[2];  // 5, 6 and 5 bits, red at the top
  uint32_t codes;    // two bits a texel
};

constexpr int channel_of(Pixel color, int channel) { return static_cast<int>(color >> 8 * channel & 255); }

inline std::array<Pixel, 4> color_palette(S3tc kind, uint16_t first, uint16_t second) {
  const auto widen = [](Pixel end) {
    const Pixel r = end >> 11, g = end >> 5 & 63, b = end & 31;
    return (r << 3 | r >> 2) | (g << 2 | g >> 4) << 8 | (b << 3 | b >> 2) << 16 | kAlphaBits;
  };
  const Pixel a = widen(first), b = widen(second);
  const auto mix = [a, b](int of_a, int of_b) {
    Pixel color = kAlphaBits;
    for (int c = 0; c < 3; ++c) color |= (of_a * channel_of(a, c) + of_b * channel_of(b, c)) / (of_a + of_b) << 8 * c;
    return color;
  };
  if (first > second || block_bytes(kind) > sizeof(ColorBlock)) return {a, b, mix(2, 1), mix(1, 2)};
  return {a, b, mix(1, 1), kind == S3tc::Dxt1Alpha ? 0 : kAlphaBits};
}

// DXT5's alpha is a word of two 8-bit ends, then three bits a texel.
constexpr int kAlphaCodeShift = 16;

inline std::array<uint8_t, 8> alpha_palette(uint8_t first, uint8_t second) {
  std::array<uint8_t, 8> palette = {first, second, 0, 0, 0, 0, 0, 255};
  const int steps = first > second ? 7 : 5;
  for (int i = 1; i < steps; ++i) palette[i + 1] = ((steps - i) * first + i * second) / steps;
  return palette;
}

// Calls `visit(offset in bytes, texels of the image)` for each block that touches `area`.
template <class Visit>
void for_each_block(S3tc kind, const Image& image, math::Rect area, Visit visit) {
  for (int y = area.y0; y < area.y1; y += kS3tcBlockSize) {
    for (int x = area.x0; x < area.x1; x += kS3tcBlockSize) {
      visit((block_count(y) * block_count(image.width) + block_count(x)) * block_bytes(kind),
            math::Rect::from_size(x, y, kS3tcBlockSize, kS3tcBlockSize) & image.bounds());
    }
  }
}

}  // namespace pinhole::format
