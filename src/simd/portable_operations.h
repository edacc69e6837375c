// Where Highway's plain C++ does not do as processors do. This overload is more specialised than its own, and so is
// chosen.
#pragma once

#include <hwy/highway.h>

namespace hwy::HWY_NAMESPACE {

// In Highway 1.4, a division by zero gives zero.
HWY_API Vec128<float> operator/(Vec128<float> dividend, Vec128<float> divisor) {
  for (int lane = 0; lane < 4; ++lane) dividend.raw[lane] /= divisor.raw[lane];
  return dividend;
}

}  // namespace hwy::HWY_NAMESPACE
