// The texels that one vector of fragments needs from a flat image of a plain texture. They give the same bits as
// sample_general.
#pragma once

#include "raster/kernel/texture/texel.h"

PINHOLE_BEGIN_KERNEL(raster)

// The numbers of a LevelSampler, in each lane.
struct LevelLanes {
  F32 scales[2], lows[2], highs[2];
  I16 steps, last;
  uint32_t open_axes;

  PINHOLE_INLINE static LevelLanes of(const LevelSampler& sampler) {
    return {{splat(sampler.scales[0]), splat(sampler.scales[1])},
            {splat(sampler.lows[0]), splat(sampler.lows[1])},
            {splat(sampler.highs[0]), splat(sampler.highs[1])},
            halves(splat(sampler.steps)),
            halves(splat(sampler.last)),
            sampler.open_axes};
  }
};

struct Footprint {
  TexelOffsets corners;
  I16 weight_x, weight_y;

  // `kRepeats` is Texture::simply_repeats; otherwise the coordinates must have been wrapped. Returns false if some lane
  // needs what is outside the image.
  template <Filter kFilter, bool kRepeats>
  PINHOLE_INLINE bool find(const LevelLanes& level, F32 s, F32 t) {
    const auto position = [&](F32 coordinate, int axis) PINHOLE_LAMBDA {
      return kRepeats ? wrap_coordinate(coordinate, Wrap::Repeat) * level.scales[axis]
                      : clamp(coordinate * level.scales[axis], level.lows[axis], level.highs[axis]);
    };
    const F32 x = position(s, 0), y = position(t, 1);
    const auto leaves = [&](I16 first, I16 second) PINHOLE_LAMBDA {
      return !kRepeats && level.open_axes &&
             !AllTrue(kI32, (lanes(first | (level.last - second)) & splat(level.open_axes & 0x80008000)) == splat(0));
    };

    I16 corner;  // column and row
    if (kFilter == Filter::Linear) {
      // This leaves each in the low bits, in 256ths of a texel from the middle of the padding's first.
      const F32 rounder = splat(0x1p23f + 128);
      const I32 fixed_x = BitCast(kI32, x + rounder), fixed_y = BitCast(kI32, y + rounder);
      corner = join(halves(hn::ShiftRight<8>(fixed_x)), halves(hn::ShiftLeft<8>(fixed_y)));
      if (leaves(corner - splat16(1), corner)) return false;
      weight_x = weight_of(fixed_x);
      weight_y = weight_of(fixed_y);
    } else if (kRepeats) {
      const auto texel = [&](F32 coordinate, int axis) PINHOLE_LAMBDA {
        return whole_part_in_low_half((coordinate - Floor(coordinate)) * level.scales[axis]);
      };
      corner = Min(pair(texel(s, 0), texel(t, 1)), level.last);
    } else {
      corner = pair(nearest_in_low_bits(Floor(x)), nearest_in_low_bits(Floor(y)));
      if (leaves(corner, corner)) return false;
      corner = Min(corner, level.last);
    }
    corners.set(sum_of_products(corner, level.steps));
    return true;
  }

  // `first` is as for TexelOffsets.
  template <Filter kFilter, class First>
  PINHOLE_INLINE Color sample(const TexelOffsets& offsets, First first) const {
    if (kFilter == Filter::Nearest) return unpack(offsets.fetch(first));
    I32 texels[2][2];
    offsets.fetch_squares(first, texels);
    const auto row = [&](int i) PINHOLE_LAMBDA { return mix(unpack(texels[i][0]), unpack(texels[i][1]), weight_x); };
    return mix(row(0), row(1), weight_y);
  }
};

PINHOLE_END_KERNEL
