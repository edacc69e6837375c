// The quick way to scan small shapes, of which a frame may have a million. It finds the same pixels as `scan`:
//
//   for (shape : shapes) for (block : shape's bounding box) if (mask = pixels inside all edges) add(block, mask);
//
// Those loops are short and uneven, so their ends would be mispredicted and their vectors half empty. Here set-up has a
// shape to a lane, and then the two loops become one, over all the boxes' blocks, with a block to a lane.
#pragma once

#include "raster/kernel/shape/compacted_fragments.h"

PINHOLE_BEGIN_KERNEL(raster)

// Up to this far across, in 256ths of a pixel, a shape's edge functions fit 32 bits.
constexpr int32_t kSmallExtent = 100 * kOnePixel;

// A shape that covers little of a box with more blocks than this is better left to `scan`.
constexpr int32_t kFewBlocks = 30;

// Bounding boxes, in pixels.
struct Boxes {
  I32 x0, y0, x1, y1;

  // As `pixels_around`.
  PINHOLE_INLINE static Boxes around(Points low, Points high, int margin) {
    const auto pixel = [](I32 at, int moved)
                           PINHOLE_LAMBDA { return hn::ShiftRight<kSubpixelBits>(at + splat(moved + kOnePixel - 1)); };
    return {pixel(low.x, -margin), pixel(low.y, -margin), pixel(high.x, margin), pixel(high.y, margin)};
  }

  PINHOLE_INLINE Boxes within(const math::Rect& bounds) const {
    return {Max(x0, splat(bounds.x0)), Max(y0, splat(bounds.y0)), Min(x1, splat(bounds.x1)), Min(y1, splat(bounds.y1))};
  }
  // Returns a bit for each of the first `count` boxes that has pixels.
  PINHOLE_INLINE uint32_t not_empty(int count) const { return bits_of(And(x0 < x1, y0 < y1)) & ((1u << count) - 1); }
};

// a * (x - from.x) + b * (y - from.y) at `origin`, less 1 if the edge itself is outside, as in Edge::left_of.
PINHOLE_INLINE I32 edge_value(I32 a, I32 b, Points from, Points origin) {
  const Mask inclusive = Or(a > splat(0), And(a == splat(0), b > splat(0)));
  return a * (origin.x - from.x) + b * (origin.y - from.y) - IfThenZeroElse(inclusive, splat(1));
}

// for (owner : shapes) for (n = 0; n < counts[owner]; ++n) ...
//
// as one loop, that calls `step(owner, n, exists)` for a vector of those pairs at a time.
template <class Step>
PINHOLE_INLINE void for_each_part(uint32_t shapes, I32 counts, Step step) {
  // First the owner of each part, written 16 at a time, and where each shape's parts start.
  constexpr hn::FixedTag<uint8_t, 16> kSixteen;
  const Spilled<int32_t> count_of(counts);
  uint8_t owners[kLanes * kTileBlocks + 16];
  alignas(64) int32_t firsts[kLanes] = {};
  int total = 0;
  for (const int shape : EachBit(shapes)) {
    PINHOLE_ASSERT(count_of[shape] <= kTileBlocks);
    const int end = (firsts[shape] = total) + count_of[shape];
    do StoreU(Set(kSixteen, static_cast<uint8_t>(shape)), kSixteen, owners + total);
    while ((total += 16) < end);
    total = end;
  }
  StoreU(Zero(kSixteen), kSixteen, owners + total);
  const I32 first = load(firsts);
  for (int start = 0; start < total; start += kLanes) {
    const I32 owner = load_bytes(owners + start), number = Iota(kI32, 0) + splat(start);
    step(owner, number - pick_lanes(first, owner), splat(total) > number);
  }
}

// A vector of shapes, each with kEdges edges. One that is not admitted is drawn alone, in its turn.
template <size_t kEdges, int kSamples = 1>
class SmallShapes {
 public:
  std::array<Edges, kEdges> edges[kSamples];  // only their starts differ

  PINHOLE_INLINE SmallShapes(const Boxes& box, const math::Rect& bounds, int count) {
    const Boxes seen = box.within(bounds);
    const I32 x0 = seen.x0, y0 = seen.y0, x1 = seen.x1, y1 = seen.y1;
    present_ = seen.not_empty(count);
    column_ = hn::ShiftRight<kBlockBits>(x0);
    row_ = hn::ShiftRight<kBlockBits>(y0);
    columns_ = hn::ShiftRight<kBlockBits>(x1 + splat(kBlockSize - 1)) - column_;
    blocks_ = columns_ * (hn::ShiftRight<kBlockBits>(y1 + splat(kBlockSize - 1)) - row_);

    // Only edges decide what a block holds, so a shape that the bounds cut within one has to go alone.
    if ((bounds.x0 | bounds.y0 | bounds.x1 | bounds.y1) % kBlockSize) {
      // Not 0 if the bound has moved this side, to a pixel that is no multiple of kBlockSize.
      const auto cut = [](I32 wanted, I32 allowed) PINHOLE_LAMBDA {
        return IfThenZeroElse(wanted == allowed, hn::ShiftLeft<32 - kBlockBits>(allowed));
      };
      alone_ = bits_of((cut(box.x0, x0) | cut(box.y0, y0) | cut(box.x1, x1) | cut(box.y1, y1)) != splat(0));
    }
  }

