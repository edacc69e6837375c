// Elements side by side, on their way into a list of primitives: each lane belongs to another.
#pragma once

#include "geometry/primitives.h"
#include "simd/simd.h"

PINHOLE_BEGIN_KERNEL(geometry)

// One corner of each of a vector of elements.
struct Corners {
  Spilled<uint32_t> indices;  // into the list's vertices
  I32 x, y;                   // in 256ths of a pixel

  PINHOLE_INLINE Corners(I32 wanted, const Vec4* vertices) : indices(wanted) {
    I32 pairs[2];
    for (int half = 0; half < 2; ++half) {
#pragma GCC unroll 8
      for (int slot = 0; slot < kLanes / 2; ++slot) {
        load_pair(vertices + indices[lane_of_pair(half, slot)], slot, pairs[half]);
      }
    }
    split_pairs(pairs[0], pairs[1], x, y);
  }

  PINHOLE_INLINE Mask needs_clipping() const { return x == splat(kNeedsClipping); }
};

// The lanes whose elements must go to the clipper, and those that are wholly outside one plane.
struct Clipping {
  uint32_t needed, outside;

  // A vertex that needs clipping has its outcode for y: a bit for each plane that it is outside of.
  PINHOLE_INLINE static Clipping of(const Corners& a, const Corners& b, const Corners& c) {
    const Mask all = And(a.needs_clipping(), And(b.needs_clipping(), c.needs_clipping()));
    return {bits_of(Or(a.needs_clipping(), Or(b.needs_clipping(), c.needs_clipping()))),
            bits_of(And(all, (a.y & b.y & c.y) != splat(0)))};
  }

  // Takes the `fresh` lanes in order: `add(lanes)` for each stretch that is `visible` as it is, and `clip(lane)` for
  // each element between.
  template <class Add, class Clip>
  PINHOLE_INLINE void in_order(uint32_t visible, uint32_t fresh, Add add, Clip clip) const {
    in_lane_order((visible | needed) & ~outside & fresh, needed, add, clip);
  }
};

// Only the sign of (b - a) x (c - a), which needs up to 45 bits. Integers that wrap at 32 give it exactly when it is
// small; when it is large, floats can't mistake its sign, and a float's top bit is its sign too.
PINHOLE_INLINE I32 signed_area_of(const Corners& a, const Corners& b, const Corners& c) {
  const auto area = [&](auto as) PINHOLE_LAMBDA {
    const auto side = [&](I32 to, I32 from)
                          PINHOLE_LAMBDA { return as(BitCast(kI32, BitCast(kU32, to) - BitCast(kU32, from))); };
    return side(b.x, a.x) * side(c.y, a.y) - side(c.x, a.x) * side(b.y, a.y);
  };
  const F32 roughly = area([](I32 value) PINHOLE_LAMBDA { return ConvertTo(kF32, value); });
  const auto wrapped = area([](I32 value) PINHOLE_LAMBDA { return BitCast(kU32, value); });
  constexpr float kSurelyFits = 0x1p30f;
  return select(less(Abs(roughly), splat(kSurelyFits)), BitCast(kI32, wrapped), BitCast(kI32, roughly));
}

// Along one axis: the first and last tile that a primitive may touch, in bytes 0 and 2, as in TileSpan.
struct TileRange {
  I32 tiles;
  Mask has_pixels;

  PINHOLE_INLINE static TileRange of(I32 lowest, I32 highest, int margin, int least, int end) {
    // ceil((at + moved) / 256), the first pixel whose centre is at or after that, held within the bounds.
    const auto pixel = [&](I32 at, int moved) PINHOLE_LAMBDA {
      const I32 rounded = BitCast(kI32, BitCast(kU32, at) + Set(kU32, moved + raster::kOnePixel - 1));
      return clamp(hn::ShiftRight<raster::kSubpixelBits>(rounded), least, end);
    };
    const I32 low = pixel(lowest, -margin), high = pixel(highest, margin);
    return {
        hn::ShiftRight<raster::kTileBits>(low) | hn::ShiftLeft<16>(hn::ShiftRight<raster::kTileBits>(high - splat(1))),
        high > low};
  }
};

PINHOLE_INLINE I32 tile_spans(TileRange across, TileRange up) { return across.tiles | hn::ShiftLeft<8>(up.tiles); }

// Calls `step(elements, fresh lanes, first, second, third)` for each vector of a draw's elements, with the indices of
// their vertices in the list, where the draw's start at `base`.
template <class Step>
PINHOLE_INLINE void for_each_element_vector(const Draw& draw, uint32_t base, Step step) {
  PINHOLE_ASSERT(draw.mesh.vertex_count <= 0x8000);  // a vertex's number is multiplied as a signed half
  // The last vector overlaps the one before, or if there is none, starts with padding.
  const int total = static_cast<int>(draw.mesh.element_count);
  Element padded[kLanes] = {};
  if (total < kLanes) std::copy_n(draw.mesh.elements, total, padded + kLanes - total);
  const Element* const all = draw.mesh.elements;
  const I32 vertex_size = splat(int32_t{draw.state->layout.size});

  for (int done = 0; done < total; done += kLanes) {
    __builtin_prefetch(all + std::min(done + 16 * kLanes, total - 1));
    const int repeated = std::max(done + kLanes - total, 0);
    const Element* const elements = total < kLanes ? padded : all + done - repeated;
    // An Element is two words: its first two vertices' 16-bit numbers, and then its third's.
    const auto two_elements = [&](int at) PINHOLE_LAMBDA {
      return BitCast(kI32x4, LoadU(hn::FixedTag<uint16_t, 8>(), elements[at].vertices));
    };
    I32 first_two, third;
    split_pairs(assemble(kI32, 0, 4, two_elements), assemble(kI32, 2, 4, two_elements), first_two, third);
    const auto index = [&](I32 number) PINHOLE_LAMBDA {
      return splat(base) + sum_of_products(BitCast(kI16, number & splat(0x7FFF)), BitCast(kI16, vertex_size));
    };
    step(elements, kAllLanes << repeated & kAllLanes, index(first_two), index(hn::ShiftRight<16>(first_two)),
         index(third));
  }
}

// The last word of a raster::Primitive.
PINHOLE_INLINE I32 primitive_tags(uint16_t state, raster::Shape shape, Mask back_facing) {
  using raster::Primitive;
  static_assert(std::endian::native == std::endian::little && offsetof(Primitive, back_facing) == 15);
  return splat(Primitive{{}, state, shape}.run_key()) | IfThenElseZero(back_facing, splat(1 << 24));
}

PINHOLE_INLINE void append_primitives(raster::PrimitiveList& list, uint32_t chosen, I32 a, I32 b, I32 c, I32 tags,
                                      TileRange across, TileRange up) {
  const I32 order = lanes_in(chosen);
  const auto packed = [&](I32 words) PINHOLE_LAMBDA { return BitCast(kF32, pick_lanes(words, order)); };
  F32 words[] = {packed(a), packed(b), packed(c), packed(tags)};
  transpose(words[0], words[1], words[2], words[3]);
  raster::Primitive* const primitives = list.primitives.reserve_more(kLanes);
  raster::TileSpan* const spans = list.spans.reserve_more(kLanes);
  for (int i = 0; i < 4; ++i) store_apart(kF32, words[i], reinterpret_cast<float*>(primitives + i), 16);
  StoreU(BitCast(kI8, packed(tile_spans(across, up))), kI8, reinterpret_cast<int8_t*>(spans));
  list.primitives.end_at(primitives + std::popcount(chosen));
  list.spans.end_at(spans + std::popcount(chosen));
}

PINHOLE_END_KERNEL
