// Set-up with a primitive to a lane. It makes the same bits as setup.h, in the same order of operations.
#pragma once

#include "raster/kernel/shape/setup.h"

PINHOLE_BEGIN_KERNEL(raster)

struct Points {
  I32 x, y;
};

struct Gradients {
  F32 x, y;
};

// One slot of one vertex of each of a run's primitives. Lanes past the run's end repeat its last.
template <class SlotOf>
PINHOLE_INLINE std::array<F32, 4> load_slots(const Run& run, int vertex, SlotOf slot_of) {
  const auto slot = [&](int lane) PINHOLE_LAMBDA {
    const Primitive& primitive = *run.primitives[std::min(lane, run.count - 1)];
    return load4(run.vertices[primitive.vertices[vertex] + slot_of(primitive)]);
  };
  F32 x = assemble(kF32, 0, 4, slot), y = assemble(kF32, 1, 4, slot);
  F32 z = assemble(kF32, 2, 4, slot), w = assemble(kF32, 3, 4, slot);
  transpose(x, y, z, w);
  return {x, y, z, w};
}

struct Vertices {
  Points at;  // in 256ths of a pixel, from the centre of the tile's first
  F32 z, inverse_w;

  PINHOLE_INLINE static Vertices of(const Run& run, int vertex, const math::Rect& tile) {
    const auto [x, y, z, inverse_w] = load_slots(run, vertex, [](const Primitive& /*primitive*/) { return 0u; });
    return {
        {BitCast(kI32, x) - splat(tile.x0 * kOnePixel), BitCast(kI32, y) - splat(tile.y0 * kOnePixel)}, z, inverse_w};
  }
};

PINHOLE_INLINE std::array<F32, 4> load_colors(const State& state, const Run& run, int vertex) {
  if (!state.layout.back_color)
    return load_slots(run, vertex, [](const Primitive& /*primitive*/) { return size_t{kColorSlot}; });
  return load_slots(run, vertex, [back = state.layout.back_color](const Primitive& primitive) {
    return primitive.back_facing ? back : kColorSlot;
  });
}

// One component of a Plane.
struct LanePlane {
  F32 at, dx, dy;

  template <size_t kOthers, class ValueAt>
  PINHOLE_INLINE static LanePlane of(const std::array<Gradients, kOthers>& weights, ValueAt value_at) {
    LanePlane plane = {value_at(0), splat(0.0f), splat(0.0f)};
    for (size_t i = 0; i != kOthers; ++i) {
      const F32 difference = value_at(i + 1) - plane.at;
      plane.dx = i ? plane.dx + difference * weights[i].x : difference * weights[i].x;
      plane.dy = i ? plane.dy + difference * weights[i].y : difference * weights[i].y;
    }
    return plane;
  }

  // Evaluates the plane at fragments, each of which belongs to the primitive in lane `owner`.
  PINHOLE_INLINE F32 value(I32 owner, F32 x, F32 y) const {
    return pick_lanes(at, owner) + (pick_lanes(dx, owner) * x + pick_lanes(dy, owner) * y);
  }
};

// The Interpolants of lines or triangles that have only a depth and a colour.
struct LaneInterpolants {
  F32 origin_x, origin_y;
  LanePlane depth, inverse_w, color[4];
  bool constant_colors;

  // As make_planes.
  template <size_t kOthers>
  PINHOLE_INLINE void make(const State& state, const Run& run, const std::array<Vertices, kOthers + 1>& vertices,
                           std::array<Gradients, kOthers> weights) {
    const F32 zero = splat(0.0f);
    origin_x = ConvertTo(kF32, vertices[0].at.x) * splat(1.0f / kOnePixel);
    origin_y = ConvertTo(kF32, vertices[0].at.y) * splat(1.0f / kOnePixel);
    depth = LanePlane::of(weights,
                          [&](size_t i) PINHOLE_LAMBDA { return vertices[i].z * splat(state.depth_format.scale()); });
    if (!state.color_mask) return;
    constant_colors = state.flat;
    if (state.flat) {
      const auto provoking = load_colors(state, run, 2);
      for (int c = 0; c < 4; ++c) color[c].at = provoking[c];
      return;
    }

    inverse_w = LanePlane::of(weights, [&](size_t i) PINHOLE_LAMBDA { return vertices[i].inverse_w; });
    std::array<F32, 4> colors[kOthers + 1];
#pragma GCC unroll 3
    for (size_t i = 0; i <= kOthers; ++i) colors[i] = load_colors(state, run, static_cast<int>(i));
    for (size_t i = 0; i != kOthers; ++i)
      weights[i] = {weights[i].x * vertices[i + 1].inverse_w, weights[i].y * vertices[i + 1].inverse_w};
    F32 any_slope = zero;
    for (int c = 0; c < 4; ++c) {
      color[c] = LanePlane::of(weights, [&](size_t i) PINHOLE_LAMBDA { return colors[i][c]; });
      any_slope = Or(any_slope, Or(color[c].dx, color[c].dy));
    }
    // A constant colour must not depend on w, which in a sliver may be anything.
    const auto constant = any_slope == zero;
    inverse_w = {IfThenElse(constant, splat(1.0f), inverse_w.at), IfThenZeroElse(constant, inverse_w.dx),
                 IfThenZeroElse(constant, inverse_w.dy)};
    constant_colors = AllTrue(kF32, constant);
  }
};

PINHOLE_END_KERNEL
