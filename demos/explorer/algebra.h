// Vectors and matrices as values. The viewing toolkit does all the matrices' arithmetic.
#pragma once

#include <GL/pinhole_view.h>

#include <cmath>

namespace pinhole::explorer {

struct Vec3d {
  double x, y, z;

  static Vec3d from(const double* v) { return {v[0], v[1], v[2]}; }
  double* data() { return reinterpret_cast<double*>(this); }

  bool operator==(const Vec3d&) const = default;
  Vec3d operator+(Vec3d other) const { return {x + other.x, y + other.y, z + other.z}; }
  Vec3d operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
  Vec3d operator/(double divisor) const { return {x / divisor, y / divisor, z / divisor}; }
  Vec3d operator-() const { return *this * -1; }
  Vec3d operator-(Vec3d other) const { return *this + -other; }
};

inline double dot(Vec3d a, Vec3d b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline Vec3d cross(Vec3d a, Vec3d b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
inline double length(Vec3d v) { return std::sqrt(dot(v, v)); }
inline Vec3d unit(Vec3d v) { return length(v) > 0 ? v / length(v) : v; }

// A point (w = 1), a direction (w = 0) or a plane.
struct Vec4d {
  double x, y, z, w;

  static Vec4d from(const double* v) { return {v[0], v[1], v[2], v[3]}; }
  double* data() { return reinterpret_cast<double*>(this); }
  Vec3d xyz() const { return {x, y, z}; }
};

inline Vec4d as_point(Vec3d p) { return {p.x, p.y, p.z, 1}; }
inline Vec4d as_direction(Vec3d d) { return {d.x, d.y, d.z, 0}; }

struct Mat4d {
  Vec4d columns[4] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};

  // What a function of the toolkit makes of these arguments: the identity, if it refuses them.
  static Mat4d of(auto function, auto... arguments) {
    Mat4d m;
    function(arguments..., m.data());
    return m;
  }
  static Mat4d translation(Vec3d by) { return of(pinholeTranslation, by.x, by.y, by.z); }
  static Mat4d scaling(Vec3d by) { return of(pinholeScaling, by.x, by.y, by.z); }
  static Mat4d rotation(double degrees, Vec3d axis) { return of(pinholeRotation, degrees, axis.x, axis.y, axis.z); }
  static Mat4d look_at(Vec3d eye, Vec3d centre, Vec3d up) {
    return of(pinholeReferenceView, eye.data(), (eye - centre).data(), up.data());
  }
  // The parallel projection of what lies within these distances of the origin.
  static Mat4d box(Vec3d half) { return of(pinholeOrtho, -half.x, half.x, -half.y, half.y, -half.z, half.z); }

  double* data() { return reinterpret_cast<double*>(this); }
  const double* data() const { return reinterpret_cast<const double*>(this); }
  double& operator()(int row, int column) { return data()[4 * column + row]; }
  double operator()(int row, int column) const { return data()[4 * column + row]; }

  Mat4d operator*(const Mat4d& other) const { return of(pinholeMultiplyMatrices, data(), other.data()); }
  Vec4d operator*(Vec4d v) const {
    pinholeTransformVector(data(), v.data(), v.data());
    return v;
  }
};

// The identity, if the matrix is singular.
inline Mat4d inverse(const Mat4d& m) { return Mat4d::of(pinholeInvertMatrix, m.data()); }

inline Vec3d turned(const Mat4d& m, Vec3d direction) { return (m * as_direction(direction)).xyz(); }
inline Vec3d moved(const Mat4d& m, Vec3d p) {
  const Vec4d q = m * as_point(p);
  return q.xyz() / q.w;
}

// (cos, sin, 0). Unlike the C library's, the toolkit's are the same on every machine.
inline Vec3d on_circle(double degrees) { return Mat4d::rotation(degrees, {0, 0, 1}).columns[0].xyz(); }

}  // namespace pinhole::explorer
