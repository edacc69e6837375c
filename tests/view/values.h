// Values that pass as the toolkit's arrays, compare within rounding, and can be drawn at random.
#pragma once

#include <GL/pinhole_view.h>

#include <algorithm>
#include <cmath>
#include <ostream>
#include <random>

#include "support/catch.h"

#define REQUIRE_OK(...) REQUIRE((__VA_ARGS__) == PINHOLE_VIEW_OK)

namespace pinhole::tests {

// Their arithmetic is done here, so that the toolkit is not its own judge.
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

  friend Values operator+(Values a, const Values& b) {
    for (int i = 0; i < N; ++i) a.at[i] += b.at[i];
    return a;
  }
  friend Values operator*(Values a, double factor) {
    for (double& x : a.at) x *= factor;
    return a;
  }
  friend Values operator/(const Values& a, double divisor) { return a * (1 / divisor); }
  friend Values operator-(const Values& a) { return a * -1; }
  friend Values operator-(const Values& a, const Values& b) { return a + -b; }

  friend double dot(const Values& a, const Values& b) {
    double sum = 0;
    for (int i = 0; i < N; ++i) sum += a.at[i] * b.at[i];
    return sum;
  }
  friend double length(const Values& a) { return std::sqrt(dot(a, a)); }
  friend Values unit(const Values& a) { return a / length(a); }

  friend bool operator==(const Values& a, const Values& b) { return a.distance(b) < 1e-9; }
  friend std::ostream& operator<<(std::ostream& out, const Values& values) {
    for (const double x : values.at) out << x << ' ';
    return out;
  }
};

using V3 = Values<3>;
using V4 = Values<4>;
using Matrix = Values<16>;

constexpr Matrix kIdentity = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

inline V3 vec(const double* v) { return {v[0], v[1], v[2]}; }
inline V4 values(PinholeQuaternion q) { return {q.x, q.y, q.z, q.w}; }
inline PinholeLine line(V3 p, V3 d) { return {{p[0], p[1], p[2]}, {d[0], d[1], d[2]}}; }
inline Approx about(double x, double margin = 1e-9) { return Approx(x).epsilon(0).margin(margin); }

inline V3 cross(V3 a, V3 b) {
  V3 product;
  for (int i = 0; i < 3; ++i) product[i] = a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3];
  return product;
}

// A matrix times a vector, or times each column of another.
template <int N>
Values<N> operator*(const Matrix& m, const Values<N>& columns) {
  Values<N> product;
  for (int i = 0; i < N; ++i) {
    for (int k = 0; k < 4; ++k) product[i] += m[4 * k + i % 4] * columns[i - i % 4 + k];
  }
  return product;
}

inline Matrix from_rows(V4 a, V4 b, V4 c, V4 d) {
  const V4 rows[] = {a, b, c, d};
  Matrix m;
  for (int i = 0; i < 16; ++i) m[i] = rows[i % 4][i / 4];
  return m;
}

inline Matrix in_floats(Matrix m) {
  for (double& x : m.at) x = static_cast<float>(x);
  return m;
}

inline V3 moved(const Matrix& m, V3 p) {
  const V4 q = m * V4{p[0], p[1], p[2], 1};
  return vec(q) / q[3];
}

inline V4 plane_through(V3 point, V3 normal) { return {normal[0], normal[1], normal[2], -dot(normal, point)}; }
inline double side_of(const double* plane, const double* p) { return dot(vec(plane), vec(p)) + plane[3]; }

// The plain builders, which builders.cpp holds to OpenGL and to worked values.
inline Matrix built(auto builder, auto... arguments) {
  Matrix m;
  REQUIRE_OK(builder(arguments..., m));
  return m;
}

inline Matrix translation(V3 by) { return built(pinholeTranslation, by[0], by[1], by[2]); }
inline Matrix scaling(V3 by) { return built(pinholeScaling, by[0], by[1], by[2]); }
inline Matrix rotation(double degrees, V3 axis) { return built(pinholeRotation, degrees, axis[0], axis[1], axis[2]); }
inline Matrix ortho(auto... bounds) { return built(pinholeOrtho, bounds...); }
inline Matrix frustum(auto... bounds) { return built(pinholeFrustum, bounds...); }
inline Matrix perspective(auto... lens) { return built(pinholePerspective, lens...); }

inline Matrix look_at(V3 eye, V3 centre, V3 up) {
  const V3 w = unit(eye - centre), u = unit(cross(up, w));
  return from_rows(plane_through(eye, u), plane_through(eye, cross(w, u)), plane_through(eye, w), {0, 0, 0, 1});
}

class Random {
 public:
  double number(double low, double high) { return low + (high - low) * (static_cast<double>(engine_()) / 0x1p32); }
  V3 point() { return {number(-5, 5), number(-5, 5), number(-5, 5)}; }
  V4 plane() { return {number(-2, 2), number(-2, 2), number(-2, 2), number(-5, 5)}; }

  Matrix affine() {
    const Matrix shift = translation(point()), turn = rotation();
    const Matrix stretch = scaling({number(0.5, 2), number(0.5, 2), number(-2, -0.5)});
    return shift * turn * stretch * rotation();
  }

  Matrix rotation() {
    const double degrees = number(-180, 180);
    return tests::rotation(degrees, point());
  }

  PinholeQuaternion turn() {
    const V4 q = unit(V4{number(-1, 1), number(-1, 1), number(-1, 1), number(-1, 1)});
    return {q[0], q[1], q[2], q[3]};
  }

 private:
  std::mt19937 engine_{6};
};

constexpr int kTrials = 200;

}  // namespace pinhole::tests
