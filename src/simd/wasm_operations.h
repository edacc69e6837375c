// Highway 1.0 emulates some operations that WebAssembly has as single instructions. These overloads are more
// specialised than its own, and so are chosen.
#pragma once

#include <hwy/highway.h>

namespace hwy::HWY_NAMESPACE {

#define PINHOLE_WASM_LOOKUP(T)                                          \
  HWY_API Vec128<T> TableLookupBytes(Vec128<T> bytes, Vec128<T> from) { \
    return Vec128<T>{wasm_i8x16_swizzle(bytes.raw, from.raw)};          \
  }                                                                     \
  HWY_API Vec128<T> TableLookupBytesOr0(Vec128<T> bytes, Vec128<T> from) { return TableLookupBytes(bytes, from); }
PINHOLE_WASM_LOOKUP(int32_t)
PINHOLE_WASM_LOOKUP(uint8_t)
#undef PINHOLE_WASM_LOOKUP

HWY_API bool AllFalse(Full128<int32_t> /*tag*/, Mask128<int32_t> mask) { return !wasm_v128_any_true(mask.raw); }

// Clang 14 makes a vector of the count, moves that out of a loop, and then shifts each lane by itself.
HWY_API Vec128<int32_t> ShiftRightSame(Vec128<int32_t> values, int bits) {
  asm volatile("" : "+r"(bits));
  return Vec128<int32_t>{wasm_i32x4_shr(values.raw, bits)};
}

}  // namespace hwy::HWY_NAMESPACE
