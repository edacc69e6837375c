// The block formats of EXT_texture_compression_s3tc.
#pragma once

#include "format/image.h"

namespace pinhole::format {

enum class S3tc : uint8_t { Dxt1, Dxt1Alpha, Dxt3, Dxt5 };

constexpr int kS3tcBlockSize = 4;  // texels across and up

constexpr size_t block_bytes(S3tc kind) { return kind == S3tc::Dxt1 || kind == S3tc::Dxt1Alpha ? 8 : 16; }
constexpr size_t block_count(int texels) { return (static_cast<size_t>(texels) + kS3tcBlockSize - 1) / kS3tcBlockSize; }
constexpr size_t compressed_size(S3tc kind, int width, int height) {
  return block_count(width) * block_count(height) * block_bytes(kind);
}

// `blocks` are those of the whole image. Both functions convert the ones that touch `area`, which lies in the image and
// starts at the corner of a block.
void decode_s3tc(S3tc kind, const uint8_t* blocks, const Image& image, math::Rect area);
void encode_s3tc(S3tc kind, const Image& image, uint8_t* blocks, math::Rect area);

}  // namespace pinhole::format
