// Lines and planes.
#include "view/arguments.h"

using namespace pinhole::math;
using namespace pinhole::view;

namespace {

template <class T, class Out>
PinholeViewStatus give(Call& call, const Intersection<T>& intersection, Out* out) {
  call.found(intersection.count);
  return call.give(intersection.where, out);
}

}  // namespace

PinholeViewStatus pinholePlaneFromNormal(const double point[3], const double normal[3], double plane[4]) {
  Call call;
  return call.give(Plane::through(call.point(point), call.direction(normal)), plane);
}

PinholeViewStatus pinholePlaneFromPoints(const double a[3], const double b[3], const double c[3], double plane[4]) {
  Call call;
  const Vec3d p = call.point(a), q = call.point(b), r = call.point(c);
  const Vec3d normal = call.unit_normal(q - p, r - p);
  call.require(!negligible(Line{p, call.unit(q - p)}.distance(r), largest(r)));
  return call.give(Plane::through(p, normal), plane);
}

PinholeViewStatus pinholeProjectPointOnLine(const double point[3], const PinholeLine* line, double nearest[3]) {
  Call call;
  return call.give(call.line(line).nearest(call.point(point)), nearest);
}

PinholeViewStatus pinholeDistancePointLine(const double point[3], const PinholeLine* line, double* distance) {
  Call call;
  return call.give(call.line(line).distance(call.point(point)), distance);
}

PinholeViewStatus pinholeDistancePointPlane(const double point[3], const double plane[4], double* distance) {
  Call call;
  return call.give(call.plane(plane).distance(call.point(point)), distance);
}

PinholeViewStatus pinholeDistanceLineLine(const PinholeLine* a, const PinholeLine* b, double* distance) {
  Call call;
  return call.give(pinhole::math::distance(call.line(a), call.line(b)), distance);
}

PinholeViewStatus pinholeIntersectLineLine(const PinholeLine* a, const PinholeLine* b, double point[3]) {
  Call call;
  return give(call, intersect(call.line(a), call.line(b)), point);
}

PinholeViewStatus pinholeIntersectLinePlane(const PinholeLine* line, const double plane[4], double point[3],
                                            double* t) {
  Call call;
  const Line path = call.line(line);
  const auto [count, distance] = intersect(path, call.plane(plane));
  call.found(count);
  if (!line || !t) return call.give(path.at(distance), point);
  return call.give(path.at(distance), point, distance / magnitude(call.point(line->direction)), t);
}

PinholeViewStatus pinholeIntersectTwoPlanes(const double a[4], const double b[4], PinholeLine* line) {
  Call call;
  return give(call, intersect(call.plane(a), call.plane(b)), line);
}

PinholeViewStatus pinholeIntersectThreePlanes(const double a[4], const double b[4], const double c[4],
                                              double point[3]) {
  Call call;
  return give(call, intersect(call.plane(a), call.plane(b), call.plane(c)), point);
}
