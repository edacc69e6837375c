// Colour arithmetic: 8 bits a channel, two channels to a lane.
#pragma once

#include "format/image.h"
#include "simd/simd.h"

PINHOLE_BEGIN_KERNEL(raster)

using format::Pixel;

// Red and blue are the low and high halves of each lane of `rb`; green and alpha those of `ga`.
struct Color {
  I16 rb, ga;
};

PINHOLE_INLINE I32 low_half(I16 both) { return lanes(both) & splat(0xFFFF); }
PINHOLE_INLINE I32 high_half(I16 both) { return shift_right_unsigned<16>(lanes(both)); }

// `value` must fit 16 bits.
PINHOLE_INLINE I16 twice(I32 value) { return halves(value | hn::ShiftLeft<16>(value)); }

PINHOLE_INLINE Color unpack(I32 pixels) {
  return {halves(pixels & splat(0x00FF00FF)), BitCast(kI16, hn::ShiftRight<8>(BitCast(kU16, pixels)))};
}

PINHOLE_INLINE I32 pack(Color color) { return lanes(color.rb | hn::ShiftLeft<8>(color.ga)); }

PINHOLE_INLINE Color alpha_everywhere(Color color) {
  alignas(16) static constexpr int32_t kHighHalfToBoth[] = {0x03020302, 0x07060706, 0x0B0A0B0A, 0x0F0E0F0E};
  const I16 alpha = halves(TableLookupBytes(lanes(color.ga), LoadDup128(kI32, kHighHalfToBoth)));
  return {alpha, alpha};
}

PINHOLE_INLINE Color with_alpha_of(Color rgb, Color alpha) { return {rgb.rb, join(rgb.ga, alpha.ga)}; }

PINHOLE_INLINE Color select_color(Mask mask, Color yes, Color no) {
  return {halves(select(mask, lanes(yes.rb), lanes(no.rb))), halves(select(mask, lanes(yes.ga), lanes(no.ga)))};
}

PINHOLE_INLINE I16 clamp_channels(I16 value) { return Min(Max(value, splat16(0)), splat16(255)); }
PINHOLE_INLINE Color clamp_channels(Color color) { return {clamp_channels(color.rb), clamp_channels(color.ga)}; }

// The arguments run from 0 to 255.
PINHOLE_INLINE Color to_color(F32 red, F32 green, F32 blue, F32 alpha) {
  return clamp_channels({pair(nearest_in_low_bits(red), nearest_in_low_bits(blue)),
                         pair(nearest_in_low_bits(green), nearest_in_low_bits(alpha))});
}

// a * b / 255, correctly rounded.
PINHOLE_INLINE I16 multiply(I16 a, I16 b) {
  return BitCast(kI16, MulHigh(BitCast(kU16, a) * BitCast(kU16, b) + Set(kU16, 128), Set(kU16, 257)));
}

PINHOLE_INLINE Color multiply(Color a, Color b) { return {multiply(a.rb, b.rb), multiply(a.ga, b.ga)}; }
PINHOLE_INLINE Color add(Color a, Color b) { return {a.rb + b.rb, a.ga + b.ga}; }
PINHOLE_INLINE Color subtract(Color a, Color b) { return {a.rb - b.rb, a.ga - b.ga}; }
PINHOLE_INLINE Color operator|(Color a, Color b) { return {a.rb | b.rb, a.ga | b.ga}; }
PINHOLE_INLINE Color one_minus(Color color) { return {color.rb ^ splat16(255), color.ga ^ splat16(255)}; }

PINHOLE_INLINE Color add_clamped(Color a, Color b) {
  return {Min(a.rb + b.rb, splat16(255)), Min(a.ga + b.ga, splat16(255))};
}

// Interpolates from `a` towards `b`, by `weight` / 32768.
PINHOLE_INLINE I16 mix(I16 a, I16 b, I16 weight) { return a + MulFixedPoint15(b - a, weight); }
PINHOLE_INLINE Color mix(Color a, Color b, I16 weight) { return {mix(a.rb, b.rb, weight), mix(a.ga, b.ga, weight)}; }

// The weight for a fraction that stands in the low 8 bits.
PINHOLE_INLINE I16 weight_of(I32 fixed) {
  alignas(16) static constexpr int32_t kLowByteToTops[] = {0x00800080, 0x04800480, 0x08800880, 0x0C800C80};
  return BitCast(kI16, hn::ShiftRight<1>(BitCast(kU16, TableLookupBytesOr0(fixed, LoadDup128(kI32, kLowByteToTops)))));
}

// format::with_channels, for a vector.
PINHOLE_INLINE I32 with_channels(I32 pixels, format::Channels channels) {
  using enum format::Channels;
  const I32 alpha_bits = splat(format::kAlphaBits);
  if (channels == Rgba) return pixels;
  if (channels == Rgb) return pixels | alpha_bits;
  if (channels == Alpha) return pixels & alpha_bits;
  const I32 red = pixels & splat(0xFF), grey = red | hn::ShiftLeft<8>(red) | hn::ShiftLeft<16>(red);
  if (channels == Luminance) return grey | alpha_bits;
  return grey | (channels == Intensity ? hn::ShiftLeft<24>(red) : pixels & alpha_bits);
}

PINHOLE_END_KERNEL
