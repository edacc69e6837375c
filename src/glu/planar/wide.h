// Long signed integers, for geometry that makes no rounding error.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace pinhole::glu {

// Two's complement. Arithmetic wraps round, so only a final result has to fit.
template <int kBits>
class Integer {
 public:
  Integer(int64_t value = 0) {
    limbs_.fill(value < 0 ? ~0u : 0);
    limbs_[0] = static_cast<uint32_t>(value);
    limbs_[1] = static_cast<uint32_t>(value >> 32);
  }

  template <int kFewerBits>
  Integer(const Integer<kFewerBits>& shorter) : Integer(shorter.sign()) {
    static_assert(kFewerBits < kBits);
    std::copy(shorter.limbs_.begin(), shorter.limbs_.end(), limbs_.begin());
  }

  int sign() const {
    if (limbs_.back() >> 31) return -1;
    return std::any_of(limbs_.begin(), limbs_.end(), [](uint32_t limb) { return limb != 0; });
  }

  // Right to within a few units in the last place.
  double approximate() const {
    if (sign() < 0) return -(Integer() - *this).approximate();
    double sum = 0;
    for (int i = kLimbs - 2; i >= 0; i -= 2) sum = sum * 0x1p64 + (limbs_[i + 1] * 0x1p32 + limbs_[i]);
    return sum;
  }

  friend Integer operator+(const Integer& a, const Integer& b) { return add(a, b, false); }
  friend Integer operator-(const Integer& a, const Integer& b) { return add(a, b, true); }

  friend Integer operator*(const Integer& a, const Integer& b) {
    Integer product;
    for (int i = 0; i < kLimbs; ++i) {
      uint64_t carry = 0;
      for (int j = 0; a.limbs_[i] && i + j < kLimbs; ++j) {
        carry += uint64_t{a.limbs_[i]} * b.limbs_[j] + product.limbs_[i + j];
        product.limbs_[i + j] = static_cast<uint32_t>(carry);
        carry >>= 32;
      }
    }
    return product;
  }

 private:
  template <int>
  friend class Integer;

  static constexpr int kLimbs = kBits / 32;

  static Integer add(const Integer& a, const Integer& b, bool negate_b) {
    Integer sum;
    uint64_t carry = negate_b;
    for (int i = 0; i < kLimbs; ++i) {
      carry += uint64_t{a.limbs_[i]} + (negate_b ? ~b.limbs_[i] : b.limbs_[i]);
      sum.limbs_[i] = static_cast<uint32_t>(carry);
      carry >>= 32;
    }
    return sum;
  }

  std::array<uint32_t, kLimbs> limbs_;
};

using Wide = Integer<512>;

}  // namespace pinhole::glu
