// Triangles (OpenGL 1.5 section 3.5).
#include "raster/kernel/setup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Twice the area, in square 256ths of a pixel, above which rounding in a triangle's planes could show.
constexpr int64_t kLargeArea = int64_t{2048} * kOnePixel * kOnePixel;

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

}  // namespace

void draw_triangle(Fragments& fragments, const Vec4* vertices, const Primitive& triangle, const math::Rect& bounds) {
  const State& state = *fragments.state;
  const Vec4* const provoking = vertices + triangle.vertices[2];
  Corner a = Corner::of(vertices + triangle.vertices[0], fragments.tile);
  Corner b = Corner::of(vertices + triangle.vertices[1], fragments.tile);
  Corner c = Corner::of(provoking, fragments.tile);

  const math::Rect box = pixels_around(state.triangle_margin(), a.at, b.at, c.at) & bounds;
  if (box.empty()) return;

  const int64_t area = doubled_area(a.at, b.at, c.at);
  // 1 / w is smallest at the far corner, and measuring from there keeps its digits.
  while (std::abs(area) > kLargeArea && (b.inverse_w < a.inverse_w || c.inverse_w < a.inverse_w)) {
    a = std::exchange(b, std::exchange(c, a));
  }

  const int turn = area < 0 ? -1 : 1;
  std::array<Edge, 3> edges = {Edge::left_of(b.at, c.at, turn), Edge::left_of(c.at, a.at, turn),
                               Edge::left_of(a.at, b.at, turn)};
  const float scale = kOnePixel / static_cast<float>(area * turn);
  const auto slope = [scale](const Edge& opposite) {
    return Slope{static_cast<float>(opposite.a) * scale, static_cast<float>(opposite.b) * scale};
  };
  Interpolants& primitive = fragments.next_primitive();
  make_planes<2>(state, a, {b, c}, {slope(edges[1]), slope(edges[2])}, provoking, triangle.back_facing, primitive);

  if (state.offsets_polygons) {
    Plane& window = primitive.planes[0];
    window.at.z += kDepthScale * polygon_offset(state.offset_factor, state.offset_units, window.dx.z / kDepthScale,
                                                window.dy.z / kDepthScale);
  }
  if (state.smooth_polygons) [[unlikely]]
    smooth_edges(edges, a.at, primitive.coverage);
  scan(fragments, primitive, box, edges, state.polygon_stipple ? polygon_stipple : nullptr);
}

PINHOLE_END_KERNEL
