// Cuts lines and triangles down to the view volume, in homogeneous coordinates (OpenGL 1.5 section 2.12).
#pragma once

#include <span>

#include "base/array.h"
#include "geometry/view_volume.h"

namespace pinhole::geometry {

struct Corner {
  uint32_t vertex;  // where its slots start
  bool outlined;    // the edge from here to the next corner is part of the polygon's outline
  Vec4 clip, eye;   // set only by Clipper
};

// Each plane can add a corner to a convex polygon; rounding can make one less than convex.
constexpr size_t kMaxCorners = 32;

class Clipper {
 public:
  // The draw's shaded vertices are in `vertices` from `first` on. New ones are added at the end.
  Clipper(const Draw& draw, const ViewVolume& volume, Array<Vec4>& vertices, uint32_t first)
      : draw_(draw), volume_(volume), vertices_(vertices), first_(first) {}

  Corner corner(uint32_t index, bool outlined = true) const;

  // A bit for each ClipPlane that it is outside of.
  uint32_t outcode(const Corner& corner) const;

  // Each leaves corners that all have a position in the window. A line that is gone gives false, and a polygon 0
  // corners.
  bool clip_line(Corner& from, Corner& to);
  size_t clip_triangle(std::span<Corner, kMaxCorners> corners);

  // Adds a copy of a vertex, and returns its index.
  uint32_t copy(uint32_t vertex);

 private:
  float distance_inside(int plane, const Corner& corner) const;
  int plane_count() const { return kFirstUserPlane + draw_.state->plane_count; }
  Corner crossing(const Corner& inside, float inside_by, const Corner& outside, float outside_by);
  bool place_in_window(Corner& corner);

  const Draw& draw_;
  const ViewVolume& volume_;
  Array<Vec4>& vertices_;
  const uint32_t first_;
};

}  // namespace pinhole::geometry
