// Vectors for the kernels, on the one target that this file is being compiled for.
//
// Only operations that give the same bits on every target belong in a kernel: nothing fused, nothing approximate, and
// no result that depends on which lanes share a vector.
#pragma once

#define HWY_BASELINE_TARGETS PINHOLE_HWY_TARGET
#define HWY_COMPILE_ONLY_STATIC
#define HWY_DISABLE_PCLMUL_AES
#define HWY_BROKEN_TARGETS 0  // it distrusts AVX2 on 32-bit x86
#define HWY_BROKEN_EMU128 0   // tests/determinism shows that it is not
#define HWY_IS_DEBUG_BUILD 0  // its assertions abort, and need its library
#include <hwy/highway.h>

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <type_traits>

#if HWY_TARGET == HWY_WASM
#include "simd/wasm_operations.h"
#elif HWY_TARGET == HWY_EMU128
#include "simd/portable_operations.h"
#endif

// Kernel code stands between these two, after all includes. Highway's pragmas come last, since GCC 16 drops whatever
// follows them in a macro.
#define PINHOLE_BEGIN_KERNEL(room)                      \
  namespace pinhole::room::PINHOLE_SIMD_TARGET {        \
  using namespace ::pinhole::simd::PINHOLE_SIMD_TARGET; \
  HWY_BEFORE_NAMESPACE();
#define PINHOLE_END_KERNEL \
  }                        \
  HWY_AFTER_NAMESPACE();

// Vectors stay in registers only within one function. The portable target's are arrays, and forcing all its code into
// one function would only make it slow to compile.
#if HWY_TARGET == HWY_EMU128
#define PINHOLE_INLINE inline
#define PINHOLE_LAMBDA
#else
#define PINHOLE_INLINE inline __attribute__((always_inline))
#define PINHOLE_LAMBDA __attribute__((always_inline)) HWY_ATTR
#endif

HWY_BEFORE_NAMESPACE();
namespace pinhole::simd::PINHOLE_SIMD_TARGET {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::ScalableTag<float> kF32;
constexpr hn::ScalableTag<int32_t> kI32;
constexpr hn::ScalableTag<uint32_t> kU32;
constexpr hn::ScalableTag<int16_t> kI16;
constexpr hn::ScalableTag<uint16_t> kU16;
constexpr hn::ScalableTag<int64_t> kI64;
constexpr hn::ScalableTag<uint64_t> kU64;
constexpr hn::ScalableTag<int8_t> kI8;
constexpr int kLanes = hn::MaxLanes(kF32);

using F32 = hn::Vec<decltype(kF32)>;
using I32 = hn::Vec<decltype(kI32)>;
using I16 = hn::Vec<decltype(kI16)>;
using Mask = hn::Mask<decltype(kI32)>;

// Four lanes on every target.
constexpr hn::FixedTag<float, 4> kF32x4;
constexpr hn::FixedTag<int32_t, 4> kI32x4;
using F32x4 = hn::Vec<decltype(kF32x4)>;
using I32x4 = hn::Vec<decltype(kI32x4)>;

PINHOLE_INLINE F32 splat(float value) { return Set(kF32, value); }
PINHOLE_INLINE I32 splat(int32_t value) { return Set(kI32, value); }
PINHOLE_INLINE I32 splat(uint32_t value) { return Set(kI32, static_cast<int32_t>(value)); }

PINHOLE_INLINE F32 load(const float* from) { return LoadU(kF32, from); }
PINHOLE_INLINE I32 load(const int32_t* from) { return LoadU(kI32, from); }
PINHOLE_INLINE I32 load(const uint32_t* from) { return BitCast(kI32, LoadU(kU32, from)); }

// Highway's stores may alias anything, so the compiler would read every other value again after each.
template <class Vector, class T>
PINHOLE_INLINE void store(Vector value, T* to) {
  static_assert(sizeof(T) == 4 && std::is_same_v<Vector, std::conditional_t<std::is_integral_v<T>, I32, F32>>);
#if HWY_TARGET == HWY_EMU128
  std::memcpy(to, &value, sizeof value);
#else
  typedef T Typed __attribute__((vector_size(sizeof value), aligned(4)));
  *reinterpret_cast<Typed*>(to) = reinterpret_cast<Typed>(value.raw);
#endif
}

// A byte for each lane.
template <class Byte>
PINHOLE_INLINE I32 load_bytes(const Byte* from) {
  return PromoteTo(kI32, LoadU(hn::Rebind<Byte, decltype(kI32)>(), from));
}

// A vector's lanes, for scalar code to read.
template <class T>
class Spilled {
 public:
  Spilled() = default;
  template <class Vector>
  PINHOLE_INLINE explicit Spilled(Vector value) {
    set(value);
  }

