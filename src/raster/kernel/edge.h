// The edges of convex shapes, in exact integers.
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

// A vector of edges, or one edge at a vector of places.
struct Edges {
  I32 a, b, start;
};

// The mask of the block that starts in each lane.
template <size_t kEdges>
PINHOLE_INLINE I32 lanes_inside(std::array<Edges, kEdges> at) {
  I32 outside = splat(0);
#pragma GCC unroll 16
  for (int step = 0; step < kBlockPixels; ++step) {
    // To and fro, so that each pixel is one addition from the last.
    const int y = step / kBlockSize, along = step % kBlockSize, x = y % 2 ? kBlockSize - 1 - along : along;
    I32 signs = splat(0);
    for (Edges& edge : at) {
      signs = signs | edge.start;
      edge.start = along == kBlockSize - 1 ? edge.start + edge.b : y % 2 ? edge.start - edge.a : edge.start + edge.a;
    }
    outside = outside | ShiftLeftSame(shift_right_unsigned<31>(signs), lane_at(x, y));
  }
  return outside ^ splat(0xFFFF);
}

// Whether one of the edges leaves all of a box outside.
template <size_t kEdges>
PINHOLE_INLINE bool misses(math::Rect box, const std::array<Edge, kEdges>& edges) {
  int32_t signs = 0;
  for (const Edge& edge : edges) {
    signs |= edge.start() + std::max(edge.a * box.x0, edge.a * (box.x1 - 1)) +
             std::max(edge.b * box.y0, edge.b * (box.y1 - 1));
  }
  return signs < 0;
}

PINHOLE_END_KERNEL
