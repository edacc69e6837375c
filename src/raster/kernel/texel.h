// Samples one image of a texture: wrapping, fetching and filtering (OpenGL 1.5 sections 3.8.7 to 3.8.9, 3.8.14).
#pragma once

#include "raster/kernel/color.h"
#include "raster/kernel/comparison.h"

PINHOLE_BEGIN_KERNEL(raster)

struct TexCoords {
  F32 s, t, r;
};

// The part of wrapping that does not depend on the size of an image. Repeating leaves no NaN.
PINHOLE_INLINE F32 fold(F32 coordinate, Wrap wrap) {
  if (wrap == Wrap::Repeat) return at_least(coordinate - Floor(coordinate), splat(0.0f));
  if (wrap != Wrap::MirroredRepeat) return coordinate;
  const F32 pairs = coordinate * splat(0.5f);
  return splat(1.0f) - Abs((pairs - Floor(pairs)) * splat(2.0f) - splat(1.0f));
}

PINHOLE_INLINE F32 place_along(const Axis& axis, F32 folded) {
  return clamp(folded * splat(axis.scale), axis.low, axis.high);
}

// Places in an image, one for each lane. Plain loads beat the gather instructions on most processors, and exist on all.
class Places {
 public:
  PINHOLE_INLINE void set(I32 places) { at_.set(places); }

  PINHOLE_INLINE I32 fetch(const Pixel* texels) const {
    return assemble(kI32, 0, 4, [&](int lane) PINHOLE_LAMBDA {
      const auto word = [&](int i) PINHOLE_LAMBDA { return static_cast<int32_t>(texels[at_[lane + i]]); };
      return InsertLane(InsertLane(InsertLane(Set(kI32x4, word(0)), 1, word(1)), 2, word(2)), 3, word(3));
    });
  }

  // The 2 x 2 texels that start at each place: in `rows[0]` and `rows[1]`, the left one and the right.
  PINHOLE_INLINE void fetch_squares(const Pixel* const (&rows)[2], I32 (&texels)[2][2]) const {
    I32 pairs[2][2];  // for each row, those of the first two lanes in every four, and those of the others
    for (int half = 0; half < 2; ++half) {
#pragma GCC unroll 8
      for (int slot = 0; slot < kLanes / 2; ++slot) {
        const size_t place = at_[lane_of_pair(half, slot)];
        for (int row = 0; row < 2; ++row) load_pair(rows[row] + place, slot, pairs[row][half]);
      }
    }
    for (int row = 0; row < 2; ++row) split_pairs(pairs[row][0], pairs[row][1], texels[row][0], texels[row][1]);
  }

 private:
  Spilled<uint32_t> at_;
};

PINHOLE_INLINE I32 gather(const Pixel* texels, I32 index) {
  Places places;
  places.set(index);
  return places.fetch(texels);
}

// Any texture, at folded coordinates.
Color sample_general(const Texture& texture, const format::Image& image, Filter filter, const TexCoords& at);

PINHOLE_END_KERNEL
