// The quick way to scan small shapes: a vector of them at a time, with no branch on any one's size or place. It finds
// the same pixels as `scan`.
#pragma once

#include "raster/kernel/setup.h"

PINHOLE_BEGIN_KERNEL(raster)

// Up to this far across, in 256ths of a pixel, a shape's edge functions fit 32 bits.
constexpr int32_t kSmallExtent = 100 * kOnePixel;

// A shape that covers little of a box with more blocks than this is better sifted by `scan`.
constexpr int32_t kFewBlocks = 30;

// In these, each lane belongs to another shape.
struct Points {
  I32 x, y;
};

struct Corners {
  Points at;
  F32 inverse_w;

  // Lanes past the run's end repeat its last.
  PINHOLE_INLINE static Corners of(const Run& run, int corner, const Tile& tile) {
    const auto position = [&](int lane) PINHOLE_LAMBDA {
      return load4(run.vertices[run.primitives[std::min(lane, run.count - 1)]->vertices[corner]]);
    };
    F32 x = assemble(kF32, 0, 4, position), y = assemble(kF32, 1, 4, position);
    F32 z = assemble(kF32, 2, 4, position), inverse_w = assemble(kF32, 3, 4, position);
    transpose(x, y, z, inverse_w);
    return {
        {BitCast(kI32, x) - splat(tile.area().x0 * kOnePixel), BitCast(kI32, y) - splat(tile.area().y0 * kOnePixel)},
        inverse_w};
  }
};

struct Boxes {
  I32 x0, y0, x1, y1;

  // As `pixels_around`.
  PINHOLE_INLINE static Boxes around(Points low, Points high, int margin) {
    const auto pixel = [](I32 at, int moved)
                           PINHOLE_LAMBDA { return hn::ShiftRight<kSubpixelBits>(at + splat(moved + kOnePixel - 1)); };
    return {pixel(low.x, -margin), pixel(low.y, -margin), pixel(high.x, margin), pixel(high.y, margin)};
  }
};

// The Edge's value at `origin`, before it is scaled to steps of a pixel.
PINHOLE_INLINE I32 edge_value(I32 a, I32 b, Points from, Points origin) {
  const Mask inclusive = Or(a > splat(0), And(a == splat(0), b > splat(0)));
  return a * (origin.x - from.x) + b * (origin.y - from.y) - IfThenZeroElse(inclusive, splat(1));
}

template <size_t kEdges>
class Crowd {
 public:
  std::array<Edges, kEdges> edges;

  PINHOLE_INLINE Crowd(const Boxes& box, const math::Rect& bounds, int count) {
    const I32 x0 = Max(box.x0, splat(bounds.x0)), x1 = Min(box.x1, splat(bounds.x1));
    const I32 y0 = Max(box.y0, splat(bounds.y0)), y1 = Min(box.y1, splat(bounds.y1));
    present_ = bits_of(And(x0 < x1, y0 < y1)) & ((1u << count) - 1);
    column_ = hn::ShiftRight<2>(x0);
    row_ = hn::ShiftRight<2>(y0);
    columns_ = hn::ShiftRight<2>(x1 + splat(kBlockSize - 1)) - column_;
    blocks_ = columns_ * (hn::ShiftRight<2>(y1 + splat(kBlockSize - 1)) - row_);

    // Only edges decide what a block holds, so a shape that the bounds cut within one has to go alone.
    if ((bounds.x0 | bounds.y0 | bounds.x1 | bounds.y1) % kBlockSize) {
      const auto cut = [](I32 wanted, I32 allowed)
                           PINHOLE_LAMBDA { return IfThenZeroElse(wanted == allowed, hn::ShiftLeft<30>(allowed)); };
      alone_ = bits_of((cut(box.x0, x0) | cut(box.y0, y0) | cut(box.x1, x1) | cut(box.y1, y1)) != splat(0));
    }
  }

  // The first pixel of each box's first block.
  PINHOLE_INLINE Points origin() const {
    return {hn::ShiftLeft<2 + kSubpixelBits>(column_), hn::ShiftLeft<2 + kSubpixelBits>(row_)};
  }