  // The first pixel of each box's first block.
  PINHOLE_INLINE Points origin() const {
    return {hn::ShiftLeft<kBlockBits + kSubpixelBits>(column_), hn::ShiftLeft<kBlockBits + kSubpixelBits>(row_)};
  }

  PINHOLE_INLINE I32 blocks() const { return blocks_; }
  PINHOLE_INLINE void admit_only(Mask small) { alone_ |= ~bits_of(small); }

  // Calls `set_up(lane, interpolants)` for each admitted shape that covers a pixel, and `draw_alone(lane)` for the
  // rest. Where their fragments are better drawn compacted, one `set_up_lanes(interpolants)` stands for all the former.
  template <class SetUp, class SetUpLanes, class DrawAlone>
  PINHOLE_INLINE void draw(Fragments& fragments, SetUp set_up, SetUpLanes set_up_lanes, DrawAlone draw_alone) const {
    const auto draw_together = [&](uint32_t together) PINHOLE_LAMBDA {
      Found found;
      I32 steps = splat(0);
      for (const Edges& edge : edges[0]) steps = steps | Abs(edge.a) | Abs(edge.b);
      const bool are_short = !(together & ~bits_of(steps < splat(kShortEdge)));
      const uint32_t shapes = are_short ? find_blocks<true>(together, found) : find_blocks<false>(together, found);
      if (!shapes) return;
      if constexpr (kSamples == 1) {
        if (fragments.state->plan.allows(kCompaction) && are_sparse(found, shapes, fragments.state->color_mask)) {
          CompactedFragments compacted;
          for (int i = 0; i < found.count; ++i) compacted.add_block(found.label(i), found.words[i]);
          LaneInterpolants lanes;
          set_up_lanes(lanes);
          compacted.shade(*fragments.state, lanes);
          return compacted.draw(fragments);
        }
      }
      const Interpolants* primitives[kLanes];
      Interpolants* next = fragments.next_primitives(std::popcount(shapes));
      for (const int lane : EachBit(shapes)) {
        primitives[lane] = next;
        set_up(lane, *next++);
      }
      fragments.add(static_cast<int>(found.count), [&](int i) PINHOLE_LAMBDA {
        return Block::at(found.label(i) % kTileBlocks, found.mask(i), *primitives[found.label(i) / kTileBlocks]);
      });
    };
    in_lane_order(present_, alone_, draw_together, draw_alone);
  }

 private:
  static constexpr int kMostBlocks = kLanes * kTileBlocks;

  // A block's label is its index in the tile, and above that its shape.
  using Found = FoundBlocks<kSamples, kMostBlocks>;

  // Costs are in compacted fragments, and were measured with eight lanes. The picture is the same either way.
  PINHOLE_INLINE static bool are_sparse(const Found& found, uint32_t shapes, bool with_color) {
    constexpr int kCostOfShape = 4, kCostOfLanes = 6;
    const int cost_of_block = (with_color ? 7 : 3) * std::min(kVectorsInBlock, 2) / 2;
    int pixels = 0;
    for (int i = 0; i < found.count; ++i) pixels += std::popcount(found.words[i] & kWholeBlock);
    return pixels <= CompactedFragments::kCapacity &&
           pixels + kCostOfLanes < kCostOfShape * std::popcount(shapes) + cost_of_block * found.count;
  }

  // Lists every block of every box, and tests them a block to a lane. Returns the shapes that cover a sample.
  template <bool kAreShort>
  [[gnu::noinline]] uint32_t find_blocks(uint32_t shapes, Found& found) const {
    const F32 half = splat(0.5f), per_column = splat(1.0f) / ConvertTo(kF32, Max(columns_, splat(1)));
    const I32 first_index = hn::ShiftLeft<kBlocksAcrossBits>(row_) + column_;
    I32 covering = splat(0);
    for_each_part(shapes, blocks_, [&](I32 owner, I32 in_box, Mask exists) PINHOLE_LAMBDA {
      const auto own = [&](auto values) PINHOLE_LAMBDA { return pick_lanes(values, owner); };
      // y = in_box / columns, x = in_box % columns. The halves keep the quotient clear of a rounding error.
      const I32 y = nearest((ConvertTo(kF32, in_box) + half) * own(per_column) - half), x = in_box - y * own(columns_);
      std::array<Edges, kEdges> steps;  // `start` is how far the block is from the box's first
      for (size_t i = 0; i != kEdges; ++i) {
        const I32 a = own(edges[0][i].a), b = own(edges[0][i].b);
        steps[i] = {a, b, hn::ShiftLeft<kBlockBits>(a * x + b * y)};
      }
      const I32 index = own(first_index) + hn::ShiftLeft<kBlocksAcrossBits>(y) + x;
      const I32 label = index | hn::ShiftLeft<2 * kBlocksAcrossBits>(owner);
      const Mask kept = found.add(exists, label, [&](int sample) PINHOLE_LAMBDA {
        std::array<Edges, kEdges> here = steps;
        for (size_t i = 0; i != kEdges; ++i) here[i].start = here[i].start + own(edges[sample][i].start);
        return kAreShort ? lanes_inside_short_edges(here) : lanes_inside(here);
      });
      covering = covering | (IfThenElseZero(kept, splat(1)) << owner);
    });
    return or_of_lanes(covering);
  }

  I32 column_, row_, columns_, blocks_;  // each box's first block, and how many it has across and in all
  uint32_t present_, alone_ = 0;         // a bit for each shape
};

PINHOLE_END_KERNEL
