// Sine and cosine that give the same bits on every machine, which the C library's do not.
#pragma once

#include <cmath>
#include <numbers>

namespace pinhole::math {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;

struct SinCos {
  double sin, cos;
};

// Exact at multiples of 90 degrees.
inline SinCos sin_cos_degrees(double degrees) {
  if (!std::isfinite(degrees)) return {NAN, NAN};
  if (std::abs(degrees) > 1e9) degrees = std::fmod(degrees, 360);
  const int quarters = static_cast<int>(degrees / 90 + (degrees < 0 ? -0.5 : 0.5));
  const double x = (degrees - 90.0 * quarters) * kRadiansPerDegree, square = x * x;

  // Taylor's series: within an eighth of a turn, the first term left out is below a double's precision.
  double s = 1, c = 1;
#pragma GCC unroll 8
  for (int n = 16; n > 0; n -= 2) {
    s = 1 - s * (square * (1.0 / (n * (n + 1))));
    c = 1 - c * (square * (1.0 / (n * (n - 1))));
  }
  s *= x;
  switch (quarters & 3) {
    case 0: return {s, c};
    case 1: return {c, 0 - s};
    case 2: return {0 - s, -c};
    default: return {-c, s};
  }
}

}  // namespace pinhole::math
