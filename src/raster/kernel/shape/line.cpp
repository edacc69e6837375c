// Line segments (OpenGL 1.5 section 3.4).
#include "raster/kernel/position.h"
#include "raster/kernel/shape/scan_small.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

uint32_t line_stipple(const Fragments& fragments, const Interpolants& primitive, int column, int row) {
  const Block block = Block::at(column, row, 0, primitive);
  const State& state = *fragments.state;
  uint32_t lanes = 0;
  for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
    const F32 fragment = Position::on_screen(block, lane).value(primitive.planes[0], kStipplePosition);
    const I32 bit = nearest_small(Floor(fragment / splat(static_cast<float>(state.line_repeat)))) & splat(15);
    lanes |= bits_of(TestBit(splat(int32_t{state.line_pattern}) >> bit, splat(1))) << lane;
  }
  return lanes;
}

// The first column whose diamond a line that runs from this point towards greater `major` still has to leave (section
// 3.4.1).
PINHOLE_INLINE int first_column_from(int major, int minor) {
  constexpr int kHalf = kOnePixel / 2;
  const int column = (major + kHalf - 1) >> kSubpixelBits;
  const int past_centre = major - column * kOnePixel;
  const int off_centre = std::abs(((minor + kHalf) & (kOnePixel - 1)) - kHalf);
  return column + ((past_centre > 0) & (past_centre + off_centre >= kHalf));
}

PINHOLE_INLINE I32 first_column_from(I32 major, I32 minor) {
  const I32 half = splat(kOnePixel / 2), column = hn::ShiftRight<kSubpixelBits>(major + half - splat(1));
  const I32 past_centre = major - hn::ShiftLeft<kSubpixelBits>(column);
  const I32 off_centre = Abs(((minor + half) & splat(kOnePixel - 1)) - half);
  return column + IfThenElseZero(AndNot(past_centre + off_centre<half, past_centre> splat(0)), splat(1));
}

// `yes` where `mask` is all ones. A line's direction is unpredictable, so nothing here branches on it.
PINHOLE_INLINE int pick(int mask, int yes, int no) { return no ^ ((yes ^ no) & mask); }

// One fragment in each column for a line that is more across than up, repeated upwards for its width.
PINHOLE_INLINE void scan_aliased(Fragments& fragments, Interpolants& primitive, Point from, Point to,
                                 const math::Rect& bounds, Pattern pattern) {
  const int width = aliased_line_width(fragments.state->line_width) * kOnePixel;
  const Edge centre = Edge::left_of(from, to);
  const int across = -(std::abs(centre.b) >= std::abs(centre.a));
  const int major_run = pick(across, centre.b, -centre.a), backwards = major_run >> 31;
  // Seen in a mirror, a line that runs backwards runs forwards.
  const auto column_of = [&](Point end) PINHOLE_LAMBDA {
    const int column =
        first_column_from((pick(across, end.x, end.y) ^ backwards) - backwards, pick(across, end.y, end.x));
    return pick(backwards, 1 - column, column);
  };
  const int start = column_of(from), stop = column_of(to);
  const int first = pick(backwards, stop, start), end = pick(backwards, start, stop);
  const math::Rect near = pixels_around((width + kOnePixel) / 2, from, to);
  const math::Rect box = bounds & math::Rect{pick(across, first, near.x0), pick(across, near.y0, first),
                                             pick(across, end, near.x1), pick(across, near.y1, end)};
  if (box.empty()) return;

  if (pattern) [[unlikely]] {
    Plane& window = primitive.planes[0];
    const float step = backwards ? -1 : 1, origin = across ? primitive.origin_x : primitive.origin_y;
    window.at.x += (origin - static_cast<float>(start + backwards)) * step + 0.5f;
    (across ? window.dx.x : window.dy.x) = step;
  }

  // The two sides are the line itself, moved half its width each way along the minor axis.
  const int64_t reach = int64_t{std::abs(major_run)} * (width / 2);
  scan<2>(fragments, primitive, box,
          {Edge{centre.a, centre.b, centre.c + reach}, Edge{-centre.a, -centre.b, reach - centre.c - 1}}, pattern);
}

