// Ericsson Texture Compression (OES_compressed_ETC1_RGB8_texture): RGB in 64 bits to a block of 4x4 texels.
#pragma once

#include <cstdint>

#include "format/image.h"

namespace pinhole::format {

int64_t etc1_size(int width, int height);

// Fills all of `to`.
void decode_etc1(const uint8_t* blocks, const Image& to);

}  // namespace pinhole::format
