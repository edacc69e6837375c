// Whole numbers that stand for fractions.
#pragma once

#include <limits>
#include <type_traits>

namespace pinhole::math {

// A colour or normal component as a number from -1 or 0 to 1 (OpenGL 1.5 table 2.9).
template <class T>
constexpr float normalized(T value) {
  using Real = std::conditional_t<(sizeof(T) < 4), float, double>;
  constexpr auto kMost = static_cast<Real>(std::numeric_limits<T>::max());
  if constexpr (std::is_floating_point_v<T>) {
    return static_cast<float>(value);
  } else if constexpr (std::is_signed_v<T>) {
    return static_cast<float>((2 * static_cast<Real>(value) + 1) / (2 * kMost + 1));
  } else {
    return static_cast<float>(static_cast<Real>(value) / kMost);
  }
}

}  // namespace pinhole::math
