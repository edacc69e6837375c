// Between the C API's arrays and the maths' types, with the checks that keep NaNs from going either way.
#pragma once

#include <GL/pinhole_view.h>

#include <array>

#include "math/lines.h"
#include "math/quaternion.h"
#include "math/transforms.h"

namespace pinhole::view {

using math::Mat4d;
using math::Quaternion;
using math::Vec3d;
using math::Vec4d;

inline std::array<double, 1> numbers(double x) { return {x}; }
inline std::array<double, 3> numbers(Vec3d v) { return {v.x, v.y, v.z}; }
inline std::array<double, 4> numbers(Vec4d v) { return {v.x, v.y, v.z, v.w}; }
inline std::array<double, 4> numbers(math::Plane p) { return {p.normal.x, p.normal.y, p.normal.z, p.offset}; }
inline std::array<double, 4> numbers(Quaternion q) { return {q.v.x, q.v.y, q.v.z, q.w}; }
inline std::array<double, 16> numbers(const Mat4d& m) {
  std::array<double, 16> all;
  std::copy_n(m.data(), all.size(), all.begin());
  return all;
}

template <class T>
bool is_finite(const T& value) {
  return std::ranges::all_of(numbers(value), [](double x) { return std::isfinite(x); });
}

// One call of the API. It reads the arguments and remembers the worst fault that it meets, so a function can be written
// as its formula: after a fault the arithmetic runs on to no effect, and nothing is written.
class Call {
 public:
  double number(double x) { return checked(x); }
  Vec3d point(const double* p) { return given(p) ? checked(Vec3d{p[0], p[1], p[2]}) : Vec3d{}; }
  Vec4d vector(const double* p) { return given(p) ? checked(Vec4d{p[0], p[1], p[2], p[3]}) : Vec4d{}; }
  Mat4d matrix(const double* p) { return given(p) ? checked(Mat4d::from_array(p)) : Mat4d{}; }
  Quaternion quaternion(const PinholeQuaternion* q);

  // These are scaled to unit length.
  Vec3d direction(const double* p) { return unit(point(p)); }
  Quaternion turn(const PinholeQuaternion* q) { return unit(quaternion(q)); }
  math::Line line(const PinholeLine* line);
  math::Plane plane(const double* p) { return unit(vector(p)); }

  // The matrix that takes NDC's square to a viewport.
  Mat4d viewport(const int* p);

  // Steps that some input makes degenerate.
  void require(bool condition) { fail_unless(condition, PINHOLE_VIEW_DEGENERATE); }
  Vec3d unit(Vec3d v);
  Quaternion unit(Quaternion q);
  math::Plane unit(Vec4d plane);
  Vec3d unit_normal(Vec3d a, Vec3d b);
  Mat4d inverse(const Mat4d& m);

  void require_valid(bool condition) { fail_unless(condition, PINHOLE_VIEW_INVALID); }
  void found(math::Count count);

  // Takes pairs of a value and where it goes, and writes all of them or none.
  template <class Value, class Out, class... More>
  PinholeViewStatus give(const Value& value, Out* out, const More&... more) {
    given(out);
    if (writable()) check_result(value);
    if constexpr (sizeof...(more) > 0) give(more...);
    if (out && writable()) write(value, out);
    return status_;
  }

 private:
  bool writable() const { return status_ == PINHOLE_VIEW_OK || status_ == PINHOLE_VIEW_MANY; }

  void fail_unless(bool condition, PinholeViewStatus fault) {
    if (!condition) status_ = std::max(status_, fault);
  }

  bool given(const void* pointer) {
    require_valid(pointer != nullptr);
    return pointer != nullptr;
  }

  template <class T>
  T checked(const T& value) {
    require_valid(is_finite(value));
    return value;
  }

  void check_result(const auto& value) { checked(value); }
  void check_result(const math::Line& line) { require_valid(is_finite(line.point) && is_finite(line.direction)); }
  template <size_t N>
  void check_result(const std::array<Vec4d, N>& rows) {
    for (const Vec4d& row : rows) checked(row);
  }

  // Adding 0 turns -0, which prints badly, into 0.
  static void write(const auto& value, double* out) {
    for (const double x : numbers(value)) *out++ = x + 0.0;
  }
  static void write(int count, int* out) { *out = count; }
  static void write(Quaternion q, PinholeQuaternion* out) { *out = {q.v.x + 0.0, q.v.y + 0.0, q.v.z + 0.0, q.w + 0.0}; }
  static void write(const math::Line& line, PinholeLine* out) {
    write(line.point, out->point);
    write(line.direction, out->direction);
  }
  template <size_t N>
  static void write(const std::array<Vec4d, N>& rows, double (*out)[4]) {
    for (const Vec4d& row : rows) write(row, *out++);
  }

  PinholeViewStatus status_ = PINHOLE_VIEW_OK;
};

// The norm of a quaternion whose square may overflow or underflow.
inline double norm(Quaternion q) { return math::magnitude({math::magnitude(q.v), q.w, 0}); }

// The upper 3x3, in an otherwise identity matrix.
inline Mat4d linear_part(Mat4d m) {
  for (int i = 0; i < 3; ++i) m(3, i) = m(i, 3) = 0;
  m(3, 3) = 1;
  return m;
}

inline Mat4d rotation_x(double degrees) { return math::rotation(degrees, {1, 0, 0}); }
inline Mat4d rotation_y(double degrees) { return math::rotation(degrees, {0, 1, 0}); }
inline Mat4d rotation_z(double degrees) { return math::rotation(degrees, {0, 0, 1}); }

}  // namespace pinhole::view