  template <class Vector>
  PINHOLE_INLINE void set(Vector value) {
    store(value, lanes_);
    asm("" : "+m"(lanes_));  // or the compiler picks the lanes out of the register, which is slower
  }
  PINHOLE_INLINE auto get() const { return load(lanes_); }
  T operator[](int lane) const { return lanes_[lane]; }

 private:
  alignas(sizeof(I32)) T lanes_[kLanes];
};

PINHOLE_INLINE Mask less(F32 a, F32 b) { return RebindMask(kI32, a < b); }
PINHOLE_INLINE Mask at_most(F32 a, F32 b) { return RebindMask(kI32, a <= b); }

PINHOLE_INLINE I32 select(Mask mask, I32 yes, I32 no) { return IfThenElse(mask, yes, no); }
PINHOLE_INLINE F32 select(Mask mask, F32 yes, F32 no) { return IfThenElse(RebindMask(kF32, mask), yes, no); }

// Bit by bit. Highway's IfVecThenElse is not that on every target: SSE4 and AVX2 look at each byte's top bit alone.
PINHOLE_INLINE I32 select_bits(I32 mask, I32 yes, I32 no) {
  return HWY_TARGET == HWY_AVX3 ? IfVecThenElse(mask, yes, no) : (mask & yes) | AndNot(mask, no);
}

// In each lane, the low half of one and the high half of the other.
PINHOLE_INLINE I16 join(I16 low, I16 high) {
#if HWY_TARGET == HWY_AVX2
  return I16{_mm256_blend_epi16(low.raw, high.raw, 0xAA)};
#elif HWY_TARGET == HWY_WASM
  return I16{wasm_i16x8_shuffle(low.raw, high.raw, 0, 9, 2, 11, 4, 13, 6, 15)};
#else
  return BitCast(kI16, select_bits(splat(0xFFFF), BitCast(kI32, low), BitCast(kI32, high)));
#endif
}

PINHOLE_INLINE I16 halves(I32 lanes) { return BitCast(kI16, lanes); }
PINHOLE_INLINE I32 lanes(I16 halves) { return BitCast(kI32, halves); }
PINHOLE_INLINE I16 splat16(int16_t value) { return Set(kI16, value); }

// Puts the low 16 bits of each argument into the two halves of a lane.
PINHOLE_INLINE I16 pair(I32 low, I32 high) { return join(halves(low), halves(hn::ShiftLeft<16>(high))); }

// As `pair`, but a value that does not fit becomes the nearest that does.
PINHOLE_INLINE I16 saturated_pair(I32 low, I32 high) {
#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_AVX3
  alignas(16) static constexpr int32_t kInterleave[] = {0x09080100, 0x0B0A0302, 0x0D0C0504, 0x0F0E0706};
#if HWY_TARGET == HWY_AVX2
  const I32 packed = {_mm256_packs_epi32(low.raw, high.raw)};
#else
  const I32 packed = {_mm512_packs_epi32(low.raw, high.raw)};
#endif
  return halves(TableLookupBytes(packed, LoadDup128(kI32, kInterleave)));
#else
  const hn::Half<decltype(kI16)> half;
  return InterleaveLower(kI16, ZeroExtendVector(kI16, DemoteTo(half, low)),
                         ZeroExtendVector(kI16, DemoteTo(half, high)));
#endif
}

// In each lane, the product of the low halves plus that of the high halves.
PINHOLE_INLINE I32 sum_of_products(I16 a, I16 b) {
#if HWY_TARGET == HWY_AVX3
  return I32{_mm512_madd_epi16(a.raw, b.raw)};
#elif HWY_TARGET == HWY_AVX2
  return I32{_mm256_madd_epi16(a.raw, b.raw)};
#elif HWY_TARGET == HWY_SSE4
  return I32{_mm_madd_epi16(a.raw, b.raw)};
#elif HWY_TARGET == HWY_WASM
  return I32{wasm_i32x4_dot_i16x8(a.raw, b.raw)};
#else
  const auto high = [](I32 both) PINHOLE_LAMBDA { return hn::ShiftRight<16>(both); };
  const auto low = [&](I32 both) PINHOLE_LAMBDA { return high(hn::ShiftLeft<16>(both)); };
  return low(lanes(a)) * low(lanes(b)) + high(lanes(a)) * high(lanes(b));
#endif
}

template <class Vector>
PINHOLE_INLINE Vector pick_lanes(Vector values, I32 lanes) {
  return TableLookupLanes(values, IndicesFromVec(hn::DFromV<Vector>(), lanes));
}

// Bit i is lane i.
template <class D>
PINHOLE_INLINE uint64_t bits_of(D tag, hn::Mask<D> mask) {
#if HWY_TARGET == HWY_AVX3
  return static_cast<void>(tag), mask.raw;
#else
#if HWY_TARGET == HWY_AVX2
  // Highway's goes through a byte, and so waits for whatever else was in that register.
  if constexpr (sizeof(hn::TFromD<D>) == 4)
    return static_cast<uint32_t>(_mm256_movemask_ps(reinterpret_cast<__m256>(mask.raw)));
#elif HWY_TARGET == HWY_WASM
  if constexpr (sizeof(hn::TFromD<D>) == 4) return wasm_i32x4_bitmask(mask.raw);
  if constexpr (sizeof(hn::TFromD<D>) == 2) return wasm_i16x8_bitmask(mask.raw);
  if constexpr (sizeof(hn::TFromD<D>) == 1) return wasm_i8x16_bitmask(mask.raw);
#endif
  uint64_t bits = 0;
  StoreMaskBits(tag, mask, reinterpret_cast<uint8_t*>(&bits));
  return bits;
#endif
}

PINHOLE_INLINE uint32_t bits_of(Mask mask) { return static_cast<uint32_t>(bits_of(kI32, mask)); }

// The inverse of `bits_of`, for any kind of vector. Bits past the last lane are ignored.
template <class D>
PINHOLE_INLINE hn::Mask<D> mask_of(D tag, uint64_t bits) {
  return LoadMaskBits(tag, reinterpret_cast<const uint8_t*>(&bits));
}

PINHOLE_INLINE uint32_t sign_bits(I32 value) { return bits_of(value < splat(0)); }

constexpr uint32_t kAllLanes = (1u << kLanes) - 1;

#if HWY_TARGET == HWY_AVX3
// Bits past the last lane are ignored.
PINHOLE_INLINE Mask mask_of(uint64_t bits) { return Mask{static_cast<uint16_t>(bits)}; }

// The chosen lanes, in order, and then anything. On Zen, the form that zeroes the rest waits for whatever was last in
// its register.
PINHOLE_INLINE I32 pack_front(I32 value, Mask chosen) {
  return I32{_mm512_mask_compress_epi32(value.raw, chosen.raw, value.raw)};
}

// The numbers of these lanes, likewise.
PINHOLE_INLINE I32 lanes_in(uint32_t bits) { return pack_front(Iota(kI32, 0), mask_of(bits)); }
#else
// For each set of lanes.
struct LaneSets {
  int8_t masks[kAllLanes + 1][kLanes] = {}, members[kAllLanes + 1][kLanes] = {};

