// A signed integer of 512 bits, for geometry that makes no rounding error.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace pinhole::glu {

// Two's complement. Arithmetic wraps round, so only a final result has to fit.
class Wide {
 public:
  Wide(__int128 value = 0) {
    limbs_.fill(value < 0 ? ~uint64_t{0} : 0);
    limbs_[0] = static_cast<uint64_t>(value);
    limbs_[1] = static_cast<uint64_t>(value >> 64);
  }

  int sign() const {
    if (limbs_.back() >> 63) return -1;
    return std::any_of(limbs_.begin(), limbs_.end(), [](uint64_t limb) { return limb != 0; });
  }

  // Right to within a few units in the last place.
  double approximate() const {
    if (sign() < 0) return -(Wide() - *this).approximate();
    double sum = 0;
    for (int i = kLimbs - 1; i >= 0; --i) sum = sum * 0x1p64 + static_cast<double>(limbs_[i]);
    return sum;
  }

  friend Wide operator+(const Wide& a, const Wide& b) { return add(a, b, false); }
  friend Wide operator-(const Wide& a, const Wide& b) { return add(a, b, true); }

  friend Wide operator*(const Wide& a, const Wide& b) {
    Wide product;
    for (int i = 0; i < kLimbs; ++i) {
      Double carry = 0;
      for (int j = 0; i + j < kLimbs; ++j) {
        carry += Double{a.limbs_[i]} * b.limbs_[j] + product.limbs_[i + j];
        product.limbs_[i + j] = static_cast<uint64_t>(carry);
        carry >>= 64;
      }
    }
    return product;
  }

 private:
  using Double = unsigned __int128;
  static constexpr int kLimbs = 8;

  static Wide add(const Wide& a, const Wide& b, bool negate_b) {
    Wide sum;
    Double carry = negate_b;
    for (int i = 0; i < kLimbs; ++i) {
      carry += Double{a.limbs_[i]} + (negate_b ? ~b.limbs_[i] : b.limbs_[i]);
      sum.limbs_[i] = static_cast<uint64_t>(carry);
      carry >>= 64;
    }
    return sum;
  }

  std::array<uint64_t, kLimbs> limbs_;
};

}  // namespace pinhole::glu
