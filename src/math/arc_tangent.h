// An arc tangent that gives the same bits on every machine, which the C library's does not.
#pragma once

#include "math/angle.h"

namespace pinhole::math {

// The angle from +x to (x, y), from -180 to 180. Exact at multiples of 45 degrees, and 0 at the origin.
inline double atan2_degrees(double y, double x) {
  const double across = std::abs(x), up = std::abs(y);
  if (across == 0 && up == 0) return 0;
  const bool steep = up > across;
  const double slope = steep ? across / up : up / across;

  // Measured from the nearer of 0 and 45 degrees, the first term left out of Gregory's series is below a double's
  // precision.
  const bool diagonal = slope > std::numbers::sqrt2 - 1;
  const double t = diagonal ? (slope - 1) / (slope + 1) : slope;
  double sum = 0;
  for (int n = 41; n > 0; n -= 2) sum = 1.0 / n - sum * (t * t);

  double degrees = (diagonal ? 45 : 0) + sum * t / kRadiansPerDegree;
  if (steep) degrees = 90 - degrees;
  if (x < 0) degrees = 180 - degrees;
  return y < 0 ? -degrees : degrees;
}

}  // namespace pinhole::math
