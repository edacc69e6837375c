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
        const Clipping clipping = Clipping::of(a, b, c);
        if (!((facing | clipping.needed) & fresh)) return;

        const TileRange across =
            TileRange::of(Min(a.x, Min(b.x, c.x)), Max(a.x, Max(b.x, c.x)), margin, bounds.x0, bounds.x1);
        const TileRange up =
            TileRange::of(Min(a.y, Min(b.y, c.y)), Max(a.y, Max(b.y, c.y)), margin, bounds.y0, bounds.y1);
        const uint32_t visible = facing & bits_of(And(signed_area != splat(0), And(across.has_pixels, up.has_pixels)));
        const I32 tags = primitive_tags(reference, raster::Shape::Triangle, mask_of(back));
        clipping.in_order(
            visible, fresh,
            [&](uint32_t lanes) PINHOLE_LAMBDA { append_primitives(list, lanes, i, j, k, tags, across, up); },
            [&](int lane) { PrimitiveStage(draw, volume, list, first).add_triangle(elements[lane]); });
      });
}

PINHOLE_END_KERNEL
