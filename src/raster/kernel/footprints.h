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
  Places rows[2];
  I32 to_second_column;
  I16 weight_x, weight_y, weight_of_image;
  const Pixel* texels;
  BlockColors* result;
  int lane;
  bool filters, wraps, mixes_in;

  PINHOLE_INLINE Color sample() const {
    if (!filters) return unpack(rows[0].fetch(texels));
    I32 left[2], right[2];
    for (int i = 0; i < 2; ++i) rows[i].fetch_with_neighbours(texels, left[i], right[i]);
    if (wraps) [[unlikely]] {
      for (int i = 0; i < 2; ++i) right[i] = gather(texels, rows[i].get() + to_second_column);
    }
    return mix(mix(unpack(left[0]), unpack(right[0]), weight_x), mix(unpack(left[1]), unpack(right[1]), weight_x),
               weight_y);
  }
};

[[gnu::noinline]] inline void sample_footprints(std::span<const Footprint> footprints) {
  for (const Footprint& footprint : footprints) {
    Color color = footprint.sample();
    if (footprint.mixes_in) color = mix(footprint.result->get(footprint.lane), color, footprint.weight_of_image);
    footprint.result->set(footprint.lane, color);
  }
}

// With `kRepeats`, both of the texture's axes must.
template <bool kRepeats>
class Footprints {
 public:
  static constexpr size_t kRoom = 16;

  PINHOLE_INLINE Footprints(const Texture& texture, Footprint (&room)[kRoom])
      : wrap_x_(texture.wrap[0]),
        wrap_y_(texture.wrap[1]),
        in_texels_(texture.shape == TextureShape::Rectangle),
        waiting_(room) {}

  // Has `result` set to a sample of the image. False if some lane may need the border colour.
  template <Filter kFilter>
  PINHOLE_INLINE bool add(const format::Image& image, const TexCoords& at, BlockColors& result, int lane) {
    const Wrap wrap_x = kRepeats ? Wrap::Repeat : wrap_x_, wrap_y = kRepeats ? Wrap::Repeat : wrap_y_;
    const int width = image.width, height = image.height;
    const Taps x = find_taps<kFilter>(at.s, wrap_x, width, in_texels_),
               y = find_taps<kFilter>(at.t, wrap_y, height, in_texels_);
    const auto leaves = [](const Taps& taps, Wrap wrap, int size) PINHOLE_LAMBDA {
      const I32 last = kFilter == Filter::Linear ? taps.second : taps.first;
      return wrap >= Wrap::Clamp && sign_bits(taps.first | (splat(size - 1) - last));
    };
    if (leaves(x, wrap_x, width) || leaves(y, wrap_y, height)) return false;

    Footprint& footprint = waiting_[count_++];
    footprint.texels = image.words(0);
    footprint.result = &result;
    footprint.lane = lane;
    footprint.filters = kFilter == Filter::Linear;
    footprint.mixes_in = false;
    footprint.rows[0].set(y.first * splat(width) + x.first);
    if constexpr (kFilter == Filter::Linear) {
      footprint.rows[1].set((kRepeats ? y.second : Min(y.second, splat(height - 1))) * splat(width) + x.first);
      footprint.to_second_column = x.second - x.first;
      footprint.wraps = !AllFalse(kI32, x.second == splat(0));
      footprint.weight_x = x.weight;
      footprint.weight_y = y.weight;
    }
    return true;
  }

  // The last that was added is mixed into its result, and does not replace it.
  PINHOLE_INLINE void mix_in_last(I16 weight) {
    waiting_[count_ - 1].mixes_in = true;
    waiting_[count_ - 1].weight_of_image = weight;
  }

  // Leaves room for two more.
  PINHOLE_INLINE void make_room() {
    if (count_ > kRoom - 2) finish();
  }

  PINHOLE_INLINE void finish() { sample_footprints({waiting_, std::exchange(count_, 0)}); }

 private:
  const Wrap wrap_x_, wrap_y_;
  const bool in_texels_;
  size_t count_ = 0;
  Footprint* const waiting_;
};

PINHOLE_END_KERNEL
