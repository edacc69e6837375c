// Parallel projections: multiview, axonometric, oblique, and onto a coordinate plane.
#include "view/arguments.h"

using namespace pinhole::math;
using namespace pinhole::view;

PinholeViewStatus pinholeMultiview(PinholeViewSide side, double matrix[16]) {
  switch (side) {
    case PINHOLE_VIEW_FRONT: return pinholeAxonometric(0, 0, matrix);
    case PINHOLE_VIEW_BACK: return pinholeAxonometric(0, 180, matrix);
    case PINHOLE_VIEW_LEFT: return pinholeAxonometric(0, 90, matrix);
    case PINHOLE_VIEW_RIGHT: return pinholeAxonometric(0, -90, matrix);
    case PINHOLE_VIEW_BOTTOM: return pinholeAxonometric(-90, 0, matrix);
    case PINHOLE_VIEW_TOP: return pinholeAxonometric(90, 0, matrix);
  }
  return PINHOLE_VIEW_INVALID;
}

PinholeViewStatus pinholeAxonometric(double about_x, double about_y, double matrix[16]) {
  return Call().give(rotation_x(about_x) * rotation_y(about_y), matrix);
}

PinholeViewStatus pinholeAxonometricAngles(double x, double y, double z, double* about_x, double* about_y) {
  Call call;
  call.require(x >= 0 && y >= 0 && z >= 0);
  // The squares of the three drawn lengths add up to 2. What each unit axis lacks on paper, it has in depth.
  const Vec3d drawn = call.unit(Vec3d{call.number(x), call.number(y), call.number(z)}) * std::numbers::sqrt2;
  call.require(largest(drawn) < 1 || negligible(largest(drawn) - 1));
  const auto depth = [](double length) { return negligible(length - 1) ? 0 : std::sqrt(1 - length * length); };
  return call.give(atan2_degrees(depth(drawn.y), drawn.y), about_x,  //
                   atan2_degrees(depth(drawn.x), depth(drawn.z)), about_y);
}

PinholeViewStatus pinholeIsometric(double matrix[16]) {
  return pinholeAxonometric(atan2_degrees(1, std::numbers::sqrt2), -45, matrix);
}

PinholeViewStatus pinholeDimetric(double z_scale, double matrix[16]) {
  Call call;
  call.require(call.number(z_scale) >= 0 && z_scale <= 1);
  const double square = z_scale * z_scale;
  return call.give(rotation_x(atan2_degrees(z_scale, std::sqrt(2 - square))) *
                       rotation_y(atan2_degrees(z_scale, std::sqrt(2 - 2 * square))),
                   matrix);
}

PinholeViewStatus pinholeOblique(double depth_scale, double degrees, double matrix[16]) {
  const auto [s, c] = sin_cos_degrees(degrees);
  return pinholeShear(0, -depth_scale * c, 0, -depth_scale * s, 0, 0, matrix);
}

PinholeViewStatus pinholeParallelOntoPlane(PinholeViewPlane plane, double matrix[16]) {
  switch (plane) {
    case PINHOLE_VIEW_YZ: return pinholeScaling(0, 1, 1, matrix);
    case PINHOLE_VIEW_XZ: return pinholeScaling(1, 0, 1, matrix);
    case PINHOLE_VIEW_XY: return pinholeScaling(1, 1, 0, matrix);
  }
  return PINHOLE_VIEW_INVALID;
}
