// A block of 4 x 4 fragments, and the masks that say which of them are covered.
#pragma once

#include <array>

#include "base/assert.h"
#include "raster/kernel/interpolants.h"
#include "raster/kernel/tile_layout.h"

PINHOLE_BEGIN_KERNEL(raster)

struct Block {
  uint64_t mask;  // 16 bits for each sample, a bit for each lane
  const Interpolants* primitive;
  uint32_t offset;  // of its first pixel in the tile

  // `index` counts the tile's blocks, row by row.
  PINHOLE_INLINE static Block at(uint32_t index, uint64_t mask, const Interpolants& primitive) {
    PINHOLE_ASSERT(index < kTileBlocks);
    return {mask, &primitive, index * kBlockPixels};
  }
  PINHOLE_INLINE static Block at(int column, int row, uint64_t mask, const Interpolants& primitive) {
    return at(row * kBlocksAcross + column, mask, primitive);
  }

  // These are 16 times the block's column and row, which index a LaneTable.
  size_t left() const { return offset % (kBlocksAcross * kBlockPixels); }
  size_t bottom() const { return offset / (kBlocksAcross * kBlockPixels) * kBlockPixels; }
  PINHOLE_INLINE Mask covers(int sample, int lane) const { return mask_of(mask >> (sample * kBlockPixels + lane)); }
  uint32_t any_sample() const { return (mask | mask >> 16 | mask >> 32 | mask >> 48) & 0xFFFF; }
};

constexpr uint64_t kEachSample = 0x0001'0001'0001'0001;  // times a mask of lanes

// For four bits that pick columns, or rows, of a block: the lanes that they pick.
constexpr std::array<uint16_t, 16> lanes_by_nibble(int (*within_block)(int)) {
  std::array<uint16_t, 16> table = {};
  for (int nibble = 0; nibble < 16; ++nibble) {
    for (int lane = 0; lane < kBlockPixels; ++lane) table[nibble] |= (nibble >> within_block(lane) & 1) << lane;
  }
  return table;
}

inline constexpr auto kLanesInColumns = lanes_by_nibble(lane_x), kLanesInRows = lanes_by_nibble(lane_y);

// The lanes that lie in a rectangle of the tile, which must not be empty.
class BoxMask {
 public:
  explicit BoxMask(math::Rect box) : columns_(run(box.x0, box.x1)), rows_(run(box.y0, box.y1)) {}

  uint32_t column(int i) const { return kLanesInColumns[columns_ >> i * kBlockSize & 15]; }
  uint32_t row(int i) const { return kLanesInRows[rows_ >> i * kBlockSize & 15]; }

 private:
  static uint64_t run(int from, int to) { return ~uint64_t{0} << from & ~uint64_t{0} >> (kTileSize - to); }

  uint64_t columns_, rows_;
};

PINHOLE_END_KERNEL
