// Triangles (OpenGL 1.5 section 3.5).
#include "raster/kernel/shape/scan_small.h"
#include "raster/kernel/shape/triangle_setup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

uint32_t polygon_stipple(const Fragments& fragments, const Interpolants& /*primitive*/, int column, int row) {
  uint32_t lanes = 0;
  for (int y = 0; y < kBlockSize; ++y) {
    const uint32_t bits = fragments.state->polygon_stipple[(row * kBlockSize + y) % 32] >> column * kBlockSize % 32;
    lanes |= kLanesInColumns[bits & 15] & kLanesInRows[1 << y];
  }
  return lanes;
}

// Moves each edge out by half a pixel, and lets coverage fall to nothing there (section 3.5.6).
void smooth_edges(std::array<Edge, 3>& edges, Point origin, Plane& coverage) {
  for (int i = 0; i < 3; ++i) {
    Edge& edge = edges[i];
    const double length = std::sqrt(double{1} * edge.a * edge.a + double{1} * edge.b * edge.b);
    edge.c += static_cast<int64_t>(length * (kOnePixel / 2.0));
    const int64_t at_origin = int64_t{edge.a} * origin.x + int64_t{edge.b} * origin.y + edge.c;
    coverage.at[i] = static_cast<float>(static_cast<double>(at_origin) / (length * kOnePixel));
    coverage.dx[i] = static_cast<float>(edge.a / length);
    coverage.dy[i] = static_cast<float>(edge.b / length);
  }
}

// For a triangle that covers the whole tile, such as a floor or a wall. If the depth test goes one way all over the
// tile, this draws the triangle without testing any pixel, and returns true.
bool draw_whole_tile(Fragments& fragments, const Interpolants& primitive, math::Rect box) {
  const State& state = *fragments.state;
  fragments.run_stages();
  const std::optional<bool> passes =
      state.uses_depth() ? fragments.tile.depth.test_whole(primitive.depth(), state) : true;
  if (passes == true && state.color_mask) fragments.tile.color.deferred.cover(state, primitive, box);
  return passes.has_value();
}

[[gnu::noinline]] void draw_triangle(Fragments& fragments, const Vec4* vertices, const Primitive& triangle,
                                     const math::Rect& bounds) {
  const State& state = *fragments.state;
  const TriangleSetup setup(vertices, triangle, fragments.tile.area);
  const math::Rect around = setup.box(state.triangle_margin());
  math::Rect box = (state.smooth_polygons ? around : whole_blocks(around)) & bounds;
  if (box.empty()) return;
  std::array<Edge, 3> edges = setup.edges();
  if (!state.triangle_margin() && misses<1>(box, edges)) return;
  Interpolants& primitive = fragments.next_primitive();
  setup.make_planes(state, edges, primitive);
  if (state.smooth_polygons) [[unlikely]]
    smooth_edges(edges, setup.origin(), primitive.coverage);
  Tile& tile = fragments.tile;
  const bool covers_tile = state.plan.allows(kWholeTile) && box == tile.local(tile.area) && covers(box, edges);
  if (covers_tile && draw_whole_tile(fragments, primitive, box)) return;
  if (state.plan.allows(kHiZ)) box = tile.depth.visible_part(box, primitive.depth());
  if (box.empty()) return fragments.drop_last_primitive();
  scan(fragments, primitive, box, edges, state.polygon_stipple ? polygon_stipple : nullptr);
}

