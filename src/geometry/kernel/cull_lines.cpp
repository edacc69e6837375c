#include "geometry/kernel/cull_lines.h"

#include "base/bits.h"
#include "geometry/kernel/element_lanes.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

// As PrimitiveStage::emit_line, a line to a lane.
struct Lines {
  TileRange across, up;
  uint32_t visible;

  PINHOLE_INLINE Lines(const Corners& a, const Corners& b, int margin, const math::Rect& bounds)
      : across(TileRange::of(Min(a.x, b.x), Max(a.x, b.x), margin, bounds.x0, bounds.x1)),
        up(TileRange::of(Min(a.y, b.y), Max(a.y, b.y), margin, bounds.y0, bounds.y1)),
        visible(bits_of(And(Or(a.x != b.x, a.y != b.y), And(across.has_pixels, up.has_pixels)))) {}
};

}  // namespace

bool has_plain_outlines(const Draw& draw) {
  const State& state = *draw.state;
  const auto is_plain = [](PolygonMode mode) { return mode == PolygonMode::Line || mode == PolygonMode::Cull; };
  return state.outlines() && is_plain(state.front) && is_plain(state.back) && !state.offsets_lines &&
         !(draw.mesh.attributes & bit(kEdgeFlag)) && draw.input(kEdgeFlag)->x != 0;
}

void add_lines(const Draw& draw, const ViewVolume& volume, uint32_t first, raster::PrimitiveList& list) {
  const I32 tags = primitive_tags(list.refer_to(draw.raster), raster::Shape::Line, mask_of(0));
  const math::Rect bounds = draw.raster->bounds;
  const int margin = margin_for_width(draw.raster->line_width);

  for_each_element_vector(
      draw, first, [&](const Element* elements, uint32_t fresh, I32 i, I32 j, I32 provoking) PINHOLE_LAMBDA {
        const Corners a(i, list.vertices.data()), b(j, list.vertices.data());
        const Lines lines(a, b, margin, bounds);
        Clipping::of(a, b, b).in_order(
            lines.visible, fresh,
            [&](uint32_t lanes)
                PINHOLE_LAMBDA { append_primitives(list, lanes, i, j, provoking, tags, lines.across, lines.up); },
            [&](int lane) { PrimitiveStage(draw, volume, list, first).add_line(elements[lane]); });
      });
}

void add_outlines(const Draw& draw, const ViewVolume& volume, uint32_t first, raster::PrimitiveList& list) {
  const State& state = *draw.state;
  const uint16_t reference = list.refer_to(draw.raster);
  const uint32_t keeps_front = state.front == PolygonMode::Line ? ~0u : 0;
  const uint32_t keeps_back = state.back == PolygonMode::Line ? ~0u : 0;
  const math::Rect bounds = draw.raster->bounds;
  const int margin = margin_for_width(draw.raster->line_width);

  for_each_element_vector(
      draw, first, [&](const Element* elements, uint32_t fresh, I32 i, I32 j, I32 k) PINHOLE_LAMBDA {
        const Corners corners[] = {{i, list.vertices.data()}, {j, list.vertices.data()}, {k, list.vertices.data()}};
        // With no area, a triangle is back-facing under either winding (section 2.14.1).
        const I32 area = signed_area_of(corners[0], corners[1], corners[2]);
        const uint32_t back = (sign_bits(area) ^ (state.front_is_clockwise ? ~0u : 0)) | bits_of(area == splat(0));

        // Edge n runs from corner n to the next.
        Spilled<uint32_t> spans[3];
        uint32_t visible[3];
        for (int edge = 0; edge < 3; ++edge) {
          const Lines lines(corners[edge], corners[(edge + 1) % 3], margin, bounds);
          spans[edge].set(tile_spans(lines.across, lines.up));
          visible[edge] = lines.visible;
        }

        // Every edge is written, and the count moves on only past one that is to stay, which needs no branch.
        const auto add = [&](uint32_t lanes) PINHOLE_LAMBDA {
          raster::Primitive* const primitives = list.primitives.reserve_more(3 * kLanes);
          raster::TileSpan* const tiles = list.spans.reserve_more(3 * kLanes);
          size_t count = 0;
          for (const int lane : EachBit(lanes)) {
#pragma GCC unroll 3
            for (const int edge : {2, 0, 1}) {  // the order of PrimitiveStage::add_polygon
              const uint32_t from = corners[edge].indices[lane], to = corners[(edge + 1) % 3].indices[lane];
              primitives[count] = {
                  {from, to, corners[2].indices[lane]}, reference, raster::Shape::Line, (back >> lane & 1) != 0};
              tiles[count] = std::bit_cast<raster::TileSpan>(spans[edge][lane]);
              count += elements[lane].flags >> edge & visible[edge] >> lane & 1;
            }
          }
          list.primitives.end_at(primitives + count);
          list.spans.end_at(tiles + count);
        };
        Clipping::of(corners[0], corners[1], corners[2])
            .in_order((back & keeps_back) | (~back & keeps_front), fresh, add,
                      [&](int lane) { PrimitiveStage(draw, volume, list, first).add_triangle(elements[lane]); });
      });
}

PINHOLE_END_KERNEL
