// The edges of convex shapes, in exact integers.
#pragma once

#include "base/bits.h"
#include "raster/kernel/batch.h"

PINHOLE_BEGIN_KERNEL(raster)

// In 256ths of a pixel, from the centre of the tile's first pixel.
struct Point {
  int32_t x, y;
};

// An edge function: the half-plane a * x + b * y + c >= 0. a and b are in 256ths of a pixel, and c in the square of
// that. All is exact, so shapes that share an edge neither overlap nor part.
struct Edge {
  int32_t a, b;
  int64_t c;

  // The side to the left of the way from `from` to `to`, or to the right if `turn` is -1. Points on the edge itself
  // belong to a shape's left and bottom.
  PINHOLE_INLINE static Edge left_of(Point from, Point to, int turn = 1) {
    const int32_t a = (from.y - to.y) * turn, b = (to.x - from.x) * turn;
    const bool inclusive = 2 * a + (b > 0) > 0;  // a > 0 || (a == 0 && b > 0)
    return {a, b, -(int64_t{a} * from.x + int64_t{b} * from.y) - !inclusive};
  }

  // The value at the first pixel, in units that make `a` and `b` steps of one pixel. No value within the tile
  // overflows, and an edge that is too far away for 32 bits keeps its sign all over the tile.
  PINHOLE_INLINE int32_t start(SampleOffset offset = {0, 0}) const {
    const int64_t value = (c + int64_t{a} * offset.x + int64_t{b} * offset.y) >> kSubpixelBits;
    return static_cast<int32_t>(std::clamp<int64_t>(value, -(1 << 30), 1 << 30));
  }

  // At least as much as any sample's `start` differs from the centre's.
  template <int kSamples>
  PINHOLE_INLINE int32_t slack() const {
    return kSamples == 1 ? 0 : ((std::abs(a) + std::abs(b)) * kSampleReach >> kSubpixelBits) + 1;
  }
};

// A vector of edges, or one edge at a vector of positions.
struct Edges {
  I32 a, b, start;
};

// The mask of the block that starts in each lane. A pixel is inside if no edge function is negative there, which is if
// the OR of them all has no sign bit.
template <size_t kEdges>
PINHOLE_INLINE I32 lanes_inside(std::array<Edges, kEdges> at) {
  I32 outside = splat(0);
#pragma GCC unroll 16
  for (int step = 0; step < kBlockPixels; ++step) {
    // The rows are walked in alternate directions, so that each pixel is one addition from the last.
    const int y = step / kBlockSize, along = step % kBlockSize, x = y % 2 ? kBlockSize - 1 - along : along;
    I32 signs = splat(0);
    for (Edges& edge : at) {
      signs = signs | edge.start;
      edge.start = along == kBlockSize - 1 ? edge.start + edge.b : y % 2 ? edge.start - edge.a : edge.start + edge.a;
    }
    outside = outside | ShiftLeftSame(shift_right_unsigned<31>(signs), lane_at(x, y));
  }
  return outside ^ splat(kWholeBlock);
}

// The same with two pixels to a lane, for edges whose `a` and `b` are both less than this. A value that saturates is
// then too far from 0 for a step within a quad to change its sign.
constexpr int32_t kShortEdge = 1 << 14;

template <size_t kEdges>
PINHOLE_INLINE I32 lanes_inside_short_edges(const std::array<Edges, kEdges>& at) {
  // These are the pixels of the block's lower half, and in the high halves of the lanes, of its upper half.
  I16 signs[kBlockPixels / 2];
  for (size_t i = 0; i != kEdges; ++i) {
    const I16 a = pair(at[i].a, at[i].a), b = pair(at[i].b, at[i].b);
    const I32 above = at[i].start + (at[i].b + at[i].b), across = at[i].a + at[i].a;
    const I16 quads[] = {saturated_pair(at[i].start, above), saturated_pair(at[i].start + across, above + across)};
#pragma GCC unroll 8
    for (int pixel = 0; pixel < kBlockPixels / 2; ++pixel) {
      I16 value = quads[pixel / 4];
      if (pixel & 1) value = SaturatedAdd(value, a);
      if (pixel & 2) value = SaturatedAdd(value, b);
      signs[pixel] = i ? signs[pixel] | value : value;
    }
  }
  // The mean with a sign bit shifts that bit in from the top.
  auto outside = Zero(kU16);
  for (const I16 sign : signs) outside = AverageRound(outside, BitCast(kU16, sign) & Set(kU16, 0x8000));
  const I32 both = BitCast(kI32, hn::ShiftRight<7>(outside));
  return AndNot(both | hn::ShiftRight<8>(both), splat(kWholeBlock));
}

// Whether one of the edges leaves all of a box outside.
template <int kSamples, size_t kEdges>
PINHOLE_INLINE bool misses(math::Rect box, const std::array<Edge, kEdges>& edges) {
  int32_t signs = 0;
  for (const Edge& edge : edges) {
    signs |= edge.start() + edge.slack<kSamples>() + std::max(edge.a * box.x0, edge.a * (box.x1 - 1)) +
             std::max(edge.b * box.y0, edge.b * (box.y1 - 1));
  }
  return signs < 0;
}

// Whether all the centres of a box's pixels are inside all edges.
template <size_t kEdges>
PINHOLE_INLINE bool covers(math::Rect box, const std::array<Edge, kEdges>& edges) {
  int32_t signs = 0;
  for (const Edge& edge : edges) {
    signs |= edge.start() + std::min(edge.a * box.x0, edge.a * (box.x1 - 1)) +
             std::min(edge.b * box.y0, edge.b * (box.y1 - 1));
  }
  return signs >= 0;
}

// Blocks that a shape touches, as the scanners find them, a vector at a time.
template <int kSamples, int kCapacity>
struct FoundBlocks {
  ptrdiff_t count = 0;  // of another type than the arrays, so that it can stay in a register
  // Each has the mask of the first sample, and above it 16 bits that are the scanner's.
  uint32_t words[kCapacity + kLanes];
  // The masks of two more samples, and of the last.
  uint32_t more[kSamples == 1 ? 1 : 2][kSamples == 1 ? 1 : kCapacity + kLanes];

  // Keeps those of the `wanted` blocks that have a sample among their lanes `inside(sample)`, and returns which.
  template <class Inside>
  PINHOLE_INLINE Mask add(Mask wanted, I32 label, Inside inside) {
    I32 masks[kSamples], any = splat(0);
    for (int sample = 0; sample < kSamples; ++sample) any = any | (masks[sample] = inside(sample));
    const Mask kept = And(wanted, any > splat(0));
    store(pack_front(masks[0] | hn::ShiftLeft<kBlockPixels>(label), kept), words + count);
    if constexpr (kSamples > 1) {
      store(pack_front(masks[1] | hn::ShiftLeft<kBlockPixels>(masks[2]), kept), more[0] + count);
      store(pack_front(masks[3], kept), more[1] + count);
    }
    count += std::popcount(bits_of(kept));
    return kept;
  }

  uint32_t label(int i) const { return words[i] >> kBlockPixels; }
  uint64_t mask(int i) const {
    const uint64_t first = words[i] & kWholeBlock;
    if constexpr (kSamples == 1) return first;
    return first | uint64_t{more[0][i]} << kBlockPixels | uint64_t{more[kSamples > 1][i]} << 3 * kBlockPixels;
  }
};

PINHOLE_END_KERNEL
