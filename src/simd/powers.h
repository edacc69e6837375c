// Exponentials and logarithms as polynomials, which give the same bits on every target.
#pragma once

#include "simd/simd.h"

HWY_BEFORE_NAMESPACE();
namespace pinhole::simd::PINHOLE_SIMD_TARGET {

// 2^x, to about six digits, for x from -127 to 127.
PINHOLE_INLINE F32 exp2(F32 x) {
  const F32 shifted = x + splat(kRounder);
  const F32 f = x - (shifted - splat(kRounder));
  // Taylor's series of e^(f ln 2), for |f| <= 1/2. In pairs of terms, which need not wait for each other.
  const auto pair = [&](float constant, float linear) PINHOLE_LAMBDA { return splat(constant) + splat(linear) * f; };
  const F32 square = f * f;
  const F32 sum = (pair(1.0f, 0.69314718f) + pair(0.24022651f, 5.5504109e-2f) * square) +
                  (pair(9.6181291e-3f, 1.3333558e-3f) + splat(1.5403530e-4f) * square) * (square * square);
  return sum * BitCast(kF32, hn::ShiftLeft<23>(BitCast(kI32, shifted) + splat(127)));
}

// For x > 0, to about six digits.
PINHOLE_INLINE F32 log2(F32 x) {
  constexpr int32_t kHalfRootTwo = 0x3F3504F3;
  const I32 exponent = hn::ShiftRight<23>(BitCast(kI32, x) - splat(kHalfRootTwo));
  const F32 mantissa = BitCast(kF32, BitCast(kI32, x) - hn::ShiftLeft<23>(exponent));
  const F32 t = (mantissa - splat(1.0f)) / (mantissa + splat(1.0f)), square = t * t;
  // The series of (2 / ln 2) atanh t.
  const F32 low = splat(2.88539008f) + splat(0.96179669f) * square,
            high = splat(0.57707802f) + splat(0.41219858f) * square;
  return (ConvertTo(kF32, exponent) + low * t) + high * (square * square * t);
}

// For base >= 0 and exponent >= 0, with 0^0 = 1. Results too small to see are 0, which spares slow denormals later.
PINHOLE_INLINE F32 power(F32 base, F32 exponent) {
  const F32 logarithm = select(less(splat(0.0f), base), log2(base), splat(-1e30f)) * exponent;
  return select(less(splat(-40.0f), logarithm), exp2(clamp(logarithm, -40.0f, 127.0f)), splat(0.0f));
}

}  // namespace pinhole::simd::PINHOLE_SIMD_TARGET
HWY_AFTER_NAMESPACE();