// A true rectangle, for multisampling; grown by half a pixel, for coverage to fall off in, when antialiased.
void scan_rectangular(Fragments& fragments, Interpolants& primitive, Point from, Point to, Gradient run,
                      const math::Rect& bounds, Pattern pattern) {
  const State& state = *fragments.state;
  const float length = std::sqrt(run.x * run.x + run.y * run.y);
  const Gradient along = {run.x / length, run.y / length};
  const float fringe = state.smooth_lines ? 0.5f : 0, reach = state.line_width / 2 + fringe;
  if (state.smooth_lines) {
    primitive.coverage = {{reach, reach, fringe, length + fringe},
                          {-along.y, along.y, along.x, -along.x},
                          {along.x, -along.x, along.y, -along.y}};
  }
  if (pattern) {
    const float major = std::max(std::abs(along.x), std::abs(along.y));
    primitive.planes[0].dx.x = along.x * major;
    primitive.planes[0].dy.x = along.y * major;
  }
  const Point side = {to_subpixels(-along.y * reach), to_subpixels(along.x * reach)};
  const Point cap = {to_subpixels(along.x * fringe), to_subpixels(along.y * fringe)};
  const auto corner = [&](Point end, int forwards, int left) {
    return Point{end.x + forwards * cap.x + left * side.x, end.y + forwards * cap.y + left * side.y};
  };
  scan_quadrilateral(fragments, primitive, bounds, corner(from, -1, -1), corner(to, 1, -1), corner(to, 1, 1),
                     corner(from, -1, 1), pattern);
}

[[gnu::noinline]] void draw_line(Fragments& fragments, const Vec4* vertices, const Primitive& line,
                                 const math::Rect& bounds) {
  const State& state = *fragments.state;
  const Vertex from = Vertex::of(vertices + line.vertices[0], fragments.tile.area);
  const Vertex to = Vertex::of(vertices + line.vertices[1], fragments.tile.area);
  const Vec4* const provoking = vertices + line.vertices[2];
  const Gradient run = {static_cast<float>(to.at.x - from.at.x) / kOnePixel,
                        static_cast<float>(to.at.y - from.at.y) / kOnePixel};
  const float scale = 1 / (run.x * run.x + run.y * run.y);

  Interpolants& primitive = fragments.next_primitive();
  make_planes<1>(state, from, {to}, {Gradient{run.x * scale, run.y * scale}}, provoking, line.back_facing, primitive);

  const Pattern pattern = state.line_pattern != 0xFFFF ? line_stipple : nullptr;
  if (pattern) primitive.planes[0].at.x = provoking->x;
  if (state.smooth_lines || state.multisample) {
    scan_rectangular(fragments, primitive, from.at, to.at, run, bounds, pattern);
  } else {
    scan_aliased(fragments, primitive, from.at, to.at, bounds, pattern);
  }
}

// A line one pixel wide has one fragment in each column, where 0 <= value < |step| for the function of its lower side
// and that function's step to the next row. So the row is a quotient, and no other pixel need be tested. All these
// numbers are exact as floats, and the quotient is too small to be rounded up to a whole number.
PINHOLE_INLINE void scan_thin_lines(uint32_t lines, Points from, I32 a, I32 b, const Boxes& box,
                                    CompactedFragments& compacted) {
  const Mask upright = Abs(a) > Abs(b);
  const I32 row_step = select(upright, a, b), column_step = select(upright, b, a);
  const Points corner = {hn::ShiftLeft<kSubpixelBits>(box.x0), hn::ShiftLeft<kSubpixelBits>(box.y0)};
  const I32 at_corner =
      hn::ShiftRight<kSubpixelBits>(edge_value(a, b, from, corner) + Abs(row_step) * splat(kOnePixel / 2));
  // The row is floor(value / |step|) if the step is negative, and otherwise ceil(-value / step).
  const Mask rises = row_step > splat(0);
  const F32 divisor = ConvertTo(kF32, Abs(row_step));
  const F32 start = ConvertTo(kF32, select(rises, row_step - splat(1) - at_corner, at_corner));
  const F32 step = ConvertTo(kF32, select(rises, Neg(column_step), column_step));
  const I32 width = box.x1 - box.x0, height = box.y1 - box.y0, rows = select(upright, width, height);
  // A fragment is x + (y << 8), until it is known to be in the box.
  const I32 first = box.x0 | hn::ShiftLeft<8>(box.y0), column_shift = IfThenElseZero(upright, splat(8));
  for_each_part(lines, select(upright, height, width), [&](I32 owner, I32 column, Mask exists) PINHOLE_LAMBDA {
    const auto own = [&](auto values) PINHOLE_LAMBDA { return pick_lanes(values, owner); };
    const I32 row = nearest_small(Floor((own(start) + own(step) * ConvertTo(kF32, column)) / own(divisor)));
    const Mask kept = And(exists, AndNot(row < splat(0), row < own(rows)));
    const I32 shift = own(column_shift), at = own(first) + (column << shift) + (row << (splat(8) - shift));
    compacted.add(offset_of_column(at) | offset_of_row(hn::ShiftRight<8>(at)), owner, kept);
  });
}

}  // namespace

