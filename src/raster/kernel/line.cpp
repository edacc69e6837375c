// Line segments (OpenGL 1.5 section 3.4).
#include "raster/kernel/setup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

uint32_t line_stipple(const Fragments& fragments, const Interpolants& primitive, int column, int row) {
  const Block block = {0, &primitive, static_cast<uint32_t>((row * kBlocksAcross + column) * kBlockPixels)};
  const State& state = *fragments.state;
  uint32_t lanes = 0;
  for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
    const F32 fragment = Place::on_screen(block, lane).value(primitive.planes[0], 0);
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
  return column + (past_centre > 0 && past_centre + off_centre >= kHalf);
}

// The columns, or rows, that a line draws in: from the first up to but not including the second.
PINHOLE_INLINE std::pair<int, int> major_range(int from, int from_minor, int to, int to_minor) {
  if (from < to) return {first_column_from(from, from_minor), first_column_from(to, to_minor)};
  return {1 - first_column_from(-to, to_minor), 1 - first_column_from(-from, from_minor)};
}

// One fragment in each column for a line that is more across than up, repeated upwards for its width.
PINHOLE_INLINE void scan_aliased(Fragments& fragments, Interpolants& primitive, Point from, Point to,
                                 const math::Rect& bounds, Pattern pattern) {
  const int half_width = whole_width(fragments.state->line_width) * (kOnePixel / 2);
  const bool across = std::abs(to.x - from.x) >= std::abs(to.y - from.y);
  const bool forwards = across ? from.x < to.x : from.y < to.y;
  const auto [first, end] = across ? major_range(from.x, from.y, to.x, to.y) : major_range(from.y, from.x, to.y, to.x);

  const math::Rect near = pixels_around(half_width + kOnePixel / 2, from, to);
  const math::Rect box =
      bounds & (across ? math::Rect{first, near.y0, end, near.y1} : math::Rect{near.x0, first, near.x1, end});
  if (box.empty()) return;

  if (pattern) {
    Plane& window = primitive.planes[0];
    const float step = forwards ? 1 : -1, origin = across ? primitive.origin_x : primitive.origin_y;
    window.at.x += (origin - static_cast<float>(forwards ? first : end - 1)) * step + 0.5f;
    (across ? window.dx.x : window.dy.x) = step;
  }

  const int left = forwards == across ? half_width : -half_width;
  const Point side = across ? Point{0, left} : Point{left, 0};
  scan<2>(fragments, primitive, box,
          {Edge::left_of({from.x - side.x, from.y - side.y}, {to.x - side.x, to.y - side.y}),
           Edge::left_of({to.x + side.x, to.y + side.y}, {from.x + side.x, from.y + side.y})},
          pattern);
}

// A true rectangle, for multisampling; grown by half a pixel, for coverage to fall off in, when antialiased.
void scan_rectangular(Fragments& fragments, Interpolants& primitive, Point from, Point to, Slope run,
                      const math::Rect& bounds, Pattern pattern) {
  const State& state = *fragments.state;
  const float length = std::sqrt(run.x * run.x + run.y * run.y);
  const Slope along = {run.x / length, run.y / length};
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

}  // namespace

void draw_line(Fragments& fragments, const Vec4* vertices, const Primitive& line, const math::Rect& bounds) {
  const State& state = *fragments.state;
  const Corner from = Corner::of(vertices + line.vertices[0], fragments.tile);
  const Corner to = Corner::of(vertices + line.vertices[1], fragments.tile);
  const Vec4* const provoking = vertices + line.vertices[2];
  const Slope run = {static_cast<float>(to.at.x - from.at.x) / kOnePixel,
                     static_cast<float>(to.at.y - from.at.y) / kOnePixel};
  const float scale = 1 / (run.x * run.x + run.y * run.y);

  Interpolants& primitive = fragments.next_primitive();
  make_planes<1>(state, from, {to}, {Slope{run.x * scale, run.y * scale}}, provoking, line.back_facing, primitive);

  const Pattern pattern = state.line_pattern != 0xFFFF ? line_stipple : nullptr;
  if (pattern) primitive.planes[0].at.x = provoking->x;
  if (state.smooth_lines || state.multisample) {
    scan_rectangular(fragments, primitive, from.at, to.at, run, bounds, pattern);
  } else {
    scan_aliased(fragments, primitive, from.at, to.at, bounds, pattern);
  }
}

PINHOLE_END_KERNEL
