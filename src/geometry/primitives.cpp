#include "geometry/primitives.h"

#include <array>
#include <utility>

namespace pinhole::geometry {
namespace {

using raster::kOnePixel;
using raster::Shape;
using raster::WindowPosition;

}  // namespace

PrimitiveStage::PrimitiveStage(const Draw& draw, const ViewVolume& volume, raster::PrimitiveList& list, uint32_t first,
                               Observer* observer)
    : draw_(draw),
      state_(*draw.state),
      raster_(*draw.raster),
      list_(list),
      observer_(observer),
      clipper_(draw, volume, list.vertices, first),
      first_(first),
      front_reference_(list.refer_to(draw.raster)),
      back_reference_(raster_.for_back_faces ? list.refer_to(raster_.for_back_faces) : front_reference_),
      line_margin_(margin_for_width(raster_.line_width)) {}

void PrimitiveStage::tally(Tally what) const {
  if (state_.tallies) [[unlikely]]
    state_.tallies[what].fetch_add(1, std::memory_order_relaxed);
}

void PrimitiveStage::add_all() {
  for (const Element& element : std::span(draw_.mesh.elements, draw_.mesh.element_count)) {
    tally(kPrimitives);
    stipple_restarted_ |= (element.flags & Element::kRestartsStipple) != 0;
    switch (draw_.mesh.topology) {
      case Topology::Points: add_point(element); break;
      case Topology::Lines: add_line(element); break;
      case Topology::Triangles: add_triangle(element); break;
    }
  }
  if (stipple_restarted_ && draw_.stipple_position && !observer_) *draw_.stipple_position = 0;
}

inline PrimitiveStage::Verdict PrimitiveStage::gather_corners(const Element& element, int count,
                                                              Corner* corners) const {
  bool any_outside = false;
  int32_t all_outside = -1;
  for (int i = 0; i < count; ++i) {
    corners[i].vertex = place_of(element.vertices[i]);
    const WindowPosition at = position(corners[i].vertex);
    any_outside |= at.x == kNeedsClipping;
    all_outside &= at.x == kNeedsClipping ? at.y : 0;
  }
  // An antialiased polygon's fringe could reach into the view from outside it, where the guard band clips nothing.
  const bool needs_exact_test = state_.tallies || raster_.smooth_polygons;
  if (needs_exact_test && !meets_view_volume(element, count)) [[unlikely]]
    return Verdict::Outside;
  if (!any_outside && !observer_) return Verdict::Inside;
  if (all_outside || (any_outside && count == 1)) return Verdict::Outside;
  for (int i = 0; i < count; ++i) corners[i] = clipper_.corner(element.vertices[i]);
  return any_outside ? Verdict::Crossing : Verdict::Inside;
}

// Tests a primitive against the view volume itself, with no guard band, and tallies how it is clipped.
[[gnu::noinline]] bool PrimitiveStage::meets_view_volume(const Element& element, int count) const {
  const ViewVolume volume(draw_, false);
  Clipper clipper(draw_, volume, list_.vertices, first_);
  Corner corners[kMaxCorners];
  uint32_t any = 0, all = ~0u;
  bool behind = true;
  for (int i = 0; i < count; ++i) {
    corners[i] = clipper.corner(element.vertices[i]);
    const uint32_t outcode = clipper.outcode(corners[i]);
    any |= outcode;
    all &= outcode;
    behind &= corners[i].eye.z >= 0;
  }
  if (!any) return true;
  if (!all && (count == 2 ? clipper.clip_line(corners[0], corners[1]) : clipper.clip_triangle(corners) > 0)) {
    tally(kCut);
    return true;
  }
  tally(kOutside);
  if (behind || all & (1 << kNear | 1 << kFar))
    tally(behind ? kBehindCamera : all & 1 << kNear ? kBeforeNear : kBeyondFar);
  return false;
}

void PrimitiveStage::add_point(const Element& element) {
  Corner corner;
  if (gather_corners(element, 1, &corner) == Verdict::Inside) emit_point(corner, {corner.vertex, false});
}

void PrimitiveStage::add_line(const Element& element) {
  Corner ends[2];
  const Verdict verdict = gather_corners(element, 2, ends);
  if (verdict == Verdict::Outside || (verdict == Verdict::Crossing && !clipper_.clip_line(ends[0], ends[1]))) return;
  emit_line(ends[0], ends[1], {place_of(element.vertices[2]), false});
}

void PrimitiveStage::add_triangle(const Element& element) {
  Corner corners[kMaxCorners];
  const Verdict verdict = gather_corners(element, 3, corners);
  if (verdict == Verdict::Outside) return;

  const bool heeds_flags = element.flags & Element::kHeedsEdgeFlags && state_.inputs & bit(kEdgeFlag);
  const Vec4* const edge_flags = heeds_flags ? draw_.input(kEdgeFlag) : nullptr;
  const bool flags_vary = draw_.mesh.attributes & bit(kEdgeFlag);
  for (int i = 0; i < 3; ++i) {
    corners[i].outlined =
        element.flags >> i & 1 && (!edge_flags || edge_flags[flags_vary ? element.vertices[i] : 0].x != 0);
  }

  const size_t count = verdict == Verdict::Crossing ? clipper_.clip_triangle(corners) : 3;
  if (count) add_polygon({corners, count}, place_of(element.vertices[2]));
}

// Section 2.14.1. An observer may look at polygons that are too small for fixed point.
inline bool PrimitiveStage::runs_clockwise(std::span<const Corner> corners) const {
  double area = 0;
  for (size_t i = 2; i < corners.size(); ++i) {
    const Corner &a = corners[0], &b = corners[i - 1], &c = corners[i];
    if (observer_) {
      const auto point = [](const Corner& at) { return math::Vec3d{at.clip.x, at.clip.y, at.clip.w}; };
      area += dot(point(a), cross(point(b), point(c))) * std::copysign(1.0, state_.viewport_scale.y);
    } else {
      area += static_cast<double>(raster::doubled_area(position(a.vertex), position(b.vertex), position(c.vertex)));
    }
  }
  return area < 0 || (area == 0 && !state_.front_is_clockwise);
}

inline void PrimitiveStage::add_polygon(std::span<Corner> corners, uint32_t provoking) {
  const Face face = {provoking, runs_clockwise(corners) != state_.front_is_clockwise};
  const PolygonMode mode = face.back_facing ? state_.back : state_.front;
  if (mode == PolygonMode::Cull) return tally(kCulled);
  if (mode == PolygonMode::Fill) return emit_fan(corners, face);

  if (!observer_ && (mode == PolygonMode::Line ? state_.offsets_lines : state_.offsets_points)) offset_depth(corners);
  // From the last corner, which is where `assemble` starts the outline of a quadrilateral or polygon.
  const Corner* from = &corners.back();
  for (const Corner& to : corners) {
    if (from->outlined) mode == PolygonMode::Line ? emit_line(*from, to, face) : emit_point(*from, face);
    from = &to;
  }
}

void PrimitiveStage::offset_depth(std::span<Corner> corners) {
  // Newell's normal of the polygon.
  math::Vec3d normal = {0, 0, 0};
  const auto point = [&](const Corner& corner) {
    const WindowPosition at = position(corner.vertex);
    return math::Vec3d{at.x / double{kOnePixel}, at.y / double{kOnePixel}, at.z};
  };
  for (size_t i = 2; i < corners.size(); ++i) {
    normal = normal + cross(point(corners[i - 1]) - point(corners[0]), point(corners[i]) - point(corners[0]));
  }
  const auto slope = [&](double across) { return normal.z == 0 ? 0 : static_cast<float>(across / normal.z); };
  float greatest_depth = position(corners[0].vertex).z;
  for (const Corner& corner : corners) greatest_depth = std::max(greatest_depth, position(corner.vertex).z);
  const float offset = raster_.depth_format.polygon_offset(state_.offset_factor, state_.offset_units, slope(normal.x),
                                                           slope(normal.y), greatest_depth);
  for (Corner& corner : corners) {
    corner.vertex = clipper_.copy(corner.vertex);
    list_.vertices[corner.vertex].z += offset;
  }
}

void PrimitiveStage::emit_point(const Corner& corner, Face face) {
  if (observer_) return show({&corner, 1}, face);
  const float size =
      raster_.sized_points ? list_.vertices[corner.vertex + state_.layout.fog_and_size].y : raster_.point_size;
  const int margin = margin_for_width(std::max(size, raster_.point_fade_threshold));
  list_.add({{corner.vertex, corner.vertex, face.provoking}, reference(face), Shape::Point, face.back_facing},
            raster::pixels_around(margin, position(corner.vertex)) & raster_.bounds);
}

inline void PrimitiveStage::emit_line(const Corner& from, const Corner& to, Face face) {
  if (observer_) return show(std::array{from, to}, face);
  const WindowPosition a = position(from.vertex), b = position(to.vertex);
  if (a.x == b.x && a.y == b.y) return;
  if (int* const stipple_position = draw_.stipple_position) {
    if (std::exchange(stipple_restarted_, false)) *stipple_position = 0;
    face.provoking = clipper_.copy(face.provoking);
    list_.vertices[face.provoking].x = static_cast<float>(*stipple_position);
    const auto columns = [](int32_t p, int32_t q) {
      return std::abs(raster::first_pixel_from(p) - raster::first_pixel_from(q));
    };
    const int fragments = std::abs(a.x - b.x) >= std::abs(a.y - b.y) ? columns(a.x, b.x) : columns(a.y, b.y);
    *stipple_position = (*stipple_position + fragments) % (16 * raster_.line_repeat);
  }
  list_.add({{from.vertex, to.vertex, face.provoking}, reference(face), Shape::Line, face.back_facing},
            raster::pixels_around(line_margin_, a, b) & raster_.bounds);
}

void PrimitiveStage::emit_fan(std::span<const Corner> corners, Face face) {
  if (observer_) return show(corners, face);
  uint32_t hub = corners.back().vertex;
  if (raster_.flat && hub != face.provoking) {
    hub = clipper_.copy(hub);
    const raster::VertexLayout& layout = state_.layout;
    for (const int slot :
         {uint8_t{raster::kColorSlot}, layout.secondary_color, layout.back_color, layout.back_secondary_color}) {
      if (slot) list_.vertices[hub + slot] = list_.vertices[face.provoking + slot];
    }
  }
  for (size_t i = 1; i + 1 < corners.size(); ++i) {
    const uint32_t first = corners[i - 1].vertex, second = corners[i].vertex;
    const WindowPosition a = position(first), b = position(second), c = position(hub);
    if (raster::doubled_area(a, b, c) == 0) continue;
    list_.add({{first, second, hub}, reference(face), Shape::Triangle, face.back_facing},
              raster::pixels_around(raster_.triangle_margin(), a, b, c) & raster_.bounds);
  }
}

void PrimitiveStage::show(std::span<const Corner> corners, Face face) {
  const int color_slot = face.back_facing && state_.layout.back_color ? state_.layout.back_color : raster::kColorSlot;
  Observer::Vertex seen[kMaxCorners];
  for (size_t i = 0; i < corners.size(); ++i) {
    seen[i] = {to_window(state_, corners[i].clip),
               list_.vertices[(raster_.flat ? face.provoking : corners[i].vertex) + color_slot],
               &list_.vertices[corners[i].vertex]};
  }
  observer_->see({seen, corners.size()}, std::exchange(stipple_restarted_, false));
}

}  // namespace pinhole::geometry
