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
  return {ndc.x * scale.x + offset.x, ndc.y * scale.y + offset.y, ndc.z * scale.z + offset.z, clip.w};
}

struct ViewVolume {
  // With `guard_band`, the sides are moved far out. That suits filled triangles, which the rasterizer trims for free.
  ViewVolume(const Draw& draw, bool guard_band) : object_to_clip(draw.state->projection * draw.modelview) {
    const Vec3 scale = draw.state->viewport_scale, offset = draw.state->viewport_offset;
    const auto side = [&](float half) { return guard_band && half > 0 ? raster::kGuardBand / half : 1; };
    side_x = side(scale.x);
    side_y = side(scale.y);
    // A viewport further off than this is out of sight either way.
    const auto middle = [](float at) { return math::clamp(at, -32768.0f, 32768.0f) * raster::kOnePixel; };
    subpixel_scale = {scale.x * raster::kOnePixel, scale.y * raster::kOnePixel, scale.z};
    subpixel_offset = {middle(offset.x - 0.5f), middle(offset.y - 0.5f), offset.z};
  }

  Mat4 object_to_clip;
  float side_x, side_y;  // where the sides are, in normalised device coordinates
  Vec3 subpixel_scale, subpixel_offset;
};

}  // namespace pinhole::geometry
