// Ways to place a camera, other than gluLookAt.
#include "view/arguments.h"

using namespace pinhole::math;
using namespace pinhole::view;

namespace {

// The point of the unit ball's near half that is under (x, y), or the nearest point of its rim.
Vec3d on_ball(double x, double y) {
  const Vec3d flat = {x, y, 0};
  const double radius = magnitude(flat);
  return radius < 1 ? Vec3d{x, y, std::sqrt(1 - radius * radius)} : unit(flat / largest(flat));
}

}  // namespace

PinholeViewStatus pinholeReferenceView(const double vrp[3], const double vpn[3], const double up[3], double view[16]) {
  Call call;
  const Vec3d w = call.direction(vpn), u = call.unit_normal(call.point(up), w);
  return call.give(look_at({0, 0, 0}, -w, cross(w, u)) * translation(-call.point(vrp)), view);
}

PinholeViewStatus pinholePilotView(const double position[3], double roll, double pitch, double heading,
                                   double view[16]) {
  Call call;
  return call.give(rotation_z(roll) * rotation_x(-pitch) * rotation_y(heading) * translation(-call.point(position)),
                   view);
}

PinholeViewStatus pinholePolarView(double distance, double twist, double elevation, double azimuth, double view[16]) {
  return Call().give(translation({0, 0, -distance}) * rotation_z(-twist) * rotation_x(elevation) * rotation_y(-azimuth),
                     view);
}

PinholeViewStatus pinholeArcball(double from_x, double from_y, double to_x, double to_y, PinholeQuaternion* turn) {
  Call call;
  const Vec3d from = on_ball(call.number(from_x), call.number(from_y));
  const Vec3d to = on_ball(call.number(to_x), call.number(to_y));
  return call.give(Quaternion{cross(from, to), dot(from, to)}, turn);
}
