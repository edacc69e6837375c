#include "geometry/clipper.h"

#include <algorithm>

namespace pinhole::geometry {
namespace {

using raster::WindowPosition;

bool is_finite(const Corner& corner) { return std::isfinite(dot(corner.clip, Vec4{0.25f, 0.25f, 0.25f, 0.25f})); }

// In doubles, because the far end of a cut edge may be many orders of magnitude away.
Vec4 between(const Vec4& from, const Vec4& to, double t) {
  const auto mix = [t](double a, double b) { return static_cast<float>(a + (b - a) * t); };
  return {mix(from.x, to.x), mix(from.y, to.y), mix(from.z, to.z), mix(from.w, to.w)};
}

}  // namespace

Corner Clipper::corner(uint32_t index, bool outlined) const {
  const Vec4 object = draw_.mesh.values[index];
  return {first_ + index * draw_.state->layout.size, outlined, volume_.object_to_clip * object,
          draw_.modelview * object};
}

uint32_t Clipper::copy(uint32_t vertex) {
  const size_t size = draw_.state->layout.size;
  Vec4* const slots = vertices_.append(size);
  std::copy_n(&vertices_[vertex], size, slots);
  return static_cast<uint32_t>(slots - vertices_.data());
}

float Clipper::distance_inside(int plane, const Corner& corner) const {
  const auto [x, y, z, w] = corner.clip;
  switch (plane) {
    case kLeft: return w * volume_.side_x + x;
    case kRight: return w * volume_.side_x - x;
    case kBottom: return w * volume_.side_y + y;
    case kTop: return w * volume_.side_y - y;
    case kNear: return z - w * volume_.near_z;
    case kFar: return w * volume_.far_z - z;
    default: return dot(draw_.state->planes[plane - kFirstUserPlane], corner.eye);
  }
}

uint32_t Clipper::outcode(const Corner& corner) const {
  uint32_t planes = 0;
  for (int plane = 0; plane < plane_count(); ++plane)
    planes |= uint32_t{!(distance_inside(plane, corner) >= 0)} << plane;
  return planes;
}

// Always from the inside out, so that two triangles which share an edge find the same point on it.
Corner Clipper::crossing(const Corner& inside, float inside_by, const Corner& outside, float outside_by) {
  const double t = inside_by / (double{inside_by} - outside_by);
  const uint32_t vertex = copy(inside.vertex);
  WindowPosition{kNeedsClipping, 0, 0, 0}.store(&vertices_[vertex]);
  for (int slot = 1; slot < draw_.state->layout.size; ++slot) {
    vertices_[vertex + slot] = between(vertices_[inside.vertex + slot], vertices_[outside.vertex + slot], t);
  }
  return {vertex, true, between(inside.clip, outside.clip, t), between(inside.eye, outside.eye, t)};
}

bool Clipper::place_in_window(Corner& corner) {
  if (WindowPosition::of(&vertices_[corner.vertex]).x != kNeedsClipping) return true;
  if (!(corner.clip.w > 0) || !is_finite(corner)) return false;
  // One of the mesh's own keeps its outcode, for the other primitives that use it.
  if (corner.vertex < first_ + draw_.mesh.vertex_count * draw_.state->layout.size) corner.vertex = copy(corner.vertex);

  const float inverse_w = 1 / corner.clip.w;
  const auto place = [&](float clip, float low, float high, float scale, float offset) {
    return math::clamp(clip * inverse_w, low, high) * scale + offset;
  };
  const auto snap = [](float subpixels) { return static_cast<int32_t>(std::lrint(subpixels)); };
  const Vec3 scale = volume_.subpixel_scale, offset = volume_.subpixel_offset;
  WindowPosition{snap(place(corner.clip.x, -volume_.side_x, volume_.side_x, scale.x, offset.x)),
                 snap(place(corner.clip.y, -volume_.side_y, volume_.side_y, scale.y, offset.y)),
                 place(corner.clip.z, volume_.near_z, volume_.far_z, scale.z, offset.z), inverse_w}
      .store(&vertices_[corner.vertex]);
  return true;
}

bool Clipper::clip_line(Corner& from, Corner& to) {
  if (!is_finite(from) || !is_finite(to)) return false;
  for (int plane = plane_count() - 1; plane >= 0; --plane) {
    const float from_by = distance_inside(plane, from), to_by = distance_inside(plane, to);
    if (!(from_by >= 0) && !(to_by >= 0)) return false;
    if (!(from_by >= 0)) from = crossing(to, to_by, from, from_by);
    if (!(to_by >= 0)) to = crossing(from, from_by, to, to_by);
  }
  return place_in_window(from) && place_in_window(to);
}

// Sutherland and Hodgman's method.
size_t Clipper::clip_triangle(std::span<Corner, kMaxCorners> corners) {
  size_t count = 3;
  if (!std::all_of(corners.data(), corners.data() + count, is_finite)) return 0;
  for (int plane = plane_count() - 1; plane >= 0; --plane) {
    float distances[kMaxCorners];
    size_t inside = 0;
    for (size_t i = 0; i < count; ++i) inside += (distances[i] = distance_inside(plane, corners[i])) >= 0;
    if (inside == count) continue;

    Corner kept[2 * kMaxCorners];
    size_t kept_count = 0;
    for (size_t i = 0; i < count; ++i) {
      const size_t next = i + 1 == count ? 0 : i + 1;
      if (distances[i] >= 0) {
        kept[kept_count++] = corners[i];
        if (distances[next] >= 0) continue;
        kept[kept_count] = crossing(corners[i], distances[i], corners[next], distances[next]);
        // As on llvmpipe, an outline follows the cut of a user's plane, but not that of the window's sides.
        kept[kept_count++].outlined = plane >= kFirstUserPlane || (corners[i].outlined && plane >= kNear);
      } else if (distances[next] >= 0) {
        kept[kept_count] = crossing(corners[next], distances[next], corners[i], distances[i]);
        kept[kept_count++].outlined = corners[i].outlined;
      }
    }
    if (kept_count < 3 || kept_count > kMaxCorners) return 0;
    count = kept_count;
    std::copy_n(kept, count, corners.data());
  }
  const auto place = [this](Corner& corner) { return place_in_window(corner); };
  return std::all_of(corners.data(), corners.data() + count, place) ? count : 0;
}

}  // namespace pinhole::geometry
