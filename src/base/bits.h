// Sets of small numbers, kept as the bits of a word.
#pragma once

#include <bit>
#include <cstdint>

namespace pinhole {

// `for (int i : EachBit(set))` visits the members in rising order.
class EachBit {
 public:
  constexpr explicit EachBit(uint64_t bits) : bits_(bits) {}

  constexpr EachBit begin() const { return *this; }
  constexpr EachBit end() const { return EachBit(0); }
  constexpr int operator*() const { return std::countr_zero(bits_); }
  constexpr void operator++() { bits_ &= bits_ - 1; }
  constexpr bool operator==(const EachBit&) const = default;

 private:
  uint64_t bits_;
};

}  // namespace pinhole
