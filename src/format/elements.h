// The numbers that a program's pixels are made of: loading, storing and scaling them.
#pragma once

#include <algorithm>
#include <cstring>
#include <limits>
#include <type_traits>

#include "format/client_image.h"
#include "math/vector.h"

namespace pinhole::format {

// The elements of a row, which need not be aligned.
template <class T>
class Elements {
 public:
  using Type = T;

  explicit Elements(const ClientRow& row) : bytes_(row.bytes), swap_(row.swap_bytes) {}

  T get(size_t i) const {
    T value;
    std::memcpy(&value, bytes_ + i * sizeof(T), sizeof(T));
    if (swap_) reverse(reinterpret_cast<uint8_t*>(&value));
    return value;
  }

  void set(size_t i, T value) const {
    std::memcpy(bytes_ + i * sizeof(T), &value, sizeof(T));
    if (swap_) reverse(bytes_ + i * sizeof(T));
  }

 private:
  static void reverse(uint8_t* element) { std::reverse(element, element + sizeof(T)); }

  uint8_t* bytes_;
  bool swap_;
};

// Calls `action` with the row's elements, for an unsigned or a packed type.
template <class Action>
void with_unsigned_elements(const ClientRow& row, Action action) {
  switch (row.format.element_bytes) {
    case 1: return action(Elements<GLubyte>(row));
    case 2: return action(Elements<GLushort>(row));
    default: return action(Elements<GLuint>(row));
  }
}

// The same for any type but GL_BITMAP.
template <class Action>
void with_elements(const ClientRow& row, Action action) {
  switch (row.format.type) {
    case GL_BYTE: return action(Elements<GLbyte>(row));
    case GL_SHORT: return action(Elements<GLshort>(row));
    case GL_INT: return action(Elements<GLint>(row));
    case GL_FLOAT_32_UNSIGNED_INT_24_8_REV:
    case GL_FLOAT: return action(Elements<GLfloat>(row));
    default: return with_unsigned_elements(row, action);
  }
}

// OpenGL 1.5 table 2.9, with the precision that depths need.
template <class T>
double fraction_of(T element) {
  constexpr double kMost = std::numeric_limits<T>::max();
  if constexpr (std::is_floating_point_v<T>) return element;
  return std::is_signed_v<T> ? (2.0 * element + 1) / (2 * kMost + 1) : element / kMost;
}

// Table 4.7, after clamping to [0, 1], and to the nearest.
template <class T>
T element_of(double fraction) {
  constexpr double kMost = std::numeric_limits<T>::max();
  fraction = math::saturate(fraction);
  if constexpr (std::is_floating_point_v<T>) return static_cast<T>(fraction);
  return static_cast<T>(std::is_signed_v<T> ? fraction * (kMost + 0.5) : fraction * kMost + 0.5);
}

}  // namespace pinhole::format
