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

// Places in an image, one for each lane. Plain loads beat the gather instructions on most processors, and exist on all.
class Places {
 public:
  PINHOLE_INLINE void set(I32 places) {
    store(places, at_);
    asm("" : "+m"(at_));  // or the compiler picks the lanes out of the register, which is slower
  }

  PINHOLE_INLINE I32 fetch(const Pixel* texels) const {
    return assemble(kI32, 0, 4, [&](int lane) PINHOLE_LAMBDA {
      const auto word = [&](int i) PINHOLE_LAMBDA { return static_cast<int32_t>(texels[at_[lane + i]]); };
      return InsertLane(InsertLane(InsertLane(Set(kI32x4, word(0)), 1, word(1)), 2, word(2)), 3, word(3));
    });
  }

  PINHOLE_INLINE I32 get() const { return load(at_); }

  // Each texel and the one after it, in one load.
  PINHOLE_INLINE void fetch_with_neighbours(const Pixel* texels, I32& first, I32& second) const {
    const auto two_pairs = [&](int lane)
                               PINHOLE_LAMBDA { return load_pairs(texels + at_[lane], texels + at_[lane + 1]); };
    const I32 low = assemble(kI32, 0, 4, two_pairs), high = assemble(kI32, 2, 4, two_pairs);
    split_pairs(low, high, first, second);
  }

 private:
  alignas(64) uint32_t at_[kLanes];
};

PINHOLE_INLINE I32 gather(const Pixel* texels, I32 index) {
  Places places;
  places.set(index);
  return places.fetch(texels);
}

// Whether a texture is one of the usual kind: flat, of colours, and with no border of its own.
inline bool is_plain(const Texture& texture) {
  return texture.shape != TextureShape::Volume && !texture.holds_depth && !texture.srgb && !texture.border;
}

// Any texture. For a plain one it gives the same bits as sample_plain.
Color sample_general(const Texture& texture, const format::Image& image, Filter filter, const TexCoords& at);

PINHOLE_END_KERNEL
