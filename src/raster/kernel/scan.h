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

  // The side to the left of the way from `from` to `to`. Points on the edge itself belong to a shape's left and bottom.
  PINHOLE_INLINE static Edge left_of(Point from, Point to) {
    const int32_t a = from.y - to.y, b = to.x - from.x;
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

template <size_t kEdges>
class Coverage {
 public:
  using Edges = std::array<Edge, kEdges>;

  PINHOLE_INLINE explicit Coverage(const Edges& edges, SampleOffset offset = {0, 0}) {
    for (size_t i = 0; i != kEdges; ++i) {
      a_[i] = edges[i].a;
      b_[i] = edges[i].b;
      start_[i] = edges[i].start(offset);
      first_block_[i] = splat(start_[i]) + splat(a_[i]) * load(kLaneX.at[0]) + splat(b_[i]) * load(kLaneY.at[0]);
    }
  }

  PINHOLE_INLINE uint32_t lanes_of_block(int column, int row) const {
    uint32_t outside = 0;
    for (int lane = 0; kEdges && lane < kBlockPixels; lane += kLanes) {
      const int x = column * kBlockSize + lane_x(lane), y = row * kBlockSize + lane_y(lane);
      I32 signs = splat(0);
      for (size_t i = 0; i != kEdges; ++i) signs = signs | (first_block_[i] + splat(a_[i] * x + b_[i] * y));
      outside |= bits_of(signs < splat(0)) << lane;
    }
    return ~outside;
  }

  // The blocks of a row whose best corner is inside every edge.
  PINHOLE_INLINE uint32_t columns_touched(int row) const {
    uint32_t outside = 0;
    for (int column = 0; kEdges && column < kBlocksAcross; column += kLanes) {
      const I32 x = hn::ShiftLeft<2>(Iota(kI32, column));
      I32 signs = splat(0);
      for (size_t i = 0; i != kEdges; ++i) {
        const int32_t best = (std::max(a_[i], 0) + std::max(b_[i], 0)) * (kBlockSize - 1);
        signs = signs | (splat(a_[i]) * x + splat(start_[i] + b_[i] * row * kBlockSize + best));
      }
      outside |= bits_of(signs < splat(0)) << column;
    }
    return ~outside;
  }

  // Whether every pixel of `box` is inside, or for `kBest`, whether each edge has some pixel inside.
  template <bool kBest>
  PINHOLE_INLINE bool holds_corner(math::Rect box) const {
    int32_t signs = 0;
    for (size_t i = 0; i != kEdges; ++i) {
      signs |= start_[i] + a_[i] * ((a_[i] > 0) == kBest ? box.x1 - 1 : box.x0) +
               b_[i] * ((b_[i] > 0) == kBest ? box.y1 - 1 : box.y0);
    }
    return signs >= 0;
  }

 private:
  static constexpr size_t kRoom = kEdges ? kEdges : 1;
  I32 first_block_[kRoom];
  int32_t a_[kRoom], b_[kRoom], start_[kRoom];
};

// Adds the blocks of `box`: in each row those that `columns(row)` picks, with the samples that `cover(column, row)`
// does.
template <class Columns, class Cover>
PINHOLE_INLINE void add_blocks(Fragments& fragments, const Interpolants& primitive, math::Rect box, Columns columns,
                               Cover cover) {
  const BoxMask in_box(box);
  const uint32_t box_columns = (2u << ((box.x1 - 1) >> 2)) - (1u << (box.x0 >> 2));
  for (int row = box.y0 >> 2; row * kBlockSize < box.y1; ++row) {
    if (fragments.count > Fragments::kBlocks - kBlocksAcross) fragments.run_stages();
    const uint32_t row_lanes = in_box.row(row);
    int count = fragments.count;
    for (const int column : EachBit(box_columns & columns(row))) {
      const uint64_t mask = cover(column, row, row_lanes & in_box.column(column));
      fragments.blocks[count] = {mask, &primitive,
                                 static_cast<uint32_t>((row * kBlocksAcross + column) * kBlockPixels)};
      count += mask != 0;
    }
    fragments.count = count;
  }
}

// The lanes of a block that a stipple or a bitmap keeps.
using Pattern = uint32_t (*)(const Fragments& fragments, const Interpolants& primitive, int column, int row);

// Any shape, on any target.
void scan_general(Fragments& fragments, const Interpolants& primitive, math::Rect box, const std::array<Edge, 4>& edges,
                  Pattern pattern);

// Adds the pixels of `box` that are inside all edges. `box` is within the tile, and not empty.
template <size_t kEdges>
PINHOLE_INLINE void scan(Fragments& fragments, const Interpolants& primitive, math::Rect box,
                         const std::array<Edge, kEdges>& edges, Pattern pattern = nullptr) {
  if (pattern || fragments.tile.target().samples > 1) [[unlikely]] {
    std::array<Edge, 4> four = {};
    for (size_t i = 0; i != kEdges; ++i) four[i] = edges[i];
    return scan_general(fragments, primitive, box, four, pattern);
  }
  const Coverage<kEdges> coverage(edges);
  const auto all = [](int) PINHOLE_LAMBDA { return ~0u; };
  const auto inside = [&](int column, int row, uint32_t lanes)
                          PINHOLE_LAMBDA { return lanes & coverage.lanes_of_block(column, row); };
  if (box.width() <= 2 * kBlockSize) {
    add_blocks(fragments, primitive, box, all, inside);
  } else if (coverage.template holds_corner<false>(box)) {
    add_blocks(fragments, primitive, box, all, [](int, int, uint32_t lanes) PINHOLE_LAMBDA { return lanes; });
  } else if (coverage.template holds_corner<true>(box)) {
    add_blocks(
        fragments, primitive, box, [&](int row) PINHOLE_LAMBDA { return coverage.columns_touched(row); }, inside);
  }
}

PINHOLE_END_KERNEL
