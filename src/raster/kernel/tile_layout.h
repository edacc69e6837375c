// The order of a tile's pixels in memory.
#pragma once

#include <array>

#include "raster/buffer.h"
#include "raster/kernel/color.h"
#include "raster/kernel/comparison.h"
#include "raster/vertex.h"

PINHOLE_BEGIN_KERNEL(raster)

// A tile is 16 x 16 blocks, row by row. A block is 2 x 2 quads and a quad 2 x 2 pixels, so that texture derivatives are
// differences within four lanes.
constexpr int kBlockBits = 2, kBlockSize = 1 << kBlockBits, kBlockPixels = kBlockSize * kBlockSize;
constexpr int kBlocksAcrossBits = kTileBits - kBlockBits, kBlocksAcross = 1 << kBlocksAcrossBits;
constexpr int kTileBlocks = kBlocksAcross * kBlocksAcross;
constexpr int kBandPixels = kTileSize * kBlockSize;                      // a band is a row of blocks
constexpr uint32_t kWholeBlock = (1 << kBlockPixels) - 1;                // as a mask of its lanes
constexpr int kPatchBlocks = 4, kPatchSize = kPatchBlocks * kBlockSize;  // a patch is 4 x 4 blocks

constexpr int blocks_across(int pixels) { return (pixels + kBlockSize - 1) >> kBlockBits; }

constexpr int lane_x(int lane) { return (lane & 1) | (lane >> 1 & 2); }
constexpr int lane_y(int lane) { return (lane >> 1 & 1) | (lane >> 2 & 2); }
constexpr int lane_at(int x, int y) { return (x & 1) | (y & 1) << 1 | (x & 2) << 1 | (y & 2) << 2; }

// So from the top, the bits of a pixel's offset in a tile are y5 y4 y3 y2 x5 x4 x3 x2 y1 x1 y0 x0. These two give the
// parts of it, and ignore the higher bits that say which tile.
PINHOLE_INLINE I32 offset_of_column(I32 x) {
  return (x & splat(1)) | hn::ShiftLeft<1>(x & splat(2)) | hn::ShiftLeft<2>(x & splat(0x3C));
}
PINHOLE_INLINE I32 offset_of_row(I32 y) {
  return hn::ShiftLeft<1>(y & splat(1)) | hn::ShiftLeft<2>(y & splat(2)) | hn::ShiftLeft<6>(y & splat(0x3C));
}
PINHOLE_INLINE I32 column_at(I32 offset) {
  return (offset & splat(1)) | (hn::ShiftRight<1>(offset) & splat(2)) | (hn::ShiftRight<2>(offset) & splat(0x3C));
}
PINHOLE_INLINE I32 row_at(I32 offset) {
  return (hn::ShiftRight<1>(offset) & splat(1)) | (hn::ShiftRight<2>(offset) & splat(2)) |
         (hn::ShiftRight<6>(offset) & splat(0x3C));
}

// A table with an entry for each lane of each column, or row, of blocks.
template <class T>
struct LaneTable {
  alignas(64) T at[kBlocksAcross * kBlockPixels];

  constexpr explicit LaneTable(int (*within_block)(int)) : at() {
    for (int i = 0; i < kBlocksAcross; ++i) {
      for (int lane = 0; lane < kBlockPixels; ++lane)
        at[i * kBlockPixels + lane] = static_cast<T>(i * kBlockSize + within_block(lane));
    }
  }
};

inline constexpr LaneTable<float> kPixelX(lane_x), kPixelY(lane_y);

// With one sample, it is the centre.
template <int kSamples>
constexpr SampleOffset offset_of_sample(int sample) {
  return kSamples == 1 ? SampleOffset{0, 0} : kSampleOffsets[sample];
}

// A finite depth plane stays monotonic in floats, so its extremes over a rectangle are exactly those at the corners.
inline bool is_finite(const DepthPlane& plane) {
  return std::isfinite(std::abs(plane.at) + (std::abs(plane.dx) + std::abs(plane.dy)) * (4 * kMaxImageSize));
}

// The same bits that the depth test would find at these pixels of the tile.
PINHOLE_INLINE I32 depth_on(const DepthPlane& plane, DepthFormat format, F32 x, F32 y) {
  const F32 change = splat(plane.dx) * (x - splat(plane.origin_x)) + splat(plane.dy) * (y - splat(plane.origin_y));
  return to_depth(splat(plane.at) + change, format);
}

PINHOLE_END_KERNEL
