// Turns S3TC blocks into texels.
#include <cstring>

#include "format/s3tc_block.h"

namespace pinhole::format {
namespace {

BlockTexels decode_block(S3tc kind, const uint8_t* block) {
  ColorBlock color;
  std::memcpy(&color, block + block_bytes(kind) - sizeof color, sizeof color);
  const auto colors = color_palette(kind, color.ends[0], color.ends[1]);
  BlockTexels texels;
  for (int i = 0; i < kBlockTexels; ++i) texels[i] = colors[color.codes >> 2 * i & 3];

  uint64_t alpha = 0;
  std::memcpy(&alpha, block, sizeof alpha);
  const auto set_alpha = [&](int i, Pixel value) { texels[i] = (texels[i] & ~kAlphaBits) | value << 24; };
  if (kind == S3tc::Dxt3) {
    for (int i = 0; i < kBlockTexels; ++i) set_alpha(i, (alpha >> 4 * i & 15) * 17);
  } else if (kind == S3tc::Dxt5) {
    const auto alphas = alpha_palette(block[0], block[1]);
    for (int i = 0; i < kBlockTexels; ++i) set_alpha(i, alphas[alpha >> (kAlphaCodeShift + 3 * i) & 7]);
  }
  return texels;
}

}  // namespace

void decode_s3tc(S3tc kind, const uint8_t* blocks, const Image& image, math::Rect area) {
  for_each_block(kind, image, area, [&](size_t offset, math::Rect part) {
    const BlockTexels texels = decode_block(kind, blocks + offset);
    for (int y = 0; y < part.height(); ++y) {
      std::copy_n(&texels[y * kS3tcBlockSize], part.width(), image.words(part.y0 + y) + part.x0);
    }
  });
}

}  // namespace pinhole::format
