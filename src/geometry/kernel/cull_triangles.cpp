// For each triangle, in order:
//
//   if (all its vertices are outside one plane) continue;
//   if (any is outside a plane) { clip it; continue; }
//   if (its area is 0, its face is culled, or its bounding box holds no pixel's centre) continue;
//   if (it is tiny, and covers no sample) continue;
//   add it to the list, with the tiles that the box touches;
//
// Half of a mesh faces away, in no pattern, so the tests are made a triangle to a lane and give masks, not branches.
#include "geometry/kernel/cull_triangles.h"

#include "geometry/kernel/element_lanes.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

// The samples repeat in squares that hold four each: one pixel if it has four samples, and otherwise 2 x 2 pixels. A
// box that is smaller than such a square holds each of the four at most once, so four tests say whether it covers any.
class SamplePattern {
 public:
  explicit SamplePattern(bool multisample) : period_(multisample ? raster::kOnePixel : 2 * raster::kOnePixel) {
    for (int i = 0; i < kMultisamples; ++i) {
      const auto [x, y] = multisample ? raster::kSampleOffsets[i]
                                      : raster::SampleOffset{i % 2 * raster::kOnePixel, i / 2 * raster::kOnePixel};
      samples_[i] = static_cast<uint16_t>(x) | static_cast<uint32_t>(y) << 16;
    }
  }

  int period() const { return period_; }

  // For triangles that are smaller than the period. A sample on an edge counts as covered. Here x and y are the halves
  // of a lane, and may wrap around, since only their differences matter.
  PINHOLE_INLINE uint32_t missed_by(const Corners& a, const Corners& b, const Corners& c, I16 low, I32 area) const {
    const I32 turn = hn::ShiftRight<31>(area);
    const auto turned = [&](I32 value)
                            PINHOLE_LAMBDA { return BitCast(kI32, BitCast(kU32, value ^ turn) - BitCast(kU32, turn)); };
    const auto difference = [&](I32 to, I32 from) PINHOLE_LAMBDA { return turned(lanes(halves(to) - halves(from))); };
    // The weights of b and c at a point are these, times its place from a, over the area.
    const I16 weight_of_b = pair(difference(c.y, a.y), difference(a.x, c.x));
    const I16 weight_of_c = pair(difference(a.y, b.y), difference(b.x, a.x));
    const I16 low_from_a = low - pair(a.x, a.y), within_period = splat16(static_cast<int16_t>(period_ - 1));
    I32 all_outside = splat(-1);
    for (const uint32_t sample : samples_) {
      const I16 at = low_from_a + ((halves(splat(sample)) - low) & within_period);
      const auto u = BitCast(kU32, sum_of_products(weight_of_b, at)),
                 v = BitCast(kU32, sum_of_products(weight_of_c, at));
      all_outside = all_outside & BitCast(kI32, u | v | (BitCast(kU32, turned(area)) - u - v));
    }
    return sign_bits(all_outside);
  }

 private:
  const int period_;
  uint32_t samples_[kMultisamples];
};

}  // namespace

void add_filled_triangles(const Draw& draw, const ViewVolume& volume, uint32_t first, raster::PrimitiveList& list,
                          VertexShader* late_shader) {
  const State& state = *draw.state;
  const uint16_t reference = list.refer_to(draw.raster);
  const bool front_is_clockwise = state.front_is_clockwise;
  const uint32_t keeps_front = state.front == PolygonMode::Fill ? ~0u : 0;
  const uint32_t keeps_back = state.back == PolygonMode::Fill ? ~0u : 0;
  const math::Rect bounds = draw.raster->bounds;
  const int margin = draw.raster->triangle_margin();
  const SamplePattern pattern(draw.raster->multisample);
  const uint32_t tests_samples = draw.raster->plan.allows(raster::kSampleCulling) ? ~0u : 0;

  const auto clip = [&](const Element& element) {
    if (late_shader) late_shader->shade_in_place(element, &list.vertices[first]);
    PrimitiveStage(draw, volume, list, first).add_triangle(element);
  };
  for_each_element_vector(
      draw, first, [&](const Element* elements, uint32_t fresh, I32 i, I32 j, I32 k) PINHOLE_LAMBDA {
        const Corners a(i, list.vertices.data()), b(j, list.vertices.data()), c(k, list.vertices.data());
        const I32 signed_area = signed_area_of(a, b, c);
        const uint32_t back = sign_bits(signed_area) ^ (front_is_clockwise ? ~0u : 0);
        const uint32_t facing = (back & keeps_back) | (~back & keeps_front);
        const Clipping clipping = Clipping::of(a, b, c);
        if (!((facing | clipping.needed) & ~clipping.outside & fresh)) return;

        const I32 left = Min(a.x, Min(b.x, c.x)), right = Max(a.x, Max(b.x, c.x));
        const I32 bottom = Min(a.y, Min(b.y, c.y)), top = Max(a.y, Max(b.y, c.y));
        const TileRange across = TileRange::of(left, right, margin, bounds.x0, bounds.x1);
        const TileRange up = TileRange::of(bottom, top, margin, bounds.y0, bounds.y1);
        uint32_t visible = facing & bits_of(And(signed_area != splat(0), And(across.has_pixels, up.has_pixels)));
        const I32 period = splat(pattern.period());
        if (const uint32_t tiny = visible & tests_samples & bits_of(And(right < left + period, top < bottom + period)))
          visible &= ~(tiny & pattern.missed_by(a, b, c, pair(left, bottom), signed_area));

        // An empty set is added too, which is quicker than a branch that can't be predicted.
        const I32 tags = primitive_tags(reference, raster::Shape::Triangle, mask_of(back));
        const auto add = [&](uint32_t lanes)
                             PINHOLE_LAMBDA { append_primitives(list, lanes, i, j, k, tags, across, up); };
        if (!clipping.needed) return add(visible & fresh);
        clipping.in_order(visible, fresh, add, [&](int lane) { clip(elements[lane]); });
      });
}

PINHOLE_END_KERNEL
