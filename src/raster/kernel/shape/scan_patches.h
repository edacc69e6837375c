// Scanning a block at a time, which is quick to start, and can serve several samples and patterns.
#pragma once

#include "raster/kernel/shape/edge.h"

PINHOLE_BEGIN_KERNEL(raster)

inline constexpr LaneTable<int32_t> kLaneX(lane_x), kLaneY(lane_y);

// A patch's blocks are tested against the edges a block to a lane, just as a block's pixels are.
template <size_t kEdges>
class Coverage {
 public:
  PINHOLE_INLINE explicit Coverage(const std::array<Edge, kEdges>& edges, SampleOffset offset = {0, 0}) {
    for (size_t i = 0; i != kEdges; ++i) {
      a_[i] = edges[i].a;
      b_[i] = edges[i].b;
      start_[i] = edges[i].start(offset);
      for (int part = 0; part < kVectorsInBlock; ++part) {
        steps_[i][part] =
            splat(a_[i]) * load(kLaneX.at + part * kLanes) + splat(b_[i]) * load(kLaneY.at + part * kLanes);
      }
    }
  }

  // Moves to the patch that starts at this block, and returns those of its blocks whose best corner is inside each
  // edge.
  PINHOLE_INLINE uint32_t enter_patch(int column, int row) {
    uint32_t outside = 0;
    for (int part = 0; part < kVectorsInBlock; ++part) {
      I32 signs = splat(0);
      for (size_t i = 0; i != kEdges; ++i) {
        const I32 corners =
            splat(start_[i] + (a_[i] * column + b_[i] * row) * kBlockSize) + hn::ShiftLeft<2>(steps_[i][part]);
        store(corners, at_blocks_[i] + part * kLanes);
        signs = signs | (corners + splat((std::max(a_[i], 0) + std::max(b_[i], 0)) * (kBlockSize - 1)));
      }
      outside |= sign_bits(signs) << part * kLanes;
    }
    return ~outside;
  }

  // Returns the covered lanes of one block of the patch that was last entered.
  PINHOLE_INLINE uint32_t lanes_inside(int block) const {
    uint32_t outside = 0;
    for (int part = 0; part < kVectorsInBlock; ++part) {
      I32 signs = splat(0);
      for (size_t i = 0; i != kEdges; ++i) signs = signs | (steps_[i][part] + splat(at_blocks_[i][block]));
      outside |= sign_bits(signs) << part * kLanes;
    }
    return ~outside;
  }

 private:
  I32 steps_[kEdges][kVectorsInBlock];
  alignas(64) int32_t at_blocks_[kEdges][kBlockPixels];
  int32_t a_[kEdges], b_[kEdges], start_[kEdges];
};

// Adds the blocks of `box`: in each patch those that `touched_blocks(column, row)` picks, with the samples that
// `cover(block in the patch, column, row, lanes in the box)` picks. Most shapes fit one patch, and so cost one loop
// with an unpredictable exit.
template <class Touched, class Cover>
PINHOLE_INLINE void add_blocks(Fragments& fragments, const Interpolants& primitive, math::Rect box,
                               Touched touched_blocks, Cover cover) {
  static constexpr uint8_t kFirstFew[] = {0, 1, 3, 7, 15};
  const BoxMask in_box(box);
  const int columns_end = blocks_across(box.x1), rows_end = blocks_across(box.y1);
  int row = box.y0 >> 2;
  do {
    const uint32_t in_rows = kLanesInRows[kFirstFew[std::min(rows_end - row, kPatchBlocks)]];
    int column = box.x0 >> 2;
    do {
      if (fragments.count > Fragments::kBlocks - kBlockPixels) fragments.run_stages();
      const uint32_t in_columns = kLanesInColumns[kFirstFew[std::min(columns_end - column, kPatchBlocks)]];
      Block* next = fragments.blocks + fragments.count;
      for (const int block : EachBit(in_rows & in_columns & touched_blocks(column, row))) {
        const int x = column + kLaneX.at[block], y = row + kLaneY.at[block];
        const uint64_t mask = cover(block, x, y, in_box.column(x) & in_box.row(y));
        *next = Block::at(x, y, mask, primitive);
        next += mask != 0;
      }
      fragments.count = static_cast<int>(next - fragments.blocks);
    } while ((column += kPatchBlocks) < columns_end);
  } while ((row += kPatchBlocks) < rows_end);
}

PINHOLE_END_KERNEL
