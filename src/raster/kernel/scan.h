// Finds the pixels of a tile that a convex shape covers, and adds them to the batch.
#pragma once

#include "base/bits.h"
#include "raster/kernel/batch.h"

PINHOLE_BEGIN_KERNEL(raster)

// In 256ths of a pixel, from the centre of the tile's first pixel.
struct Point {
  int32_t x, y;
};

// Holds the points where a * x + b * y + c >= 0. All is exact, so shapes that share an edge neither overlap nor part.
struct Edge {
  int32_t a, b;
  int64_t c;

  // The side to the left of the way from `from` to `to`, or to the right if `turn` is -1. Points on the edge itself
  // belong to a shape's left and bottom.
  PINHOLE_INLINE static Edge left_of(Point from, Point to, int turn = 1) {
    const int32_t a = (from.y - to.y) * turn, b = (to.x - from.x) * turn;
    const bool inclusive = 2 * a + (b > 0) > 0;
    return {a, b, -(int64_t{a} * from.x + int64_t{b} * from.y) - !inclusive};
  }

  // The value at the first pixel, in units that make `a` and `b` steps of one pixel. No value within the tile
  // overflows, and an edge that is too far away for 32 bits keeps its sign all over the tile.
  PINHOLE_INLINE int32_t start(SampleOffset offset = {0, 0}) const {
    const int64_t value = (c + int64_t{a} * offset.x + int64_t{b} * offset.y) >> kSubpixelBits;
    return static_cast<int32_t>(std::clamp<int64_t>(value, -(1 << 30), 1 << 30));
  }
};

inline constexpr LaneTable<int32_t> kLaneX(lane_x), kLaneY(lane_y);

// Blocks are sifted a patch of 4 x 4 at a time, a block to a lane, just as a block's pixels are.
constexpr int kPatchBlocks = 4;

template <size_t kEdges>
class Coverage {
 public:
  PINHOLE_INLINE explicit Coverage(const std::array<Edge, kEdges>& edges, SampleOffset offset = {0, 0}) {
    for (size_t i = 0; i != kEdges; ++i) {
      a_[i] = edges[i].a;
      b_[i] = edges[i].b;
      start_[i] = edges[i].start(offset);
      for (int part = 0; part < kParts; ++part) {
        steps_[i][part] =
            splat(a_[i]) * load(kLaneX.at + part * kLanes) + splat(b_[i]) * load(kLaneY.at + part * kLanes);
      }
    }
  }

  // Moves to the patch that starts at this block, and returns those of its blocks whose best corner is inside each
  // edge.
  PINHOLE_INLINE uint32_t enter_patch(int column, int row) {
    uint32_t outside = 0;
    for (int part = 0; kEdges && part < kParts; ++part) {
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

  // Of one of that patch's blocks.
  PINHOLE_INLINE uint32_t lanes_inside(int block) const {
    uint32_t outside = 0;
    for (int part = 0; kEdges && part < kParts; ++part) {
      I32 signs = splat(0);
      for (size_t i = 0; i != kEdges; ++i) signs = signs | (steps_[i][part] + splat(at_blocks_[i][block]));
      outside |= sign_bits(signs) << part * kLanes;
    }
    return ~outside;
  }

  PINHOLE_INLINE bool holds_all_of(math::Rect box) const {
    int32_t signs = 0;
    for (size_t i = 0; i != kEdges; ++i) {
      signs |= start_[i] + a_[i] * (a_[i] > 0 ? box.x0 : box.x1 - 1) + b_[i] * (b_[i] > 0 ? box.y0 : box.y1 - 1);
    }
    return signs >= 0;
  }

 private:
  static constexpr int kParts = kBlockPixels / kLanes;
  static constexpr size_t kRoom = kEdges ? kEdges : 1;

  I32 steps_[kRoom][kParts];
  alignas(64) int32_t at_blocks_[kRoom][kBlockPixels];
  int32_t a_[kRoom], b_[kRoom], start_[kRoom];
};

// Adds the blocks of `box`: in each patch those that `sift(column, row)` picks, with the samples that
// `cover(place in the patch, column, row, lanes in the box)` picks. Most shapes fit one patch, and so cost one loop
// whose end the processor can't foresee.
template <class Sift, class Cover>
PINHOLE_INLINE void add_blocks(Fragments& fragments, const Interpolants& primitive, math::Rect box, Sift sift,
                               Cover cover) {
  static constexpr uint8_t kFirstFew[] = {0, 1, 3, 7, 15};
  const BoxMask in_box(box);
  const int columns_end = (box.x1 + kBlockSize - 1) >> 2, rows_end = (box.y1 + kBlockSize - 1) >> 2;
  int row = box.y0 >> 2;
  do {
    const uint32_t in_rows = kLanesInRows[kFirstFew[std::min(rows_end - row, kPatchBlocks)]];
    int column = box.x0 >> 2;
    do {
      if (fragments.count > Fragments::kBlocks - kBlockPixels) fragments.run_stages();
      const uint32_t in_columns = kLanesInColumns[kFirstFew[std::min(columns_end - column, kPatchBlocks)]];
      Block* next = fragments.blocks + fragments.count;
      for (const int place : EachBit(in_rows & in_columns & sift(column, row))) {
        const int x = column + kLaneX.at[place], y = row + kLaneY.at[place];
        const uint64_t mask = cover(place, x, y, in_box.column(x) & in_box.row(y));
        *next = Block::at(x, y, mask, primitive);
        next += mask != 0;
      }
      fragments.count = static_cast<int>(next - fragments.blocks);
    } while ((column += kPatchBlocks) < columns_end);
  } while ((row += kPatchBlocks) < rows_end);
}

// The lanes of a block that a stipple or a bitmap keeps.
using Pattern = uint32_t (*)(const Fragments& fragments, const Interpolants& primitive, int column, int row);

// Any shape, on any target.
void scan_general(Fragments& fragments, const Interpolants& primitive, math::Rect box, const std::array<Edge, 4>& edges,
                  Pattern pattern);

// All of a box, on a target with one sample.
void scan_box(Fragments& fragments, const Interpolants& primitive, math::Rect box);

// Adds the pixels of `box` that are inside all edges. `box` is within the tile, and not empty.
template <size_t kEdges>
PINHOLE_INLINE void scan(Fragments& fragments, const Interpolants& primitive, math::Rect box,
                         const std::array<Edge, kEdges>& edges, Pattern pattern = nullptr) {
  if (pattern || fragments.tile.target().samples > 1) [[unlikely]] {
    std::array<Edge, 4> four = {};
    for (size_t i = 0; i != kEdges; ++i) four[i] = edges[i];
    return scan_general(fragments, primitive, box, four, pattern);
  }
  Coverage<kEdges> coverage(edges);
  if (box.width() == kTileSize && coverage.holds_all_of(box)) return scan_box(fragments, primitive, box);
  add_blocks(
      fragments, primitive, box, [&](int column, int row) PINHOLE_LAMBDA { return coverage.enter_patch(column, row); },
      [&](int place, int /*column*/, int /*row*/, uint32_t lanes)
          PINHOLE_LAMBDA { return lanes & coverage.lanes_inside(place); });
}

PINHOLE_END_KERNEL
