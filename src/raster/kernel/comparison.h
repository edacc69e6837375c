// The eight comparisons of the alpha, stencil, depth and shadow tests, with no branch among them.
#pragma once

#include "raster/sampler.h"
#include "simd/simd.h"

PINHOLE_BEGIN_KERNEL(raster)

// Each comparison passes one range of d = incoming - stored, if the range may wrap around: GL_LESS the negative
// numbers, and GL_NOTEQUAL all from 1 round to -1. So each is
//
//   unsigned(d - first) < count
//
// with the sign bit added to both sides, since SIMD compares signed numbers. Operands have at most 30 bits.
class Comparison {
 public:
  struct Range {
    uint32_t first, count;

    bool holds(uint32_t difference) const { return difference - first < count; }
  };

  static Range range_of(Compare compare) {
    constexpr uint32_t kMany = 1 << 30;
    // Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual, Always.
    static constexpr Range kRanges[] = {{0, 0},     {-kMany, kMany}, {0, 1},     {-kMany, kMany + 1},
                                        {1, kMany}, {1, ~0u},        {0, kMany}, {-kMany, 2 * kMany}};
    return kRanges[static_cast<int>(compare)];
  }

  PINHOLE_INLINE explicit Comparison(Compare compare) {
    constexpr uint32_t kSignBit = 1u << 31;
    const Range range = range_of(compare);
    bias_ = splat(kSignBit - range.first);
    limit_ = splat(kSignBit + range.count);
  }

  PINHOLE_INLINE Mask operator()(I32 incoming, I32 stored) const {
    return BitCast(kI32, BitCast(kU32, incoming - stored) + BitCast(kU32, bias_)) < limit_;
  }

 private:
  I32 bias_, limit_;
};

// As DepthFormat::encode, for a depth that is already multiplied by the format's scale.
PINHOLE_INLINE I32 to_depth(F32 scaled, DepthFormat format) {
  if (format.is_float()) return BitCast(kI32, saturate(scaled));
  return nearest(clamp(scaled, 0.0f, DepthFormat().scale()));
}

PINHOLE_END_KERNEL
