// The quick way to sample a plain texture. It gives the same bits as sample_general.
//
// From coordinates to colour is so long a chain that a processor can't overlap one vector with the next. So it is cut
// in two: the footprints of many vectors are found first, and then they are all fetched and filtered.
#pragma once

#include <span>
#include <utility>

#include "raster/kernel/batch.h"
#include "raster/kernel/texel.h"

PINHOLE_BEGIN_KERNEL(raster)

// The texels that one vector of fragments needs from one image.
struct Footprint {
  Places corners;
  I16 weight_x, weight_y, weight_of_image;
  const Reading* reading;
  BlockColors* result;
  int lane;
  bool mixes_in;

  PINHOLE_INLINE Color sample() const {
    if (reading->filter == Filter::Nearest) return unpack(corners.fetch(reading->texels));
    const Pixel* rows[] = {reading->texels, reading->texels + reading->pitch};
    asm("" : "+r"(rows[1]));  // or the compiler adds the pitch to every place
    I32 texels[2][2];
    corners.fetch_squares(rows, texels);
    const auto row = [&](int i) PINHOLE_LAMBDA { return mix(unpack(texels[i][0]), unpack(texels[i][1]), weight_x); };
    return mix(row(0), row(1), weight_y);
  }
};

[[gnu::noinline]] inline void sample_footprints(std::span<const Footprint> footprints) {
  for (const Footprint& footprint : footprints) {
    Color color = footprint.sample();
    if (footprint.mixes_in) color = mix(footprint.result->get(footprint.lane), color, footprint.weight_of_image);
    footprint.result->set(footprint.lane, color);
  }
}

// With `kRepeats`, both of the texture's axes must, and its aprons must be current.
template <bool kRepeats>
class Footprints {
 public:
  static constexpr size_t kRoom = 32;

  PINHOLE_INLINE explicit Footprints(Footprint (&room)[kRoom]) : first_(room), next_(room) {}

  // Has `result` set to a sample at folded coordinates. False if some lane needs what is outside the image.
  PINHOLE_INLINE bool add(const Reading& reading, Filter filter, const TexCoords& at, BlockColors& result, int lane) {
    const auto place = [&](F32 coordinate, const Axis& axis) PINHOLE_LAMBDA {
      return kRepeats ? coordinate * splat(axis.scale) : place_along(axis, coordinate);
    };
    const F32 x = place(at.s, reading.axes[0]), y = place(at.t, reading.axes[1]);
    const I16 last = halves(splat(reading.last));
    const auto leaves = [&](I16 first, I16 second) PINHOLE_LAMBDA {
      return !kRepeats && reading.open_axes &&
             !AllTrue(kI32, (lanes(first | (last - second)) & splat(reading.open_axes & 0x80008000)) == splat(0));
    };

    I16 corner;  // column and row
    if (filter == Filter::Linear) {
      // This leaves each in the low bits, in 256ths of a texel from the middle of the apron's first.
      const F32 rounder = splat(0x1p23f + 128);
      const I32 fixed_x = BitCast(kI32, x + rounder), fixed_y = BitCast(kI32, y + rounder);
      corner = join(halves(hn::ShiftRight<8>(fixed_x)), halves(hn::ShiftLeft<8>(fixed_y)));
      if (leaves(corner - splat16(1), corner)) return false;
      next_->weight_x = weight_of(fixed_x);
      next_->weight_y = weight_of(fixed_y);
    } else {
      corner = pair(nearest_in_low_bits(Floor(x)), nearest_in_low_bits(Floor(y)));
      if (leaves(corner, corner)) return false;
      corner = Min(corner, last);
    }
    next_->corners.set(sum_of_products(corner, halves(splat(reading.steps))));
    next_->reading = &reading;
    next_->result = &result;
    next_->lane = lane;
    next_++->mixes_in = false;
    return true;
  }

  // The last that was added is mixed into its result, and does not replace it.
  PINHOLE_INLINE void mix_in_last(I16 weight) {
    next_[-1].mixes_in = true;
    next_[-1].weight_of_image = weight;
  }

  // Leaves room for two more.
  PINHOLE_INLINE void make_room() {
    if (next_ > first_ + kRoom - 2) finish();
  }

  PINHOLE_INLINE void finish() { sample_footprints({first_, std::exchange(next_, first_)}); }

 private:
  Footprint *const first_, *next_;
};

PINHOLE_END_KERNEL
