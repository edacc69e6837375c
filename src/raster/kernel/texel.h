// Samples one image of a texture: wrapping, fetching and filtering (OpenGL 1.5 sections 3.8.7 to 3.8.9, 3.8.14).
#pragma once

#include "raster/kernel/color.h"
#include "raster/kernel/comparison.h"

PINHOLE_BEGIN_KERNEL(raster)

struct TexCoords {
  F32 s, t, r;
};

// Along one axis: the texel at or before a coordinate, the one after it, and the weight of the second.
struct Taps {
  I32 first, second;
  I16 weight;
};

// Under GL_CLAMP and GL_CLAMP_TO_BORDER the taps may be outside the image. Otherwise they are inside, whatever the
// coordinate, except that a second tap with no weight may be one past the end.
template <Filter kFilter>
PINHOLE_INLINE Taps find_taps(F32 coordinate, Wrap wrap, int size, bool in_texels) {
  constexpr float kUnit = kFilter == Filter::Linear ? 256 : 1;
  const float extent = static_cast<float>(size) * kUnit;
  F32 place;
  if (wrap == Wrap::Repeat) {
    place = (coordinate - Floor(coordinate)) * splat(extent);
  } else {
    if (wrap == Wrap::MirroredRepeat) {
      const F32 pairs = coordinate * splat(0.5f);
      coordinate = splat(1.0f) - Abs((pairs - Floor(pairs)) * splat(2.0f) - splat(1.0f));
    }
    const float inset = wrap == Wrap::ClampToBorder                        ? -kUnit / 2
                        : wrap == Wrap::Clamp && kFilter == Filter::Linear ? 0
                                                                           : kUnit / 2;
    place = clamp(coordinate * splat(in_texels ? kUnit : extent), inset, extent - inset);
  }

  Taps taps;
  if constexpr (kFilter == Filter::Linear) {
    const I32 fixed = nearest_small(place) - splat(128);
    taps.first = hn::ShiftRight<8>(fixed);
    taps.weight = weight_of(fixed);
  } else {
    taps.first = nearest_small(Floor(place));
    taps.weight = splat16(0);
  }
  // As unsigned, both -1 and what NaN turns into are too great.
  if (wrap == Wrap::Repeat) taps.first = min_unsigned(taps.first, splat(size - 1));
  taps.second = taps.first + splat(1);
  if (wrap == Wrap::Repeat) taps.second = IfThenZeroElse(taps.second == splat(size), taps.second);
  return taps;
}

PINHOLE_INLINE I32 gather(const Pixel* texels, I32 index) { return BitCast(kI32, GatherIndex(kU32, texels, index)); }

// A texel and the one after it, for half the loads of two gathers.
PINHOLE_INLINE void gather_neighbours(const Pixel* texels, I32 index, I32& first, I32& second) {
#if HWY_TARGET == HWY_AVX3 || HWY_TARGET == HWY_AVX2
  const auto offsets = BitCast(kU64, hn::ShiftLeft<2>(index));
  const auto* base = reinterpret_cast<const uint64_t*>(texels);
  const auto even = GatherOffset(kU64, base, BitCast(kI64, offsets & Set(kU64, 0xFFFFFFFF)));
  const auto odd = GatherOffset(kU64, base, BitCast(kI64, hn::ShiftRight<32>(offsets)));
  first = OddEven(BitCast(kI32, hn::ShiftLeft<32>(odd)), BitCast(kI32, even));
  second = OddEven(BitCast(kI32, odd), BitCast(kI32, hn::ShiftRight<32>(even)));
#else
  first = gather(texels, index);
  second = gather(texels + 1, index);
#endif
}

// Whether a texture is one of the usual kind: flat, of colours, and never showing a border.
inline bool is_plain(const Texture& texture) {
  const bool filters = texture.magnify == Filter::Linear || texture.minify == Filter::Linear;
  const auto shows_border = [&](Wrap wrap) { return wrap == Wrap::ClampToBorder || (wrap == Wrap::Clamp && filters); };
  return texture.shape != TextureShape::Volume && !texture.holds_depth && !texture.border &&
         !shows_border(texture.wrap[0]) && !shows_border(texture.wrap[1]);
}

template <Filter kFilter>
PINHOLE_INLINE Color sample_plain(const Texture& texture, const format::Image& image, const TexCoords& at) {
  const bool in_texels = texture.shape == TextureShape::Rectangle;
  const Taps x = find_taps<kFilter>(at.s, texture.wrap[0], image.width, in_texels);
  const Taps y = find_taps<kFilter>(at.t, texture.wrap[1], image.height, in_texels);
  const Pixel* const texels = image.words(0);
  const I32 width = splat(image.width);
  if constexpr (kFilter == Filter::Nearest) return unpack(gather(texels, y.first * width + x.first));

  const bool wraps = !AllFalse(kI32, x.second < x.first + splat(1));
  const auto along_row = [&](I32 row) PINHOLE_LAMBDA {
    I32 left, right;
    gather_neighbours(texels, row * width + x.first, left, right);
    if (wraps) right = gather(texels, row * width + x.second);
    return mix(unpack(left), unpack(right), x.weight);
  };
  return mix(along_row(y.first), along_row(Min(y.second, splat(image.height - 1))), y.weight);
}

// Any texture. For a plain one it gives the same bits as sample_plain.
Color sample_general(const Texture& texture, const format::Image& image, Filter filter, const TexCoords& at);

PINHOLE_END_KERNEL
