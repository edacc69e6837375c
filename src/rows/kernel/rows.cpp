// The plain loops here are for the compiler to vectorize, with each target's instructions.
#include <algorithm>

#include "format/mipmap.h"
#include "rows/kernels.h"
#include "simd/simd.h"

PINHOLE_BEGIN_KERNEL(rows)
namespace {

using format::Channels;
using format::Layout;
using format::Pixel;

constexpr hn::FixedTag<uint8_t, 16> kBytes;

// For four pixels, which byte goes to each place, by Layout. 0x80 gives a zero.
constexpr uint32_t kNone = 0x80808080;
struct ByteOrders {
  alignas(16) uint32_t to_words[4], from_words[4];
};
constexpr ByteOrders kByteOrders[] = {
    {{0x03020100, 0x07060504, 0x0B0A0908, 0x0F0E0D0C}, {0x03020100, 0x07060504, 0x0B0A0908, 0x0F0E0D0C}},  // Words
    {{0x03000102, 0x07040506, 0x0B08090A, 0x0F0C0D0E}, {0x03000102, 0x07040506, 0x0B08090A, 0x0F0C0D0E}},  // Bgra
    {{0x00030201, 0x04070605, 0x080B0A09, 0x0C0F0E0D}, {0x02010003, 0x06050407, 0x0A09080B, 0x0E0D0C0F}},  // Argb
    {{0x80020100, 0x80050403, 0x80080706, 0x800B0A09}, {0x04020100, 0x09080605, 0x0E0D0C0A, kNone}},       // Rgb
    {{0x80000102, 0x80030405, 0x80060708, 0x80090A0B}, {0x06000102, 0x090A0405, 0x0C0D0E08, kNone}},       // Bgr
};

// Moves the first pixels of a row four at a time, and returns how many that was. Sixteen bytes are touched even where
// four pixels have twelve, so those stop short of the row's end.
template <bool kToWords>
PINHOLE_INLINE int move_by_fours(const format::Image& image, int count, const void* from, void* to) {
  if (image.layout > Layout::Bgr || image.channels > Channels::Rgb) return 0;
  const ByteOrders& orders = kByteOrders[static_cast<int>(image.layout)];
  const auto order = Load(kBytes, reinterpret_cast<const uint8_t*>(kToWords ? orders.to_words : orders.from_words));
  const size_t size = bytes_per_pixel(image.layout), from_size = kToWords ? size : 4, to_size = kToWords ? 4 : size;
  const bool has_alpha = size == 4 && image.channels == Channels::Rgba;
  const auto opaque = BitCast(kBytes, Set(kI32x4, static_cast<int32_t>(has_alpha ? 0 : format::kAlphaBits)));
  const int moved = std::max(count - (size == 4 ? 0 : 2), 0) & ~3;
#pragma GCC unroll 4
  for (int i = 0; i < moved; i += 4) {
    const auto four = LoadU(kBytes, static_cast<const uint8_t*>(from) + i * from_size);
    StoreU(kToWords ? TableLookupBytesOr0(four, order) | opaque : TableLookupBytesOr0(four | opaque, order), kBytes,
           static_cast<uint8_t*>(to) + i * to_size);
  }
  return moved;
}

void read(const format::Image& image, int x, int y, int layer, int count, Pixel* to) {
  const int done = move_by_fours<true>(image, count, image.address(x, y, layer), to);
  if (done < count) image.read(x + done, y, layer, count - done, to + done);
}

void write(const format::Image& image, int x, int y, int layer, int count, const Pixel* from) {
  const int done = move_by_fours<false>(image, count, from, image.address(x, y, layer));
  if (done < count) image.write(x + done, y, layer, count - done, from + done);
}

// Both operands are exact, so this is DepthFormat::depth_of, rounded to a float.
void depths_to_floats(const Pixel* from, int count, void* to) {
  for (int i = 0; i < count; ++i) {
    const float depth = static_cast<float>(static_cast<int32_t>(from[i] & format::kDepthBits)) / format::kDepthBits;
    std::memcpy(static_cast<char*>(to) + i * sizeof depth, &depth, sizeof depth);
  }
}

void halve(const Pixel* lower, const Pixel* upper, int count, Pixel* to) {
  for (ptrdiff_t x = 0; x < count; ++x)
    to[x] = format::mean(lower[2 * x], lower[2 * x + 1], upper[2 * x], upper[2 * x + 1]);
}

// Factor::times, for a vector. Clang 14 vectorizes that badly for WebAssembly.
PINHOLE_INLINE I32 times(Factor factor, I32 numbers) {
  return ShiftRightSame(numbers * splat(int32_t{factor.scaled}) + splat(1 << factor.shift >> 1), factor.shift);
}

void accumulate(const Pixel* colors, int count, Factor factor, bool adds, int16_t* values) {
  constexpr hn::Rebind<int16_t, decltype(kI32)> kValues;
  const auto* const channels = reinterpret_cast<const uint8_t*>(colors);
  int i = 0;
  for (; i + kLanes <= 4 * count; i += kLanes) {
    const I32 sum =
        (adds ? PromoteTo(kI32, LoadU(kValues, values + i)) : splat(0)) + times(factor, load_bytes(channels + i));
    StoreU(DemoteTo(kValues, Max(sum, splat(-kAccumulationOne))), kValues, values + i);
  }
  for (; i < 4 * count; ++i) {
    const int sum = (adds ? values[i] : 0) + factor.times(channels[i]);
    values[i] = static_cast<int16_t>(std::min(std::max(sum, -kAccumulationOne), +kAccumulationOne));
  }
}

void return_colors(const int16_t* values, int count, Factor factor, Pixel* colors) {
  auto* const channels = reinterpret_cast<uint8_t*>(colors);
  for (int i = 0; i < 4 * count; ++i) channels[i] = std::min(std::max(factor.times(values[i]), 0), 255);
}

}  // namespace

const Kernels kKernels = {read, write, depths_to_floats, halve, accumulate, return_colors};

PINHOLE_END_KERNEL
