// A draw's way from object to clip to window coordinates, and the planes that bound it (OpenGL 1.5
// sections 2.11, 2.12).
#pragma once

#include <limits>

#include "geometry/state.h"

namespace pinhole::geometry {

// The bits of an outcode: the planes that a vertex is outside of.
enum ClipPlane : uint8_t { kLeft, kRight, kBottom, kTop, kNear, kFar, kFirstUserPlane };

// A vertex that can't be placed in the window has this for x, and its outcode for y.
constexpr int32_t kNeedsClipping = std::numeric_limits<int32_t>::min();

// The divide and the viewport, unrounded. w stays the clip coordinate.
inline Vec4 to_window(const State& state, const Vec4& clip) {
  const Vec3 ndc = clip.xyz() / clip.w, scale = state.viewport_scale, offset = state.viewport_offset;
  const float z = state.clamps_depth ? math::clamp(ndc.z, state.near_plane, 1.0f) : ndc.z;
  return {ndc.x * scale.x + offset.x, ndc.y * scale.y + offset.y, z * scale.z + offset.z, clip.w};
}

struct ViewVolume {
  // With `guard_band`, the sides are moved far out. That suits filled triangles, which the rasterizer trims for free.
  ViewVolume(const Draw& draw, bool guard_band) : object_to_clip(draw.state->projection * draw.modelview) {
    const Vec3 scale = draw.state->viewport_scale, offset = draw.state->viewport_offset;
    const auto side = [&](float half) { return guard_band && half > 0 ? raster::kGuardBand / half : 1; };
    side_x = side(scale.x);
    side_y = side(std::abs(scale.y));
    // Further out than this, a float could not tell the near plane from the far one.
    constexpr float kOutOfTheWay = 0x1p24f;
    near_z = draw.state->clamps_depth ? -kOutOfTheWay : draw.state->near_plane;
    far_z = draw.state->clamps_depth ? kOutOfTheWay : 1;
    // A viewport further off than this is out of sight either way.
    const auto middle = [](float at) { return math::clamp(at, -32768.0f, 32768.0f) * raster::kOnePixel; };
    subpixel_scale = {scale.x * raster::kOnePixel, scale.y * raster::kOnePixel, scale.z};
    subpixel_offset = {middle(offset.x - 0.5f), middle(offset.y - 0.5f), offset.z};
  }

  // Whether all of a box is outside one of the six planes, by more than a vertex's rounding could undo.
  bool misses(const Box& box) const {
    const auto magnitudes = [](const Vec4& v) {
      return Vec4{std::abs(v.x), std::abs(v.y), std::abs(v.z), std::abs(v.w)};
    };
    const auto row = [&](int i) {
      return Vec4{object_to_clip(i, 0), object_to_clip(i, 1), object_to_clip(i, 2), object_to_clip(i, 3)};
    };
    const Vec4 middle = {box.middle.x, box.middle.y, box.middle.z, 1},
               half = {box.half_size.x, box.half_size.y, box.half_size.z, 0};
    for (int axis = 0; axis < 3; ++axis) {
      const float low = axis == 2 ? near_z : -1, high = axis == 2 ? far_z : 1;
      const float slack = 1e-5f * dot(magnitudes(row(3) * high) + magnitudes(row(axis)), magnitudes(middle) + half);
      for (const Vec4& plane : {row(axis) - row(3) * low, row(3) * high - row(axis)}) {
        if (dot(plane, middle) + dot(magnitudes(plane), half) < -slack) return true;
      }
    }
    return false;
  }

  Mat4 object_to_clip;
  float side_x, side_y, near_z, far_z;  // where the planes are, in normalised device coordinates
  Vec3 subpixel_scale, subpixel_offset;
};

}  // namespace pinhole::geometry