  constexpr LaneSets() {
    for (uint32_t set = 0; set <= kAllLanes; ++set) {
      for (int8_t lane = 0, count = 0; lane < kLanes; ++lane) {
        masks[set][lane] = set >> lane & 1 ? -1 : 0;
        if (masks[set][lane]) members[set][count++] = lane;
      }
    }
  }
};

inline constexpr LaneSets kLaneSets;

PINHOLE_INLINE Mask mask_of(uint64_t bits) { return MaskFromVec(load_bytes(kLaneSets.masks[bits & kAllLanes])); }

PINHOLE_INLINE I32 lanes_in(uint32_t bits) { return load_bytes(kLaneSets.members[bits]); }
PINHOLE_INLINE I32 pack_front(I32 value, Mask chosen) { return pick_lanes(value, lanes_in(bits_of(chosen))); }
#endif

// Primitives must keep their order. So this calls `take_together(lanes)` for each stretch of the lanes `present` that
// are not to go `alone`, and `take_alone(lane)` between the stretches.
template <class Together, class Alone>
PINHOLE_INLINE void in_lane_order(uint32_t present, uint32_t alone, Together take_together, Alone take_alone) {
  for (uint32_t left = present; left;) {
    // x ^ (x - 1) is all the bits up to x's lowest.
    const uint32_t together = left & ~alone & ((left & alone) ^ ((left & alone) - 1));
    together ? take_together(together) : take_alone(std::countr_zero(left));
    left &= together ? ~together : left - 1;
  }
}

PINHOLE_INLINE uint32_t or_of_lanes(I32 value) {
  const Spilled<uint32_t> lanes(value);
  uint32_t all = 0;
  for (int lane = 0; lane < kLanes; ++lane) all |= lanes[lane];
  return all;
}

// NaN becomes `low`.
PINHOLE_INLINE F32 at_least(F32 value, F32 low) {
#if (HWY_ARCH_X86 && HWY_TARGET != HWY_EMU128) || HWY_TARGET == HWY_WASM
  return Max(value, low);
#else
  return IfThenElse(value > low, value, low);
#endif
}

PINHOLE_INLINE F32 clamp(F32 value, F32 low, F32 high) { return Min(at_least(value, low), high); }
PINHOLE_INLINE F32 clamp(F32 value, float low, float high) { return clamp(value, splat(low), splat(high)); }
PINHOLE_INLINE F32 saturate(F32 value) { return clamp(value, 0.0f, 1.0f); }
PINHOLE_INLINE I32 clamp(I32 value, int low, int high) { return Min(Max(value, splat(low)), splat(high)); }

PINHOLE_INLINE I32 min_unsigned(I32 a, I32 b) { return BitCast(kI32, Min(BitCast(kU32, a), BitCast(kU32, b))); }

template <int kBits>
PINHOLE_INLINE I32 shift_right_unsigned(I32 value) {
  return BitCast(kI32, hn::ShiftRight<kBits>(BitCast(kU32, value)));
}

// A vector whose groups of four lanes are `four(first)`, `four(first + step)` and so on.
template <class D, class Four>
PINHOLE_INLINE hn::Vec<D> assemble(D tag, int first, int step, Four four) {
  if constexpr (hn::MaxLanes(D()) == 4) {
    return four(first);
  } else {
    const hn::Half<D> half;
    const int upper = first + step * static_cast<int>(hn::MaxLanes(half) / 4);
    return Combine(tag, assemble(half, upper, step, four), assemble(half, first, step, four));
  }
}

// Stores each group of four lanes `stride` elements after the last.
template <class D>
PINHOLE_INLINE void store_apart(D tag, hn::Vec<D> vector, hn::TFromD<D>* to, size_t stride) {
  if constexpr (hn::MaxLanes(D()) == 4) {
    Store(vector, tag, to);
  } else {
    const hn::Half<D> half;
    store_apart(half, LowerHalf(half, vector), to, stride);
    store_apart(half, UpperHalf(half, vector), to + stride * (hn::MaxLanes(half) / 4), stride);
  }
}

// Within each group of four lanes.
PINHOLE_INLINE void transpose(F32& x, F32& y, F32& z, F32& w) {
  const auto low = [](auto tag, F32 a, F32 b)
                       PINHOLE_LAMBDA { return BitCast(kF32, InterleaveLower(tag, BitCast(tag, a), BitCast(tag, b))); };
  const auto high = [](auto tag, F32 a, F32 b) PINHOLE_LAMBDA {
    return BitCast(kF32, InterleaveUpper(tag, BitCast(tag, a), BitCast(tag, b)));
  };
  const F32 a = low(kU32, x, y), b = low(kU32, z, w), c = high(kU32, x, y), d = high(kU32, z, w);
  x = low(kU64, a, b);
  y = high(kU64, a, b);
  z = low(kU64, c, d);
  w = high(kU64, c, d);
}

// A vector whose lanes are the words at `address(lane)`.
template <class Address>
PINHOLE_INLINE I32 load_each(Address address) {
  const auto word = [&](int lane) PINHOLE_LAMBDA { return static_cast<int32_t>(*address(lane)); };
#if HWY_TARGET == HWY_AVX2
  // A broadcast needs only a load port, and a blend any of the others. An insertion would need the shuffler.
  const auto all = [&](int lane) PINHOLE_LAMBDA { return splat(word(lane)).raw; };
  const auto two = [&](int lane) PINHOLE_LAMBDA { return _mm256_blend_epi32(all(lane), all(lane + 1), 0xAA); };
  const auto four = [&](int lane) PINHOLE_LAMBDA { return _mm256_blend_epi32(two(lane), two(lane + 2), 0xCC); };
  return I32{_mm256_blend_epi32(four(0), four(4), 0xF0)};
#else
  return assemble(kI32, 0, 4, [&](int lane) PINHOLE_LAMBDA {
    return InsertLane(InsertLane(InsertLane(Set(kI32x4, word(lane)), 1, word(lane + 1)), 2, word(lane + 2)), 3,
                      word(lane + 3));
  });
#endif
}

// Puts two words into the lanes of one 64-bit slot. The slots of a vector must be filled in order.
PINHOLE_INLINE void load_pair(const void* from, int slot, I32& vector) {
  uint64_t both;
  std::memcpy(&both, from, sizeof both);
  if (slot == 0) {
    vector = BitCast(kI32, Set(kU64, both));
    return;
  }
#if HWY_TARGET == HWY_AVX3
  vector = I32{_mm512_mask_set1_epi64(vector.raw, static_cast<__mmask8>(1 << slot), static_cast<int64_t>(both))};
#elif HWY_TARGET == HWY_AVX2
  const __m256i next = Set(kU64, both).raw;
  vector = I32{slot == 1 ? _mm256_blend_epi32(vector.raw, next, 0x0C)
               : slot == 2 ? _mm256_blend_epi32(vector.raw, next, 0x30)
                           : _mm256_blend_epi32(vector.raw, next, 0xC0)};
#else
  vector = BitCast(kI32, InsertLane(BitCast(kU64, vector), 1, both));
#endif
}

// In each group of four lanes: the even lanes of `low` and then of `high`, and likewise the odd.
PINHOLE_INLINE void split_pairs(I32 low, I32 high, I32& even, I32& odd) {
#if HWY_TARGET == HWY_AVX3
  even = BitCast(kI32, F32{_mm512_shuffle_ps(BitCast(kF32, low).raw, BitCast(kF32, high).raw, 0x88)});
  odd = BitCast(kI32, F32{_mm512_shuffle_ps(BitCast(kF32, low).raw, BitCast(kF32, high).raw, 0xDD)});
#elif HWY_TARGET == HWY_AVX2
  even = BitCast(kI32, F32{_mm256_shuffle_ps(BitCast(kF32, low).raw, BitCast(kF32, high).raw, 0x88)});
  odd = BitCast(kI32, F32{_mm256_shuffle_ps(BitCast(kF32, low).raw, BitCast(kF32, high).raw, 0xDD)});
#else
  even = ConcatEven(kI32, high, low);
  odd = ConcatOdd(kI32, high, low);
#endif
}

// Where `split_pairs` puts what was in a slot of `low` (half 0) or `high`.
constexpr int lane_of_pair(int half, int slot) { return slot / 2 * 4 + half * 2 + slot % 2; }

// Adding this to a float of less than 2^22 leaves the nearest integer in its low bits.
constexpr float kRounder = 0x1.8p23f;

PINHOLE_INLINE I32 nearest_in_low_bits(F32 value) { return BitCast(kI32, value + splat(kRounder)); }
PINHOLE_INLINE I32 nearest_small(F32 value) { return nearest_in_low_bits(value) - BitCast(kI32, splat(kRounder)); }

// For a value from 0 to 32767, its whole part in the low half of the lane. NaN gives 0 there.
PINHOLE_INLINE I32 whole_part_in_low_half(F32 value) {
#if HWY_TARGET == HWY_AVX3
  return I32{_mm512_cvttps_epi32(value.raw)};
#elif HWY_TARGET == HWY_AVX2
  return I32{_mm256_cvttps_epi32(value.raw)};
#else
  return nearest_in_low_bits(Floor(at_least(value, splat(0.0f))));
#endif
}

// For any value that fits. Highway's also saturates, which costs as much again.
PINHOLE_INLINE I32 nearest(F32 value) {
#if HWY_TARGET == HWY_AVX3
  return I32{_mm512_cvtps_epi32(value.raw)};
#elif HWY_TARGET == HWY_AVX2
  return I32{_mm256_cvtps_epi32(value.raw)};
#else
  return NearestInt(value);
#endif
}

}  // namespace pinhole::simd::PINHOLE_SIMD_TARGET
HWY_AFTER_NAMESPACE();
