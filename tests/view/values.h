// Values that pass as the toolkit's arrays, compare within rounding, and can be drawn at random.
#pragma once

#include <GL/pinhole_view.h>

#include <ostream>
#include <random>

#include "math/transforms.h"
#include "support/catch.h"

#define REQUIRE_OK(...) REQUIRE((__VA_ARGS__) == PINHOLE_VIEW_OK)

namespace pinhole::tests {

using math::Mat4d;
using math::Vec3d;

template <int N>
struct Values {
  double at[N] = {};

  operator double*() { return at; }
  operator const double*() const { return at; }

  double distance(const Values& other) const {
    double sum = 0;
    for (int i = 0; i < N; ++i) sum += std::abs(at[i] - other.at[i]);
    return sum;
  }

  friend bool operator==(const Values& a, const Values& b) { return a.distance(b) < 1e-9; }
  friend std::ostream& operator<<(std::ostream& out, const Values& values) {
    for (const double x : values.at) out << x << ' ';
    return out;
  }
};

using V3 = Values<3>;
using V4 = Values<4>;
using Matrix = Values<16>;

inline V3 values(Vec3d v) { return {v.x, v.y, v.z}; }
inline V4 values(PinholeQuaternion q) { return {q.x, q.y, q.z, q.w}; }
inline Matrix values(const Mat4d& m) {
  Matrix result;
  std::copy_n(m.data(), 16, result.at);
  return result;
}

inline Vec3d vec(const double* v) { return {v[0], v[1], v[2]}; }
inline Mat4d mat(const double* m) { return Mat4d::from_array(m); }
inline PinholeLine line(Vec3d p, Vec3d d) { return {{p.x, p.y, p.z}, {d.x, d.y, d.z}}; }
inline Approx about(double x, double margin = 1e-9) { return Approx(x).epsilon(0).margin(margin); }

// Where a matrix takes a point, worked out without the toolkit.
inline V3 moved(const double* m, Vec3d p) {
  const math::Vec4d q = mat(m) * math::Vec4d{p.x, p.y, p.z, 1};
  return values(q.xyz() / q.w);
}

inline double side_of(const double* plane, const double* p) { return dot(vec(plane), vec(p)) + plane[3]; }

class Random {
 public:
  double number(double low, double high) { return low + (high - low) * (static_cast<double>(engine_()) / 0x1p32); }
  Vec3d point() { return {number(-5, 5), number(-5, 5), number(-5, 5)}; }
  V4 plane() { return {number(-2, 2), number(-2, 2), number(-2, 2), number(-5, 5)}; }

  Mat4d affine() {
    const Mat4d shift = math::translation(point()), turn = rotation();
    return shift * turn * math::scaling({number(0.5, 2), number(0.5, 2), number(-2, -0.5)}) * rotation();
  }

  Mat4d rotation() {
    const double degrees = number(-180, 180);
    return math::rotation(degrees, point());
  }

  PinholeQuaternion turn() {
    const math::Vec4d v = {number(-1, 1), number(-1, 1), number(-1, 1), number(-1, 1)};
    const auto [x, y, z, w] = v * (1 / std::sqrt(dot(v, v)));
    return {x, y, z, w};
  }

 private:
  std::mt19937 engine_{6};
};

constexpr int kTrials = 200;

}  // namespace pinhole::tests
