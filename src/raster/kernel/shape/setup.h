// Set-up: from a primitive's vertices to its edges and planes.
#pragma once

#include <numbers>
#include <span>
#include <utility>

#include "raster/kernel/shape/scan.h"
#include "raster/primitive_list.h"

PINHOLE_BEGIN_KERNEL(raster)

// Up to a vector of primitives that follow each other, and share a shape and a state.
struct Run {
  const Vec4* vertices;
  const Primitive* const* primitives;
  int count;
};

// `bounds` is what the state allows of the tile, from the tile's corner.
void draw_triangles(Fragments& fragments, const Run& run, const math::Rect& bounds);
void draw_lines(Fragments& fragments, const Run& run, const math::Rect& bounds);
void draw_points(Fragments& fragments, const Run& run, const math::Rect& bounds);
void draw_rectangle(Fragments& fragments, const Rectangle& rectangle, const math::Rect& bounds);

// A vertex, placed in the tile.
struct Vertex {
  const Vec4* slots;
  Point at;
  float z, inverse_w;

  PINHOLE_INLINE static Vertex of(const Vec4* vertex, const math::Rect& tile) {
    const WindowPosition window = WindowPosition::of(vertex);
    return {vertex, {window.x - tile.x0 * kOnePixel, window.y - tile.y0 * kOnePixel}, window.z, window.inverse_w};
  }
};

// How fast the weight of a vertex grows across the screen, in pixels.
struct Gradient {
  float x, y;
};

PINHOLE_INLINE F32x4 load4(const Vec4& from) { return Load(kF32x4, from.data()); }
PINHOLE_INLINE void store4(F32x4 value, Vec4& to) { Store(value, kF32x4, to.data()); }
PINHOLE_INLINE Plane constant_plane(const Vec4& value) { return {value, {0, 0, 0, 0}, {0, 0, 0, 0}}; }

// As pack(to_color()), for one colour.
PINHOLE_INLINE Pixel packed_color(const Vec4& color) {
  const I32x4 rounded = BitCast(kI32x4, load4(color) + Set(kF32x4, kRounder));
  const auto bytes = DemoteTo(hn::FixedTag<uint8_t, 4>(), hn::ShiftRight<16>(hn::ShiftLeft<16>(rounded)));
  return GetLane(BitCast(hn::FixedTag<uint32_t, 1>(), bytes));
}

// Makes the planes of a primitive that has `kOthers` vertices besides its origin.
template <size_t kOthers>
PINHOLE_INLINE void make_planes(const State& state, const Vertex& origin, const std::array<Vertex, kOthers>& others,
                                const std::array<Gradient, kOthers>& gradients, const Vec4* provoking, bool back_facing,
                                Interpolants& out) {
  out.origin_x = static_cast<float>(origin.at.x) * (1.0f / kOnePixel);
  out.origin_y = static_cast<float>(origin.at.y) * (1.0f / kOnePixel);

  F32x4 weight_x[kOthers + 1], weight_y[kOthers + 1];
  const auto make = [&](Plane& plane, auto value_at) PINHOLE_LAMBDA {
    const F32x4 at = value_at(origin);
    F32x4 dx = Zero(kF32x4), dy = dx;
    for (size_t i = 0; i != kOthers; ++i) {
      const F32x4 difference = value_at(others[i]) - at;
      dx = i ? dx + difference * weight_x[i] : difference * weight_x[i];
      dy = i ? dy + difference * weight_y[i] : difference * weight_y[i];
    }
    store4(at, plane.at);
    store4(dx, plane.dx);
    store4(dy, plane.dy);
    return AllTrue(kF32x4, Or(dx, dy) == Zero(kF32x4));
  };
  const auto slot = [](int index) PINHOLE_LAMBDA {
    return [index](const Vertex& vertex) PINHOLE_LAMBDA { return load4(vertex.slots[index]); };
  };

  for (size_t i = 0; i != kOthers; ++i) {
    weight_x[i] = Set(kF32x4, gradients[i].x);
    weight_y[i] = Set(kF32x4, gradients[i].y);
  }
  const F32x4 scale = InsertLane(Set(kF32x4, 1), kDepthComponent, state.depth_format.scale());
  make(out.planes[0], [&](const Vertex& vertex)
                          PINHOLE_LAMBDA { return IfThenZeroElse(FirstN(kF32x4, 2), load4(vertex.slots[0])) * scale; });

  out.affine = origin.inverse_w == 1;
  for (size_t i = 0; i != kOthers; ++i) {
    out.affine &= others[i].inverse_w == 1;
    weight_x[i] = weight_x[i] * Set(kF32x4, others[i].inverse_w);
    weight_y[i] = weight_y[i] * Set(kF32x4, others[i].inverse_w);
  }
  const VertexLayout& layout = state.layout;
  const auto make_color = [&](int front, int back) PINHOLE_LAMBDA {
    const int index = back_facing && back ? back : front;
    if (!state.flat) return make(out.planes[front], slot(index));
    out.planes[front] = constant_plane(provoking[index]);
    return true;
  };
  out.constant_color = make_color(kColorSlot, layout.back_color);
  if (out.constant_color) out.color = packed_color(out.planes[kColorSlot].at);
  int next = kColorSlot + 1;
  if (layout.secondary_color) make_color(next++, layout.back_secondary_color);
  uint32_t projective = 0;
  for (const int end = layout.interpolated; next < end; ++next) {
    make(out.planes[next], slot(next));
    const Plane& plane = out.planes[next];
    const auto bits = [](float value) { return std::bit_cast<uint32_t>(value); };
    projective |= (((bits(plane.at.w) ^ bits(1.0f)) | (bits(plane.dx.w) | bits(plane.dy.w)) << 1) != 0) << next;
  }
  out.projective = static_cast<uint16_t>(projective);

  if (state.smooths()) [[unlikely]] {
    out.round = false;
    out.coverage = constant_plane({1, 1, 1, 1});
  }
}

PINHOLE_INLINE Interpolants& constant_primitive(Fragments& fragments, const Vertex& vertex, const Vec4* provoking,
                                                bool back_facing) {
  Interpolants& primitive = fragments.next_primitive();
  make_planes<0>(*fragments.state, vertex, {}, {}, provoking, back_facing, primitive);
  primitive.affine = true;
  return primitive;
}

PINHOLE_INLINE int32_t to_subpixels(float pixels) {
  return static_cast<int32_t>(pixels * kOnePixel + (pixels < 0 ? -0.5f : 0.5f));
}

PINHOLE_END_KERNEL
