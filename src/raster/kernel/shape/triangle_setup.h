// The edges and planes of one triangle in one tile.
#pragma once

#include "raster/kernel/shape/setup.h"

PINHOLE_BEGIN_KERNEL(raster)

// Twice the area, in square 256ths of a pixel, above which rounding in a triangle's planes could show.
constexpr int64_t kLargeArea = int64_t{2048} * kOnePixel * kOnePixel;

// The gradients are those of the second and third vertices' weights.
PINHOLE_INLINE void make_triangle_planes(const State& state, const Vertex& a, const Vertex& b, const Vertex& c,
                                         const std::array<Gradient, 2>& gradients, const Vec4* provoking,
                                         bool back_facing, Interpolants& primitive) {
  make_planes<2>(state, a, {b, c}, gradients, provoking, back_facing, primitive);
  if (!state.offsets_polygons) return;
  Plane& window = primitive.planes[0];
  const float scale = state.depth_format.scale();
  window.at.z += scale * state.depth_format.polygon_offset(state.offset_factor, state.offset_units, window.dx.z / scale,
                                                           window.dy.z / scale, std::max({a.z, b.z, c.z}));
}

class TriangleSetup {
 public:
  PINHOLE_INLINE TriangleSetup(const Vec4* vertices, const Primitive& triangle, const math::Rect& tile)
      : a_(Vertex::of(vertices + triangle.vertices[0], tile)),
        b_(Vertex::of(vertices + triangle.vertices[1], tile)),
        c_(Vertex::of(vertices + triangle.vertices[2], tile)),
        provoking_(c_.slots),
        back_facing_(triangle.back_facing),
        area_(doubled_area(a_.at, b_.at, c_.at)) {
    // 1 / w is smallest at the far vertex, and measuring from there keeps its digits.
    while (std::abs(area_) > kLargeArea && (b_.inverse_w < a_.inverse_w || c_.inverse_w < a_.inverse_w))
      a_ = std::exchange(b_, std::exchange(c_, a_));
  }

  Point origin() const { return a_.at; }
  PINHOLE_INLINE math::Rect box(int margin) const { return pixels_around(margin, a_.at, b_.at, c_.at); }

  PINHOLE_INLINE std::array<Edge, 3> edges() const {
    const int turn = area_ < 0 ? -1 : 1;
    return {Edge::left_of(b_.at, c_.at, turn), Edge::left_of(c_.at, a_.at, turn), Edge::left_of(a_.at, b_.at, turn)};
  }

  PINHOLE_INLINE void make_planes(const State& state, const std::array<Edge, 3>& edges, Interpolants& primitive) const {
    const float scale = kOnePixel / static_cast<float>(std::abs(area_));
    const auto gradient = [scale](const Edge& opposite) {
      return Gradient{static_cast<float>(opposite.a) * scale, static_cast<float>(opposite.b) * scale};
    };
    make_triangle_planes(state, a_, b_, c_, {gradient(edges[1]), gradient(edges[2])}, provoking_, back_facing_,
                         primitive);
  }

 private:
  Vertex a_, b_, c_;
  const Vec4* const provoking_;
  const bool back_facing_;
  const int64_t area_;
};

PINHOLE_END_KERNEL
