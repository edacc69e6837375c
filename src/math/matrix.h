// 4x4 matrices that act on column vectors, stored column by column as OpenGL stores them.
#pragma once

#include <optional>

#include "math/vector.h"

namespace pinhole::math {

template <class T>
struct Matrix4 {
  Vector4<T> columns[4] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};

  // For writing a matrix down as a book prints it.
  static Matrix4 from_rows(Vector4<T> a, Vector4<T> b, Vector4<T> c, Vector4<T> d) {
    return {{{a.x, b.x, c.x, d.x}, {a.y, b.y, c.y, d.y}, {a.z, b.z, c.z, d.z}, {a.w, b.w, c.w, d.w}}};
  }

  template <class U>
  static Matrix4 from_array(const U* values) {
    Matrix4 m;
    for (int i = 0; i < 16; ++i) m.data()[i] = static_cast<T>(values[i]);
    return m;
  }

  template <class U>
  Matrix4<U> as() const {
    return Matrix4<U>::from_array(data());
  }

  T* data() { return reinterpret_cast<T*>(this); }
  const T* data() const { return reinterpret_cast<const T*>(this); }
  T& operator()(int row, int column) { return columns[column][row]; }
  T operator()(int row, int column) const { return columns[column][row]; }
  Vector4<T> row(int i) const { return {columns[0][i], columns[1][i], columns[2][i], columns[3][i]}; }

  friend bool operator==(const Matrix4&, const Matrix4&) = default;

  friend Vector4<T> operator*(const Matrix4& m, Vector4<T> v) {
    return m.columns[0] * v.x + m.columns[1] * v.y + m.columns[2] * v.z + m.columns[3] * v.w;
  }

  friend Matrix4 operator*(const Matrix4& a, const Matrix4& b) {
    return {{a * b.columns[0], a * b.columns[1], a * b.columns[2], a * b.columns[3]}};
  }
};

using Mat4 = Matrix4<float>;
using Mat4d = Matrix4<double>;

template <class T>
Matrix4<T> transpose(const Matrix4<T>& m) {
  return {{m.row(0), m.row(1), m.row(2), m.row(3)}};
}

// Nothing if the matrix is singular.
template <class T>
std::optional<Matrix4<T>> inverse(const Matrix4<T>& m) {
  // Cofactors, from the 2x2 minors of the left and of the right pair of columns.
  const Vector3<T> a = m.columns[0].xyz(), b = m.columns[1].xyz(), c = m.columns[2].xyz(), d = m.columns[3].xyz();
  const Vector4<T> bottom = m.row(3);
  const Vector3<T> ab = cross(a, b), left = a * bottom.y - b * bottom.x;
  const Vector3<T> cd = cross(c, d), right = c * bottom.w - d * bottom.z;
  const T scale = 1 / (dot(ab, right) + dot(cd, left));
  if (!std::isfinite(scale) || scale == 0) return std::nullopt;
  const auto row = [scale](Vector3<T> v, T w) { return Vector4<T>{v.x, v.y, v.z, w} * scale; };
  return Matrix4<T>::from_rows(row(cross(b, right) + cd * bottom.y, -dot(b, cd)),  //
                               row(cross(right, a) - cd * bottom.x, dot(a, cd)),   //
                               row(cross(d, left) + ab * bottom.w, -dot(d, ab)),   //
                               row(cross(left, c) - ab * bottom.z, dot(c, ab)));
}

// The inverse transpose of the upper 3x3, which carries normals. Nothing if that is singular.
template <class T>
std::optional<Matrix4<T>> normal_matrix(const Matrix4<T>& m) {
  const Vector3<T> a = m.columns[0].xyz(), b = m.columns[1].xyz(), c = m.columns[2].xyz();
  const T scale = 1 / dot(a, cross(b, c));
  if (!std::isfinite(scale) || scale == 0) return std::nullopt;
  const auto column = [scale](Vector3<T> v) { return Vector4<T>{v.x * scale, v.y * scale, v.z * scale, 0}; };
  return Matrix4<T>{{column(cross(b, c)), column(cross(c, a)), column(cross(a, b)), {0, 0, 0, 1}}};
}

// The plane that `plane` becomes when its points are moved by `m`. Nothing if `m` is singular.
template <class T>
std::optional<Vector4<T>> transform_plane(const Matrix4<T>& m, Vector4<T> plane) {
  const auto inverted = inverse(m);
  if (!inverted) return std::nullopt;
  return transpose(*inverted) * plane;
}

}  // namespace pinhole::math