// This finds the same pixels as scan_aliased, with one line in each SIMD lane.
void draw_lines(Fragments& fragments, const Run& run, const math::Rect& bounds) {
  const State& state = *fragments.state;
  const Tile& tile = fragments.tile;
  const auto draw_alone = [&](int i) { draw_line(fragments, run.vertices, *run.primitives[i], bounds); };
  if (!state.plan.allows(kSmallLines)) {
    for (int i = 0; i < run.count; ++i) draw_alone(i);
    return;
  }

  const int width = aliased_line_width(state.line_width) * kOnePixel;
  const std::array<Vertices, 2> ends = {Vertices::of(run, 0, tile.area), Vertices::of(run, 1, tile.area)};
  const Points from = ends[0].at, to = ends[1].at;
  const I32 a = from.y - to.y, b = to.x - from.x, one = splat(1);
  const Mask upright = Abs(a) > Abs(b);
  const I32 major_run = select(upright, to.y - from.y, b);
  const Mask backwards = major_run < splat(0);
  const auto column_of = [&](Points end) PINHOLE_LAMBDA {
    const I32 major = select(upright, end.y, end.x);
    const I32 column = first_column_from(select(backwards, Neg(major), major), select(upright, end.x, end.y));
    return select(backwards, one - column, column);
  };
  const I32 start = column_of(from), stop = column_of(to);
  const I32 first = select(backwards, stop, start), end = select(backwards, start, stop);
  const Boxes near = Boxes::around({Min(from.x, to.x), Min(from.y, to.y)}, {Max(from.x, to.x), Max(from.y, to.y)},
                                   (width + kOnePixel) / 2);
  const Boxes box = {select(upright, near.x0, first), select(upright, first, near.y0), select(upright, near.x1, end),
                     select(upright, end, near.y1)};
  const Mask is_short = Abs(major_run) < splat(kSmallExtent);

  const F32 run_x = ConvertTo(kF32, b) * splat(1.0f / kOnePixel);
  const F32 run_y = ConvertTo(kF32, Neg(a)) * splat(1.0f / kOnePixel);
  const F32 scale = splat(1.0f) / (run_x * run_x + run_y * run_y);
  const Spilled<float> gradient_x(run_x * scale), gradient_y(run_y * scale);
  const auto set_up_lanes = [&](LaneInterpolants& lanes) PINHOLE_LAMBDA {
    lanes.make<1>(state, run, ends, {Gradients{gradient_x.get(), gradient_y.get()}});
  };
  if (state.plan.allows(kThinLines)) {
    const Boxes seen = box.within(bounds);
    const auto draw_together = [&](uint32_t lines) PINHOLE_LAMBDA {
      CompactedFragments compacted;
      scan_thin_lines(lines, from, a, b, seen, compacted);
      LaneInterpolants lanes;
      set_up_lanes(lanes);
      compacted.shade(state, lanes);
      compacted.draw(fragments);
    };
    return in_lane_order(seen.not_empty(run.count), ~bits_of(is_short), draw_together, draw_alone);
  }

  SmallShapes<4> small_shapes(box, bounds, run.count);
  small_shapes.admit_only(AndNot(small_shapes.blocks() > splat(kFewBlocks), is_short));
  const Points origin = small_shapes.origin();
  const I32 centre = edge_value(a, b, from, origin), reach = Abs(major_run) * splat(width / 2);
  const I32 step_x = IfThenZeroElse(upright, one), step_y = one - step_x;
  const I32 column = hn::ShiftRight<kSubpixelBits>(select(upright, origin.y, origin.x));
  small_shapes.edges[0] = {Edges{a, b, hn::ShiftRight<kSubpixelBits>(centre + reach)},
                           Edges{Neg(a), Neg(b), hn::ShiftRight<kSubpixelBits>(reach - centre - one)},
                           Edges{step_x, step_y, column - first}, Edges{Neg(step_x), Neg(step_y), end - one - column}};

  const auto set_up = [&](int i, Interpolants& primitive) PINHOLE_LAMBDA {
    const Primitive& line = *run.primitives[i];
    const auto vertex = [&](int which)
                            PINHOLE_LAMBDA { return Vertex::of(run.vertices + line.vertices[which], tile.area); };
    make_planes<1>(state, vertex(0), {vertex(1)}, {Gradient{gradient_x[i], gradient_y[i]}},
                   run.vertices + line.vertices[2], line.back_facing, primitive);
  };
  small_shapes.draw(fragments, set_up, set_up_lanes, draw_alone);
}

PINHOLE_END_KERNEL