  PINHOLE_INLINE I32 blocks() const { return blocks_; }
  PINHOLE_INLINE void admit_only(Mask small) { alone_ |= ~bits_of(small); }

  // Calls `set_up(lane, interpolants)` for each admitted shape that covers a pixel, and `draw_alone(lane)` for the
  // rest.
  template <class SetUp, class DrawAlone>
  PINHOLE_INLINE void draw(Fragments& fragments, SetUp set_up, DrawAlone draw_alone) const {
    for (uint32_t left = present_; left;) {
      const uint32_t together = left & ~alone_ & ((left & alone_) ^ ((left & alone_) - 1));
      if (!together) {
        draw_alone(std::countr_zero(left));
        left &= left - 1;
        continue;
      }
      left &= ~together;
      Found found;
      find_blocks(together, found);
      const Interpolants* primitives[kLanes];
      Interpolants* next = fragments.next_primitives(std::popcount(found.shapes));
      for (const int lane : EachBit(found.shapes)) {
        primitives[lane] = next;
        set_up(lane, *next++);
      }
      fragments.add(found.count, [&](int i) PINHOLE_LAMBDA {
        const uint32_t word = found.blocks[i];
        return Block::at(word >> 16 & 255, word & 0xFFFF, *primitives[word >> 24]);
      });
    }
  }

 private:
  static constexpr int kMostBlocks = kLanes * kBlocksAcross * kBlocksAcross;

  struct Found {
    uint32_t shapes;  // those that cover a pixel
    int count;
    uint32_t blocks[kMostBlocks + kLanes];  // from the low bit up: 16 for the mask, 8 for the place, then the shape
  };

  // Lists every block of every box, and tests them a block to a lane.
  [[gnu::noinline]] void find_blocks(uint32_t shapes, Found& found) const {
    constexpr hn::FixedTag<uint8_t, 16> kSixteen;
    const Spilled<int32_t> counts(blocks_);
    uint8_t owners[kMostBlocks + 16];
    alignas(64) int32_t firsts[kLanes] = {};
    int total = 0;
    for (const int shape : EachBit(shapes)) {
      const int end = (firsts[shape] = total) + counts[shape];
      do StoreU(Set(kSixteen, static_cast<uint8_t>(shape)), kSixteen, owners + total);
      while ((total += 16) < end);
      total = end;
    }
    StoreU(Zero(kSixteen), kSixteen, owners + total);

    const F32 half = splat(0.5f), per_column = splat(1.0f) / ConvertTo(kF32, Max(columns_, splat(1)));
    const I32 first = load(firsts), first_place = hn::ShiftLeft<4>(row_) + column_;
    I32 covering = splat(0);
    int count = 0;
    for (int start = 0; start < total; start += kLanes) {
      const I32 owner = load_bytes(owners + start), number = Iota(kI32, 0) + splat(start);
      const auto own = [&](auto values) PINHOLE_LAMBDA { return pick_lanes(values, owner); };
      const I32 index = number - own(first);
      const I32 y = nearest((ConvertTo(kF32, index) + half) * own(per_column) - half), x = index - y * own(columns_);
      std::array<Edges, kEdges> here;
      for (size_t i = 0; i != kEdges; ++i) {
        const I32 a = own(edges[i].a), b = own(edges[i].b);
        here[i] = {a, b, own(edges[i].start) + hn::ShiftLeft<2>(a * x + b * y)};
      }
      const I32 mask = lanes_inside(here), place = own(first_place) + hn::ShiftLeft<4>(y) + x;
      const Mask kept = And(splat(total) > number, mask > splat(0));
      covering = covering | (IfThenElseZero(kept, splat(1)) << owner);
      store(pack_front(mask | hn::ShiftLeft<16>(place) | hn::ShiftLeft<24>(owner), kept), found.blocks + count);
      count += std::popcount(bits_of(kept));
    }
    found.count = count;
    found.shapes = or_of_lanes(covering);
  }

  I32 column_, row_, columns_, blocks_;
  uint32_t present_, alone_ = 0;
};

PINHOLE_END_KERNEL
