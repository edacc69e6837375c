// For each triangle, in order:
//
//   if (all its vertices are outside one plane) continue;
//   if (any is outside a plane) { clip it; continue; }
//   if (its area is 0, its face is culled, or its bounding box holds no pixel's centre) continue;
//   add it to the list, with the tiles that the box touches;
//
// Half of a mesh faces away, in no pattern, so the tests are made a triangle to a lane and give masks, not branches.
#include "geometry/kernel/cull_triangles.h"

#include "geometry/kernel/element_lanes.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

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

}  // namespace

void add_filled_triangles(const Draw& draw, const ViewVolume& volume, uint32_t first, raster::PrimitiveList& list) {
  const State& state = *draw.state;
  const uint16_t reference = list.refer_to(draw.raster);
  const bool front_is_clockwise = state.front_is_clockwise;
  const uint32_t keeps_front = state.front == PolygonMode::Fill ? ~0u : 0;
  const uint32_t keeps_back = state.back == PolygonMode::Fill ? ~0u : 0;
  const math::Rect bounds = draw.raster->bounds;
  const int margin = draw.raster->triangle_margin();

  for_each_element_vector(
      draw, first, [&](const Element* elements, uint32_t fresh, I32 i, I32 j, I32 k) PINHOLE_LAMBDA {
        const Corners a(i, list.vertices.data()), b(j, list.vertices.data()), c(k, list.vertices.data());
        const I32 signed_area = signed_area_of(a, b, c);
        const uint32_t back = sign_bits(signed_area) ^ (front_is_clockwise ? ~0u : 0);
        const uint32_t facing = (back & keeps_back) | (~back & keeps_front);
        const uint32_t to_clip = bits_of(Or(a.needs_clipping(), Or(b.needs_clipping(), c.needs_clipping())));
        if (!((facing | to_clip) & fresh)) return;

        // A vertex that needs clipping has its outcode for y: a bit for each plane that it is outside of.
        const uint32_t outside = bits_of(
            And(And(a.needs_clipping(), b.needs_clipping()), And(c.needs_clipping(), (a.y & b.y & c.y) != splat(0))));
        const TileRange across =
            TileRange::of(Min(a.x, Min(b.x, c.x)), Max(a.x, Max(b.x, c.x)), margin, bounds.x0, bounds.x1);
        const TileRange up =
            TileRange::of(Min(a.y, Min(b.y, c.y)), Max(a.y, Max(b.y, c.y)), margin, bounds.y0, bounds.y1);
        const uint32_t visible = facing & bits_of(And(signed_area != splat(0), And(across.has_pixels, up.has_pixels)));
        const I32 tags = primitive_tags(reference, raster::Shape::Triangle, mask_of(back));

        for (uint32_t left = (visible | to_clip) & ~outside & fresh; left;) {
          // x & -x is the lowest bit of x. The triangles before that one go straight in, and then it is clipped.
          const uint32_t next_to_clip = left & to_clip & -(left & to_clip), together = left & (next_to_clip - 1);
          append_primitives(list, together, i, j, k, tags, across, up);
          if (next_to_clip)
            PrimitiveStage(draw, volume, list, first).add_triangle(elements[std::countr_zero(next_to_clip)]);
          left &= ~(together | next_to_clip);
        }
      });
}

PINHOLE_END_KERNEL
