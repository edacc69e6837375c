// The matrices of OpenGL 1.5 section 2.11.2 and GLU 1.3 section 4.1.
#pragma once

#include "math/angle.h"
#include "math/matrix.h"

namespace pinhole::math {

inline Mat4d translation(Vec3d by) {
  return Mat4d::from_rows({1, 0, 0, by.x},  //
                          {0, 1, 0, by.y},  //
                          {0, 0, 1, by.z},  //
                          {0, 0, 0, 1});
}

inline Mat4d scaling(Vec3d by) {
  return Mat4d::from_rows({by.x, 0, 0, 0},  //
                          {0, by.y, 0, 0},  //
                          {0, 0, by.z, 0},  //
                          {0, 0, 0, 1});
}

// Anticlockwise, seen from the tip of the axis. The identity if the axis is zero. It is also the identity
// for a whole number of turns, whatever the axis: a trackball at rest gives the angle 0 and the axis 0 / 0.
inline Mat4d rotation(double degrees, Vec3d axis) {
  if (axis == Vec3d{0, 0, 0}) return {};
  const auto [x, y, z] = unit(axis);
  const auto [s, c] = sin_cos_degrees(degrees);
  if (s == 0 && c == 1) return {};
  const double t = 1 - c;
  return Mat4d::from_rows({x * x * t + c, x * y * t - z * s, x * z * t + y * s, 0},  //
                          {y * x * t + z * s, y * y * t + c, y * z * t - x * s, 0},  //
                          {z * x * t - y * s, z * y * t + x * s, z * z * t + c, 0},  //
                          {0, 0, 0, 1});
}

// The arguments are left, right, bottom, top, near and far.
inline Mat4d frustum(double l, double r, double b, double t, double n, double f) {
  return Mat4d::from_rows({2 * n / (r - l), 0, (r + l) / (r - l), 0},        //
                          {0, 2 * n / (t - b), (t + b) / (t - b), 0},        //
                          {0, 0, -(f + n) / (f - n), -2 * f * n / (f - n)},  //
                          {0, 0, -1, 0});
}

inline Mat4d ortho(double l, double r, double b, double t, double n, double f) {
  return Mat4d::from_rows({2 / (r - l), 0, 0, -(r + l) / (r - l)},   //
                          {0, 2 / (t - b), 0, -(t + b) / (t - b)},   //
                          {0, 0, -2 / (f - n), -(f + n) / (f - n)},  //
                          {0, 0, 0, 1});
}

inline Mat4d perspective(double fovy_degrees, double aspect, double n, double f) {
  const auto [s, c] = sin_cos_degrees(fovy_degrees / 2);
  const double cotangent = c / s;
  return Mat4d::from_rows({cotangent / aspect, 0, 0, 0},                     //
                          {0, cotangent, 0, 0},                              //
                          {0, 0, -(f + n) / (f - n), -2 * f * n / (f - n)},  //
                          {0, 0, -1, 0});
}

// The inverse of the camera's frame [u v w eye].
inline Mat4d look_at(Vec3d eye, Vec3d centre, Vec3d up) {
  const Vec3d w = unit(eye - centre), u = unit(cross(up, w)), v = cross(w, u);
  return Mat4d::from_rows({u.x, u.y, u.z, -dot(u, eye)},  //
                          {v.x, v.y, v.z, -dot(v, eye)},  //
                          {w.x, w.y, w.z, -dot(w, eye)},  //
                          {0, 0, 0, 1});
}

}  // namespace pinhole::math
