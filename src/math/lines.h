// Lines and planes: their distances, and where they meet.
#pragma once

#include <algorithm>

#include "math/vector.h"

namespace pinhole::math {

// Whether `value` is no more than the rounding that is left in a sum of terms of this size.
inline bool negligible(double value, double size = 1) { return std::abs(value) <= 1e-12 * size; }

inline double largest(Vec3d v) { return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)}); }

// The length of a vector whose square may overflow or underflow.
inline double magnitude(Vec3d v) {
  const double scale = largest(v);
  return scale > 0 ? scale * length(v / scale) : length(v);
}

struct Line {
  Vec3d point;
  Vec3d direction;  // of unit length

  Vec3d at(double t) const { return point + direction * t; }
  Vec3d nearest(Vec3d p) const { return at(dot(p - point, direction)); }
  double distance(Vec3d p) const { return magnitude(cross(p - point, direction)); }
};

struct Plane {
  Vec3d normal;  // of unit length
  double offset;

  static Plane through(Vec3d point, Vec3d normal) { return {normal, -dot(normal, point)}; }
  Vec3d nearest_to_origin() const { return normal * -offset; }
  double distance(Vec3d p) const { return dot(normal, p) + offset; }
  bool holds(Vec3d p) const { return negligible(distance(p), largest(p)); }
};

// Both of unit length.
inline bool parallel(Vec3d a, Vec3d b) { return negligible(length(cross(a, b))); }

// A unit vector at right angles to another.
inline Vec3d perpendicular(Vec3d v) { return unit(cross(v, std::abs(v.x) < 0.5 ? Vec3d{1, 0, 0} : Vec3d{0, 1, 0})); }

inline double distance(const Line& a, const Line& b) {
  if (parallel(a.direction, b.direction)) return a.distance(b.point);
  return std::abs(dot(b.point - a.point, unit(cross(a.direction, b.direction))));
}

enum class Count { kNone, kOne, kMany };

template <class T>
struct Intersection {
  Count count;
  T where;  // one of them, if there are many
};

inline Intersection<Vec3d> intersect(const Line& a, const Line& b) {
  if (!negligible(distance(a, b), std::max(largest(a.point), largest(b.point)))) return {Count::kNone};
  if (parallel(a.direction, b.direction)) return {Count::kMany, a.point};
  const Vec3d normal = cross(a.direction, b.direction);
  return {Count::kOne, a.at(dot(cross(b.point - a.point, b.direction), normal) / dot(normal, normal))};
}

// Gives the distance along the line.
inline Intersection<double> intersect(const Line& line, const Plane& plane) {
  const double approach = dot(plane.normal, line.direction);
  if (negligible(approach)) return {plane.holds(line.point) ? Count::kMany : Count::kNone, 0};
  return {Count::kOne, -plane.distance(line.point) / approach};
}

inline Intersection<Line> intersect(const Plane& a, const Plane& b) {
  const Vec3d start = a.nearest_to_origin();
  if (parallel(a.normal, b.normal)) {
    return {b.holds(start) ? Count::kMany : Count::kNone, {start, perpendicular(a.normal)}};
  }
  // Walk across a, at right angles to the common line, as far as b.
  const Vec3d along = unit(cross(a.normal, b.normal)), across = cross(along, a.normal);
  return {Count::kOne, {start - across * (b.distance(start) / dot(b.normal, across)), along}};
}

inline Intersection<Vec3d> intersect(Plane a, Plane b, Plane c) {
  // Begin with the pair that crosses most steeply: if that is parallel, all are.
  const auto steepness = [](const Plane& p, const Plane& q) { return length(cross(p.normal, q.normal)); };
  if (steepness(a, c) > steepness(a, b)) std::swap(b, c);
  if (steepness(b, c) > steepness(a, b)) std::swap(a, c);
  const auto [lines, line] = intersect(a, b);
  if (lines == Count::kNone) return {Count::kNone};
  if (lines == Count::kMany) return {c.holds(line.point) ? Count::kMany : Count::kNone, line.point};
  const auto [points, t] = intersect(line, c);
  return {points, line.at(t)};
}

}  // namespace pinhole::math