template <int kSamples>
void draw_small_triangles(Fragments& fragments, const Run& run, const math::Rect& bounds) {
  const State& state = *fragments.state;
  const Tile& tile = fragments.tile;
  const auto draw_alone = [&](int i) { draw_triangle(fragments, run.vertices, *run.primitives[i], bounds); };

  const Vertices a = Vertices::of(run, 0, tile.area), b = Vertices::of(run, 1, tile.area),
                 c = Vertices::of(run, 2, tile.area);
  const Points low = {Min(a.at.x, Min(b.at.x, c.at.x)), Min(a.at.y, Min(b.at.y, c.at.y))};
  const Points high = {Max(a.at.x, Max(b.at.x, c.at.x)), Max(a.at.y, Max(b.at.y, c.at.y))};
  SmallShapes<3, kSamples> small_shapes(Boxes::around(low, high, state.sample_margin()), bounds, run.count);

  const I32 signed_area = (b.at.x - a.at.x) * (c.at.y - a.at.y) - (c.at.x - a.at.x) * (b.at.y - a.at.y);
  const I32 turn = hn::ShiftRight<31>(signed_area);
  // signed_area < 0 ? -value : value
  const auto turned = [&](I32 value) PINHOLE_LAMBDA { return (value ^ turn) - turn; };
  const I32 area = turned(signed_area);
  const Mask measured_from_b_or_c =
      And(area > splat(int32_t{kLargeArea}), Or(less(b.inverse_w, a.inverse_w), less(c.inverse_w, a.inverse_w)));
  // `area` is doubled, and a block has 16 pixels, so this adds four times the blocks that the triangle fills.
  const I32 most_blocks = splat(kFewBlocks) + hn::ShiftRight<2 * kSubpixelBits + 3>(area);
  small_shapes.admit_only(AndNot(Or(measured_from_b_or_c, small_shapes.blocks() > most_blocks),
                                 Max(high.x - low.x, high.y - low.y) < splat(kSmallExtent)));

  const auto set_edge = [&](int i, Points from, Points to) PINHOLE_LAMBDA {
    const I32 across = turned(from.y - to.y), up = turned(to.x - from.x);
    const I32 at_centre = edge_value(across, up, from, small_shapes.origin());
#pragma GCC unroll 4
    for (int sample = 0; sample < kSamples; ++sample) {
      const SampleOffset offset = offset_of_sample<kSamples>(sample);
      const I32 value = at_centre + across * splat(offset.x) + up * splat(offset.y);
      small_shapes.edges[sample][i] = {across, up, hn::ShiftRight<kSubpixelBits>(value)};
    }
  };
  set_edge(0, b.at, c.at), set_edge(1, c.at, a.at), set_edge(2, a.at, b.at);

  const F32 scale = splat(float{kOnePixel}) / ConvertTo(kF32, area);
  const auto scaled = [&](I32 step) PINHOLE_LAMBDA { return Spilled<float>(ConvertTo(kF32, step) * scale); };
  const Spilled<float> b_x = scaled(small_shapes.edges[0][1].a), b_y = scaled(small_shapes.edges[0][1].b);
  const Spilled<float> c_x = scaled(small_shapes.edges[0][2].a), c_y = scaled(small_shapes.edges[0][2].b);
  const auto set_up = [&](int i, Interpolants& primitive) PINHOLE_LAMBDA {
    const Primitive& triangle = *run.primitives[i];
    const auto vertex = [&](int which)
                            PINHOLE_LAMBDA { return Vertex::of(run.vertices + triangle.vertices[which], tile.area); };
    make_triangle_planes(state, vertex(0), vertex(1), vertex(2), {Gradient{b_x[i], b_y[i]}, Gradient{c_x[i], c_y[i]}},
                         vertex(2).slots, triangle.back_facing, primitive);
  };
  const auto set_up_lanes = [&](LaneInterpolants& lanes) PINHOLE_LAMBDA {
    lanes.make<2>(state, run, {a, b, c}, {Gradients{b_x.get(), b_y.get()}, Gradients{c_x.get(), c_y.get()}});
    if (!state.offsets_polygons) return;
    // As DepthFormat::polygon_offset.
    const F32 one = splat(state.depth_format.scale()), steepest = Max(Abs(lanes.depth.dx), Abs(lanes.depth.dy)) / one;
    const F32 exponent = And(Max(a.z, Max(b.z, c.z)), BitCast(kF32, splat(format::kFloatExponentBits)));
    const F32 unit = splat(state.depth_format.resolvable_difference());
    const F32 constant = (state.depth_format.is_float() ? exponent * unit : unit) * splat(state.offset_units);
    lanes.depth.at = lanes.depth.at + one * (steepest * splat(state.offset_factor) + constant);
  };
  small_shapes.draw(fragments, set_up, set_up_lanes, draw_alone);
}

}  // namespace

void draw_triangles(Fragments& fragments, const Run& run, const math::Rect& bounds) {
  if (fragments.state->plan.allows(kSmallTriangles)) {
    const bool one_sample = fragments.tile.target.samples == 1;
    return (one_sample ? draw_small_triangles<1> : draw_small_triangles<kMultisamples>)(fragments, run, bounds);
  }
  for (int i = 0; i < run.count; ++i) draw_triangle(fragments, run.vertices, *run.primitives[i], bounds);
}

PINHOLE_END_KERNEL
