// Samples one image of a texture: wrapping, fetching and filtering (OpenGL 1.5 sections 3.8.7 to 3.8.9, 3.8.14).
#pragma once

#include "raster/kernel/color.h"
#include "raster/kernel/comparison.h"

PINHOLE_BEGIN_KERNEL(raster)

struct TexCoords {
  F32 s, t, r;
};

// Does the part of wrapping that is the same for every size of image. GL_REPEAT also turns NaN into 0.
PINHOLE_INLINE F32 wrap_coordinate(F32 coordinate, Wrap wrap) {
  if (wrap == Wrap::Repeat) return at_least(coordinate - Floor(coordinate), splat(0.0f));
  if (wrap != Wrap::MirroredRepeat) return coordinate;
  const F32 pairs = coordinate * splat(0.5f);
  return splat(1.0f) - Abs((pairs - Floor(pairs)) * splat(2.0f) - splat(1.0f));
}

// A tap along one axis, as a distance in words, and whether it shows the border colour instead.
struct Tap {
  I32 offset;
  Mask outside;
};

struct AxisTaps {
  Tap first, second;
  I16 weight;
};

// One axis of one image. Its numbers are kept as vectors, or the compiler would spread them anew in each loop.
template <Filter kFilter>
class AxisSampler {
 public:
  PINHOLE_INLINE AxisSampler(const Texture& texture, int axis, int stored_size)
      : AxisSampler(texture.axis(axis, stored_size - 2 * texture.border, kFilter), stored_size - 2 * texture.border,
                    texture.border, texture.wrap[axis] == Wrap::Repeat) {}

  PINHOLE_INLINE AxisTaps taps(F32 wrapped) const {
    const F32 position = clamp(wrapped * scale_, low_, high_);
    const I32 fixed = nearest_small(position) - splat(128);
    I32 first = kFilter == Filter::Linear ? hn::ShiftRight<8>(fixed) : nearest_small(Floor(position));
    I32 second = first + splat(1);
    if (repeats_) {
      second = IfThenZeroElse(first == last_, second);
      first = min_unsigned(first, last_);
    }
    const auto tap_at = [&](I32 texel) PINHOLE_LAMBDA {
      const I32 wanted = texel + border_, stored = min_unsigned(wanted, last_stored_);
      return Tap{stored, stored != wanted};
    };
    return {tap_at(first), tap_at(second), weight_of(fixed)};
  }

  // The same, for texels that are `step` words apart.
  PINHOLE_INLINE AxisTaps taps(F32 wrapped, I32 step) const {
    AxisTaps both = taps(wrapped);
    both.first.offset = both.first.offset * step, both.second.offset = both.second.offset * step;
    return both;
  }

 private:
  PINHOLE_INLINE AxisSampler(const Axis& axis, int size, int border, bool repeats)
      : scale_(splat(axis.scale)),
        low_(splat(axis.low)),
        high_(splat(axis.high)),
        border_(splat(border)),
        last_(splat(size - 1)),
        last_stored_(splat(size + 2 * border - 1)),
        repeats_(repeats) {}

  const F32 scale_, low_, high_;
  const I32 border_, last_, last_stored_;
  const bool repeats_;
};

// Offsets of texels in an image, one for each lane. Plain loads beat the gather instructions on most processors, and
// exist on all.
class TexelOffsets {
 public:
  PINHOLE_INLINE void set(I32 offsets) { at_.set(offsets); }

  PINHOLE_INLINE I32 get() const { return at_.get(); }

  // In these two, the offsets count from `first(quad, row)`, where row 1 is the one above.
  template <class First>
  PINHOLE_INLINE I32 fetch(First first) const {
    return load_each([&](int lane) PINHOLE_LAMBDA { return first(lane / 4, 0) + at_[lane]; });
  }

  // The 2 x 2 texels that start at each offset: in each row, the left one and the right.
  template <class First>
  PINHOLE_INLINE void fetch_squares(First first, I32 (&texels)[2][2]) const {
    I32 pairs[2][2];  // for each row, those of the first two lanes in every four, and those of the others
    for (int half = 0; half < 2; ++half) {
#pragma GCC unroll 8
      for (int slot = 0; slot < kLanes / 2; ++slot) {
        const int lane = lane_of_pair(half, slot);
        const size_t offset = at_[lane];
        for (int row = 0; row < 2; ++row) load_pair(first(lane / 4, row) + offset, slot, pairs[row][half]);
      }
    }
    for (int row = 0; row < 2; ++row) split_pairs(pairs[row][0], pairs[row][1], texels[row][0], texels[row][1]);
  }

 private:
  Spilled<uint32_t> at_;
};

PINHOLE_INLINE I32 gather(const Pixel* texels, I32 index) {
  TexelOffsets offsets;
  offsets.set(index);
  return offsets.fetch([texels](int /*quad*/, int /*row*/) { return texels; });
}

// Samples any image. The coordinates must have been wrapped.
Color sample_general(const Texture& texture, const format::Image& image, Filter filter, const TexCoords& at);

// Turns a depth texture's words into colours, with or without the shadow comparison.
class DepthShade {
 public:
  PINHOLE_INLINE explicit DepthShade(const Texture& texture)
      : passes_(texture.compare),
        format_(texture.images[0].depth_format()),
        compares_(texture.compares),
        shown_(unpack(splat(format::with_channels(~0u, texture.channels)))),
        ones_(unpack(splat(format::with_channels(0, texture.channels)))) {}

  // Returns a value from 0 to 255.
  PINHOLE_INLINE I32 grey(I32 words, F32 reference) const {
    const I32 depth = words & splat(format_.bits);
    if (compares_) return IfThenElseZero(passes_(word_of(reference), depth), splat(255));
    const F32 scaled = format_.is_float() ? BitCast(kF32, depth) : ConvertTo(kF32, depth);
    return nearest_small(scaled * splat(255 / format_.scale()));
  }
  PINHOLE_INLINE Color color(I32 grey) const { return Color{twice(grey) & shown_.rb, twice(grey) & shown_.ga} | ones_; }

 private:
  // A reference is not clamped to be compared with floats (OpenGL 3.0 section 3.9.14), so it can be less than 0 or
  // greater than 1.
  PINHOLE_INLINE I32 word_of(F32 reference) const {
    if (!format_.is_float()) return to_depth(reference * splat(format_.scale()), format_);
    return select(less(reference, splat(0.0f)), splat(-1), BitCast(kI32, clamp(reference, 0.0f, 1.5f)));
  }

  const Comparison passes_;
  const DepthFormat format_;
  const bool compares_;
  const Color shown_, ones_;  // the channels that are not always 0, and those that are always 1
};

PINHOLE_END_KERNEL
