// Quaternions, and the other ways of writing a turn.
#pragma once

#include "math/arc_tangent.h"
#include "math/matrix.h"

namespace pinhole::math {

// w + xi + yj + zk. From `rotate` on, the functions take and give unit quaternions.
struct Quaternion {
  Vec3d v = {0, 0, 0};
  double w = 1;

  friend Quaternion operator+(Quaternion a, Quaternion b) { return {a.v + b.v, a.w + b.w}; }
  friend Quaternion operator*(Quaternion a, double s) { return {a.v * s, a.w * s}; }
  friend Quaternion operator/(Quaternion a, double s) { return {a.v / s, a.w / s}; }
  friend Quaternion operator*(Quaternion a, Quaternion b) {
    return {b.v * a.w + a.v * b.w + cross(a.v, b.v), a.w * b.w - dot(a.v, b.v)};
  }
};

inline double dot(Quaternion a, Quaternion b) { return dot(a.v, b.v) + a.w * b.w; }
inline double length(Quaternion q) { return std::sqrt(dot(q, q)); }
inline Quaternion conjugate(Quaternion q) { return {-q.v, q.w}; }

// q p q*, multiplied out.
inline Vec3d rotate(Quaternion q, Vec3d p) {
  const Vec3d twice = cross(q.v, p) * 2;
  return p + twice * q.w + cross(q.v, twice);
}

// q and -q are the same turn: this is the one that goes the short way round.
inline Quaternion shorter(Quaternion q) { return q.w < 0 ? q * -1 : q; }

struct AxisAngle {
  double degrees;
  Vec3d axis;  // of unit length
};

inline Quaternion from_axis_angle(AxisAngle turn) {
  const auto [s, c] = sin_cos_degrees(turn.degrees / 2);
  return {turn.axis * s, c};
}

inline AxisAngle to_axis_angle(Quaternion q) {
  const auto [v, w] = shorter(q);
  // Smaller than this, the square has lost digits to underflow.
  if (dot(v, v) < 1e-300) return {0, {0, 0, 1}};
  return {2 * atan2_degrees(length(v), w), unit(v)};
}

inline Mat4d to_matrix(Quaternion q) {
  const double x = q.v.x, y = q.v.y, z = q.v.z, w = q.w;
  return Mat4d::from_rows({1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y), 0},
                          {2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x), 0},
                          {2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y), 0},  //
                          {0, 0, 0, 1});
}

// Each branch finds the quaternion times 4w, 4x, 4y or 4z, whichever is sure to be far from zero.
inline Quaternion from_matrix(const Mat4d& r) {
  const double trace = r(0, 0) + r(1, 1) + r(2, 2);
  const double wx = r(2, 1) - r(1, 2), wy = r(0, 2) - r(2, 0), wz = r(1, 0) - r(0, 1);
  const double xy = r(0, 1) + r(1, 0), xz = r(0, 2) + r(2, 0), yz = r(1, 2) + r(2, 1);
  Quaternion q;
  if (trace > 0) {
    q = {{wx, wy, wz}, 1 + trace};
  } else if (r(0, 0) >= r(1, 1) && r(0, 0) >= r(2, 2)) {
    q = {{1 + 2 * r(0, 0) - trace, xy, xz}, wx};
  } else if (r(1, 1) >= r(2, 2)) {
    q = {{xy, 1 + 2 * r(1, 1) - trace, yz}, wy};
  } else {
    q = {{xz, yz, 1 + 2 * r(2, 2) - trace}, wz};
  }
  return shorter(q / length(q));
}

// Rz(gamma) Rx(beta) Ry(alpha).
struct EulerAngles {
  double alpha, beta, gamma;
  bool locked = false;  // beta is 90 or -90, so only the sum or the difference of the other two matters
};

inline Quaternion from_euler(EulerAngles angles) {
  return from_axis_angle({angles.gamma, {0, 0, 1}}) * from_axis_angle({angles.beta, {1, 0, 0}}) *
         from_axis_angle({angles.alpha, {0, 1, 0}});
}

// With b = beta/2, the pair (w + x, z + y) has length cos b + sin b and angle (gamma + alpha)/2, and (w - x, z - y) has
// length cos b - sin b and angle (gamma - alpha)/2. Unlike the arc sine of a matrix entry, this loses nothing near
// lock.
inline EulerAngles to_euler(Quaternion q) {
  constexpr double kLock = 1e-12;
  const Vec3d plus = {q.w + q.v.x, q.v.z + q.v.y, 0}, minus = {q.w - q.v.x, q.v.z - q.v.y, 0};
  const double half_sum = atan2_degrees(plus.y, plus.x), half_difference = atan2_degrees(minus.y, minus.x);
  const auto wrap = [](double degrees) { return std::remainder(degrees, 360); };
  if (length(minus) < kLock) return {wrap(2 * half_sum), 90, 0, true};
  if (length(plus) < kLock) return {wrap(-2 * half_difference), -90, 0, true};
  return {wrap(half_sum - half_difference), 2 * atan2_degrees(length(plus), length(minus)) - 90,
          wrap(half_sum + half_difference)};
}

// The point on the chord, which is yet to be scaled to unit length.
inline Quaternion lerp(Quaternion a, Quaternion b, double t) { return a + (b * (dot(a, b) < 0 ? -1 : 1) + a * -1) * t; }

// A share of the turn from a to b. Nothing is divided by the sine of the arc, so no angle is a special case.
inline Quaternion slerp(Quaternion a, Quaternion b, double t) {
  const auto [degrees, axis] = to_axis_angle(conjugate(a) * b);
  return a * from_axis_angle({degrees * t, axis});
}

}  // namespace pinhole::math
