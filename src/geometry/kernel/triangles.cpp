#include "geometry/kernel/triangles.h"

#include "base/bits.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

// One corner of each of a vector of triangles.
struct Corners {
  Spilled<uint32_t> places;  // in the list's vertices
  I32 x, y;

  PINHOLE_INLINE Corners(I32 wanted, const Vec4* vertices) : places(wanted) {
    I32 pairs[2];
    for (int half = 0; half < 2; ++half) {
#pragma GCC unroll 8
      for (int slot = 0; slot < kLanes / 2; ++slot) {
        load_pair(vertices + places[lane_of_pair(half, slot)], slot, pairs[half]);
      }
    }
    split_pairs(pairs[0], pairs[1], x, y);
  }

  PINHOLE_INLINE Mask needs_clipping() const { return x == splat(kNeedsClipping); }
};

// Has the sign of the exact area. Wrapping arithmetic is exact when that is small, and floats are near enough
// otherwise.
PINHOLE_INLINE I32 turn_of(const Corners& a, const Corners& b, const Corners& c) {
  const auto area = [&](auto as) PINHOLE_LAMBDA {
    const auto side = [&](I32 to, I32 from)
                          PINHOLE_LAMBDA { return as(BitCast(kI32, BitCast(kU32, to) - BitCast(kU32, from))); };
    return side(b.x, a.x) * side(c.y, a.y) - side(c.x, a.x) * side(b.y, a.y);
  };
  const F32 roughly = area([](I32 value) PINHOLE_LAMBDA { return ConvertTo(kF32, value); });
  const auto wrapped = area([](I32 value) PINHOLE_LAMBDA { return BitCast(kU32, value); });
  return select(less(Abs(roughly), splat(0x1p30f)), BitCast(kI32, wrapped), BitCast(kI32, roughly));
}

// Along one axis: the first and last tile that a triangle may touch, in bytes 0 and 2.
struct Reach {
  I32 tiles;
  Mask has_pixels;

  PINHOLE_INLINE static Reach of(I32 a, I32 b, I32 c, int margin, int least, int end) {
    const auto pixel = [&](I32 at, int moved) PINHOLE_LAMBDA {
      const I32 rounded = BitCast(kI32, BitCast(kU32, at) + Set(kU32, moved + raster::kOnePixel - 1));
      return clamp(hn::ShiftRight<raster::kSubpixelBits>(rounded), least, end);
    };
    const I32 low = pixel(Min(a, Min(b, c)), -margin), high = pixel(Max(a, Max(b, c)), margin);
    return {
        hn::ShiftRight<raster::kTileBits>(low) | hn::ShiftLeft<16>(hn::ShiftRight<raster::kTileBits>(high - splat(1))),
        high > low};
  }
};

}  // namespace

void add_filled_triangles(const Draw& draw, const ViewVolume& volume, uint32_t first, raster::PrimitiveList& list) {
  const State& state = *draw.state;
  const uint16_t reference = list.refer_to(draw.raster);
  const bool front_is_clockwise = state.front_is_clockwise;
  const uint32_t keeps_front = state.front == PolygonMode::Fill ? ~0u : 0;
  const uint32_t keeps_back = state.back == PolygonMode::Fill ? ~0u : 0;
  const math::Rect bounds = draw.raster->bounds;
  const int margin = draw.raster->triangle_margin();

  // The last vector overlaps the one before, or if there is none, starts with padding.
  const int total = static_cast<int>(draw.mesh.element_count);
  Element padded[kLanes] = {};
  if (total < kLanes) std::copy_n(draw.mesh.elements, total, padded + kLanes - total);

  for (int done = 0; done < total; done += kLanes) {
    const int repeated = std::max(done + kLanes - total, 0);
    const Element* const elements = total < kLanes ? padded : draw.mesh.elements + done - repeated;
    const auto words = [&](int at) PINHOLE_LAMBDA { return BitCast(kI32, LoadU(kU16, elements[at].vertices)); };
    const I32 first_two = ConcatEven(kI32, words(kLanes / 2), words(0));
    const I32 third = ConcatOdd(kI32, words(kLanes / 2), words(0));
    const auto corners = [&](I32 index) PINHOLE_LAMBDA {
      return Corners(splat(first) + (index & splat(0xFFFF)) * splat(int32_t{state.layout.size}), list.vertices.data());
    };
    const Corners a = corners(first_two), b = corners(hn::ShiftRight<16>(first_two)), c = corners(third);

    // Such a vertex has, in place of y, the planes that it is outside of.
    const uint32_t unplaced = bits_of(Or(a.needs_clipping(), Or(b.needs_clipping(), c.needs_clipping())));
    const uint32_t outside = bits_of(
        And(And(a.needs_clipping(), b.needs_clipping()), And(c.needs_clipping(), (a.y & b.y & c.y) != splat(0))));
    const Reach across = Reach::of(a.x, b.x, c.x, margin, bounds.x0, bounds.x1);
    const Reach up = Reach::of(a.y, b.y, c.y, margin, bounds.y0, bounds.y1);
    const I32 turn = turn_of(a, b, c);
    const uint32_t back = sign_bits(turn) ^ (front_is_clockwise ? ~0u : 0);
    const uint32_t seen = bits_of(And(turn != splat(0), And(across.has_pixels, up.has_pixels))) &
                          ((back & keeps_back) | (~back & keeps_front));
    const Spilled<int32_t> turns(turn);
    const Spilled<uint32_t> spans(across.tiles | hn::ShiftLeft<8>(up.tiles));

    for (uint32_t left = (seen | unplaced) & ~outside & ~0u << repeated; left;) {
      const uint32_t next_to_clip = left & unplaced & -(left & unplaced), together = left & (next_to_clip - 1);
      raster::Primitive* primitive = list.primitives.append(std::popcount(together));
      raster::TileSpan* span = list.spans.append(std::popcount(together));
      for (const int i : EachBit(together)) {
        *primitive++ = {{a.places[i], b.places[i], c.places[i]},
                        reference,
                        raster::Shape::Triangle,
                        (turns[i] < 0) != front_is_clockwise};
        *span++ = std::bit_cast<raster::TileSpan>(spans[i]);
      }
      if (next_to_clip)
        PrimitiveStage(draw, volume, list, first).add_triangle(elements[std::countr_zero(next_to_clip)]);
      left &= ~(together | next_to_clip);
    }
  }
}

PINHOLE_END_KERNEL
