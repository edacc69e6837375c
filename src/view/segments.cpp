// Line segments.
#include "view/arguments.h"

using namespace pinhole::math;
using namespace pinhole::view;

namespace {

struct Segment {
  Vec3d from, to;
  Vec3d direction;  // of unit length, or zero if the ends are one point
  double length;

  Vec3d at(double t) const { return from * (1 - t) + to * t; }
  Vec3d after(double distance) const { return distance >= length ? to : from + direction * std::max(distance, 0.0); }
  Vec3d nearest(Vec3d p) const { return after(dot(p - from, direction)); }
  double distance(Vec3d p) const { return magnitude(p - nearest(p)); }
  double scale() const { return std::max(largest(from), largest(to)); }
};

Segment read_segment(Call& call, const PinholeSegment* segment) {
  call.require_valid(segment != nullptr);
  if (!segment) return {};
  const Vec3d from = call.point(segment->from), to = call.point(segment->to), span = to - from;
  return {from, to, from == to ? span : call.unit(span), call.number(magnitude(span))};
}

// A point of one segment, and its distance from the other.
struct Approach {
  Vec3d point;
  double gap;
};

// Two segments are closest at one of their four ends, or else where their lines are, which comes last.
std::array<Approach, 5> approaches(Call& call, const Segment& a, const Segment& b) {
  const Vec3d normal = cross(a.direction, b.direction);
  const double square = dot(normal, normal);
  const Vec3d between = a.after(square > 0 ? dot(cross(b.from - a.from, b.direction), normal) / square : 0);
  const auto approach = [&call](Vec3d p, const Segment& other) { return Approach{p, call.number(other.distance(p))}; };
  return {approach(a.from, b), approach(a.to, b), approach(b.from, a), approach(b.to, a), approach(between, b)};
}

Approach closest(const std::array<Approach, 5>& all) { return *std::ranges::min_element(all, {}, &Approach::gap); }

}  // namespace

PinholeViewStatus pinholePointOnSegment(const PinholeSegment* segment, double t, double point[3]) {
  Call call;
  return call.give(read_segment(call, segment).at(call.number(t)), point);
}

PinholeViewStatus pinholeProjectPointOnSegment(const double point[3], const PinholeSegment* segment,
                                               double nearest[3]) {
  Call call;
  return call.give(read_segment(call, segment).nearest(call.point(point)), nearest);
}

PinholeViewStatus pinholeDistancePointSegment(const double point[3], const PinholeSegment* segment, double* distance) {
  Call call;
  return call.give(read_segment(call, segment).distance(call.point(point)), distance);
}

PinholeViewStatus pinholeDistanceSegmentSegment(const PinholeSegment* a, const PinholeSegment* b, double* distance) {
  Call call;
  return call.give(closest(approaches(call, read_segment(call, a), read_segment(call, b))).gap, distance);
}

PinholeViewStatus pinholeIntersectSegmentSegment(const PinholeSegment* a, const PinholeSegment* b, double point[3]) {
  Call call;
  const Segment first = read_segment(call, a), second = read_segment(call, b);
  const double scale = std::max(first.scale(), second.scale());
  const auto all = approaches(call, first, second);
  const auto touches = [scale](const Approach& approach) { return negligible(approach.gap, scale); };

  // They overlap if they touch at two ends that are apart.
  bool overlap = false;
  for (int i = 0; i < 4; ++i) {
    for (int j = 0; j < i; ++j) {
      overlap |= touches(all[i]) && touches(all[j]) && !negligible(largest(all[i].point - all[j].point), scale);
    }
  }
  const Approach best = closest(all);
  call.found(overlap ? Count::kMany : touches(best) ? Count::kOne : Count::kNone);
  return call.give(best.point, point);
}

PinholeViewStatus pinholeIntersectSegmentPlane(const PinholeSegment* segment, const double plane[4], double point[3],
                                               double* t) {
  Call call;
  const Segment path = read_segment(call, segment);
  const Plane wall = call.plane(plane);
  const auto height = [&](Vec3d end) { return negligible(wall.distance(end), path.scale()) ? 0 : wall.distance(end); };
  const double start = height(path.from), end = height(path.to);
  if (start == 0 && end == 0 && !negligible(path.length, path.scale())) call.found(Count::kMany);
  if ((start > 0 && end > 0) || (start < 0 && end < 0)) call.found(Count::kNone);
  const double share = start == 0 ? 0 : start / (start - end);
  return t ? call.give(path.at(share), point, share, t) : call.give(path.at(share), point);
}
