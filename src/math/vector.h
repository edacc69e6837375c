// Vectors of three and four numbers.
#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

namespace pinhole::math {

template <class T>
struct Vector3 {
  T x, y, z;

  friend bool operator==(const Vector3&, const Vector3&) = default;
  friend constexpr Vector3 operator+(Vector3 a, Vector3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend constexpr Vector3 operator-(Vector3 a, Vector3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  friend constexpr Vector3 operator-(Vector3 a) { return {-a.x, -a.y, -a.z}; }
  friend constexpr Vector3 operator*(Vector3 a, T s) { return {a.x * s, a.y * s, a.z * s}; }
  friend constexpr Vector3 operator/(Vector3 a, T s) { return {a.x / s, a.y / s, a.z / s}; }
};

// A homogeneous point (w = 1), a direction (w = 0), a plane or a colour.
template <class T>
struct alignas(16) Vector4 {
  T x, y, z, w;

  constexpr Vector3<T> xyz() const { return {x, y, z}; }
  T* data() { return reinterpret_cast<T*>(this); }
  const T* data() const { return reinterpret_cast<const T*>(this); }
  T& operator[](int i) { return data()[i]; }
  const T& operator[](int i) const { return data()[i]; }

  friend bool operator==(const Vector4&, const Vector4&) = default;
  friend constexpr Vector4 operator+(Vector4 a, Vector4 b) { return {a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w}; }
  friend constexpr Vector4 operator-(Vector4 a, Vector4 b) { return {a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w}; }
  friend constexpr Vector4 operator*(Vector4 a, T s) { return {a.x * s, a.y * s, a.z * s, a.w * s}; }
};

using Vec3 = Vector3<float>;
using Vec4 = Vector4<float>;
using Vec3d = Vector3<double>;
using Vec4d = Vector4<double>;

// Unlike ==, this tells 0 from -0, and finds a NaN equal to itself.
inline bool same_bits(const Vec4& a, const Vec4& b) {
  using Halves = std::array<uint64_t, 2>;
  const auto first = std::bit_cast<Halves>(a), second = std::bit_cast<Halves>(b);
  return first[0] == second[0] && first[1] == second[1];
}

template <class T>
constexpr T dot(Vector3<T> a, Vector3<T> b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

template <class T>
constexpr T dot(Vector4<T> a, Vector4<T> b) {
  return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
}

template <class T>
constexpr Vector3<T> cross(Vector3<T> a, Vector3<T> b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

template <class T>
T length(Vector3<T> a) {
  return std::sqrt(dot(a, a));
}

// The zero vector stays as it is.
template <class T>
Vector3<T> unit(Vector3<T> a) {
  const T size = length(a);
  return size > 0 ? a / size : a;
}

// Clamps to [low, high]; NaN becomes `low`.
template <class T>
constexpr T clamp(T value, T low, T high) {
  return value > low ? (value < high ? value : high) : low;
}

template <class T>
constexpr T saturate(T value) {
  return clamp<T>(value, 0, 1);
}

template <class T>
constexpr Vector4<T> saturate(Vector4<T> a) {
  return {saturate(a.x), saturate(a.y), saturate(a.z), saturate(a.w)};
}

}  // namespace pinhole::math
