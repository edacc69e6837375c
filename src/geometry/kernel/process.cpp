// A draw from start to end, with the quick way through for filled triangles.
#include "geometry/kernel/fetch.h"
#include "geometry/kernel/vertices.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

// Does what PrimitiveStage does for a filled triangle, without a branch on whether it is culled or covers no pixel,
// which no processor can foresee. Stops at the first that needs clipping, and returns it.
const Element* keep_visible_triangles(const Draw& draw, const Element* element, const Element* end, uint32_t first,
                                      raster::PrimitiveList& list) {
  const State& state = *draw.state;
  const uint32_t vertex_size = state.layout.size;
  const uint16_t reference = list.refer_to(draw.raster);
  const Vec4* const vertices = list.vertices.data();
  raster::Primitive* const primitives = list.primitives.reserve_more(end - element);
  raster::TileSpan* const spans = list.spans.reserve_more(end - element);

  const bool front_is_clockwise = state.front_is_clockwise;
  const bool keeps_clockwise = (front_is_clockwise ? state.front : state.back) == PolygonMode::Fill;
  const bool keeps_anticlockwise = (front_is_clockwise ? state.back : state.front) == PolygonMode::Fill;
  const math::Rect bounds = draw.raster->bounds;
  const int margin = draw.raster->triangle_margin();
  constexpr int kRoundUp = raster::kOnePixel - 1;
  const auto four = [](int32_t a, int32_t b, int32_t c, int32_t d) PINHOLE_LAMBDA {
    const int32_t values[] = {a, b, c, d};
    return LoadU(kI32x4, values);
  };
  const I32x4 grow = four(kRoundUp - margin, kRoundUp - margin, kRoundUp + margin, kRoundUp + margin);
  const I32x4 lowest = four(bounds.x0, bounds.y0, bounds.x0, bounds.y0);
  const I32x4 highest = four(bounds.x1, bounds.y1, bounds.x1, bounds.y1);
  const I32x4 to_last = four(0, 0, 1, 1), low_bytes = four(0x0C080400, 0, 0, 0);

  size_t kept = 0;
  for (; element != end; ++element) {
    const uint32_t i = first + element->vertices[0] * vertex_size, j = first + element->vertices[1] * vertex_size,
                   k = first + element->vertices[2] * vertex_size;
    const auto lanes_of = [&](uint32_t vertex)
                              PINHOLE_LAMBDA { return BitCast(kI32x4, Load(kF32x4, vertices[vertex].data())); };
    const I32x4 a = lanes_of(i), b = lanes_of(j), c = lanes_of(k);
    const I32x4 extent = ConcatLowerLower(kI32x4, Max(a, Max(b, c)), Min(a, Min(b, c)));
    if (GetLane(extent) == kNeedsClipping) [[unlikely]] {
      if (GetLane(hn::Broadcast<2>(extent)) == kNeedsClipping && GetLane(hn::Broadcast<1>(a & b & c))) continue;
      break;
    }

    const I32x4 box = Min(Max(hn::ShiftRight<raster::kSubpixelBits>(extent + grow), lowest), highest);
    const bool has_pixels = AllFalse(kI32x4, box == Shuffle1032(box));
    using raster::WindowPosition;
    const int64_t area = raster::doubled_area(WindowPosition::of(vertices + i), WindowPosition::of(vertices + j),
                                              WindowPosition::of(vertices + k));
    const int32_t span = GetLane(TableLookupBytes(hn::ShiftRight<raster::kTileBits>(box - to_last), low_bytes));
    primitives[kept] = {{i, j, k}, reference, raster::Shape::Triangle, (area < 0) != front_is_clockwise};
    std::memcpy(spans + kept, &span, sizeof span);
    kept += has_pixels & (((area < 0) & keeps_clockwise) | ((area > 0) & keeps_anticlockwise));
  }
  list.primitives.end_at(primitives + kept);
  list.spans.end_at(spans + kept);
  return element;
}

void process(const Draw& draw, raster::PrimitiveList& list, Observer* observer) {
  const State& state = *draw.state;
  const bool filled = draw.mesh.topology == Topology::Triangles && !state.outlines() && !observer;
  const ViewVolume volume(draw, filled);

  const auto first = static_cast<uint32_t>(list.vertices.size());
  Vec4* const output = list.vertices.reserve_more((draw.mesh.vertex_count + kLanes) * state.layout.size);
  shade_vertices(draw, volume, output);
  list.vertices.end_at(output + draw.mesh.vertex_count * state.layout.size);
  if (state.tallies) state.tallies[kVertices].fetch_add(draw.mesh.vertex_count, std::memory_order_relaxed);

  if (!filled || state.tallies) return PrimitiveStage(draw, volume, list, first, observer).add_all();
  if (draw.raster->bounds.empty()) return;
  const Element* const end = draw.mesh.elements + draw.mesh.element_count;
  for (const Element* element = draw.mesh.elements;
       (element = keep_visible_triangles(draw, element, end, first, list)) != end;) {
    PrimitiveStage(draw, volume, list, first).add_triangle(*element++);
  }
}

}  // namespace

const Kernels kKernels = {gather_slice, read_vertex, process};

PINHOLE_END_KERNEL
