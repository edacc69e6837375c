// Samples an image for many lookups. The quick ways for plain textures give the same bits as sample_general.
#include "raster/kernel/texture/depth_tile_sampler.h"
#include "raster/kernel/texture/lookup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Gives `lookup_of(item)` the colour `sample(item)`, for each item.
template <class Item, class LookupOf, class Sample>
PINHOLE_INLINE void deliver(std::span<Item> items, Delivery delivery, LookupOf lookup_of, Sample sample) {
  for (const Item& item : items) {
    const Lookup& lookup = *lookup_of(item);
    Color color = sample(item);
    if (delivery == Delivery::Select) color = select_color(MaskFromVec(lookup.share), color, lookup.result->get());
    if (delivery == Delivery::Mix) color = mix(lookup.result->get(), color, halves(lookup.share));
    lookup.result->set(color);
  }
}

template <class Sample>
PINHOLE_INLINE void deliver(std::span<Lookup* const> lookups, Delivery delivery, Sample sample) {
  deliver(lookups, delivery, std::identity(), [&](const Lookup* lookup) PINHOLE_LAMBDA { return sample(*lookup); });
}

// The texels that one vector of fragments needs from a flat image.
struct Footprint {
  TexelOffsets corners;
  I16 weight_x, weight_y;
  const Lookup* lookup;

  // `kRepeats` is Texture::simply_repeats. False if some lane needs what is outside the image.
  template <Filter kFilter, bool kRepeats>
  PINHOLE_INLINE bool find(const LevelSampler& sampler, const Lookup& wanted) {
    const auto position = [&](F32 coordinate, const Axis& axis) PINHOLE_LAMBDA {
      return kRepeats ? wrap_coordinate(coordinate, Wrap::Repeat) * splat(axis.scale)
                      : position_along(axis, coordinate);
    };
    const F32 x = position(wanted.at.s, sampler.axes[0]), y = position(wanted.at.t, sampler.axes[1]);
    const I16 last = halves(splat(sampler.last));
    const auto leaves = [&](I16 first, I16 second) PINHOLE_LAMBDA {
      return !kRepeats && sampler.open_axes &&
             !AllTrue(kI32, (lanes(first | (last - second)) & splat(sampler.open_axes & 0x80008000)) == splat(0));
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
    } else {
      corner = pair(nearest_in_low_bits(Floor(x)), nearest_in_low_bits(Floor(y)));
      if (leaves(corner, corner)) return false;
      corner = Min(corner, last);
    }
    corners.set(sum_of_products(corner, halves(splat(sampler.steps))));
    lookup = &wanted;
    return true;
  }

  PINHOLE_INLINE Color filter(const TexelOffsets& offsets, const Pixel* const (&rows)[2]) const {
    I32 texels[2][2];
    offsets.fetch_squares(rows, texels);
    const auto row = [&](int i) PINHOLE_LAMBDA { return mix(unpack(texels[i][0]), unpack(texels[i][1]), weight_x); };
    return mix(row(0), row(1), weight_y);
  }
};

// In a 3D texture, a vector of fragments has a footprint in each of two slices.
struct SliceFootprints : Footprint {
  TexelOffsets far_corners;
  I16 weight_z;
};

// Has `find(footprint, lookup)` and `sample(footprint, rows)` serve the lookups, and lists those that they can't.
template <class Print, class Find, class Sample>
PINHOLE_INLINE void sample_footprints(const LevelSampler& sampler, std::span<Lookup* const> lookups, Delivery delivery,
                                      LookupList& left, Find find, Sample sample) {
  Print footprints[kMostLookups];
  Print* end = footprints;
  for (Lookup* const lookup : lookups) find(*end, *lookup) ? void(++end) : left.add(lookup, true);

  const Pixel* rows[] = {sampler.texels, sampler.texels + sampler.pitch};
  asm("" : "+r"(rows[1]));  // or the compiler adds the pitch to every offset
  deliver(
      std::span(footprints, end), delivery, [](const Print& footprint) { return footprint.lookup; },
      [&](const Print& footprint) PINHOLE_LAMBDA { return sample(footprint, rows); });
}

// These take their samplers by value, so that they can stay in registers.
template <Filter kFilter, bool kRepeats>
void sample_flat(const LevelSampler sampler, std::span<Lookup* const> lookups, Delivery delivery, LookupList& left) {
  sample_footprints<Footprint>(
      sampler, lookups, delivery, left,
      [&](Footprint& footprint, const Lookup& lookup)
          PINHOLE_LAMBDA { return footprint.find<kFilter, kRepeats>(sampler, lookup); },
      [](const Footprint& footprint, const Pixel* const(&rows)[2]) PINHOLE_LAMBDA {
        return kFilter == Filter::Linear ? footprint.filter(footprint.corners, rows)
                                         : unpack(footprint.corners.fetch(rows[0]));
      });
}

void sample_slices(const Texture& texture, const LevelSampler sampler, std::span<Lookup* const> lookups,
                   Delivery delivery, LookupList& left) {
  const format::Image& image = texture.images[sampler.image].image;
  const AxisSampler<Filter::Linear> through(texture, 2, image.layers,
                                            static_cast<int>(image.layer_stride / sizeof(Pixel)));
  const auto find = [&](SliceFootprints& both, const Lookup& lookup) PINHOLE_LAMBDA {
    const auto [near, far, weight] = through.taps(lookup.at.r);
    // A slice that has no weight may as well be the border, as it is at the far side under GL_CLAMP_TO_EDGE.
    const Mask shows_border = Or(near.outside, And(far.outside, lanes(weight) != splat(0)));
    if (!AllFalse(kI32, shows_border) || !both.find<Filter::Linear, false>(sampler, lookup)) return false;
    both.far_corners.set(both.corners.get() + far.offset);
    both.corners.set(both.corners.get() + near.offset);
    both.weight_z = weight;
    return true;
  };
  sample_footprints<SliceFootprints>(sampler, lookups, delivery, left, find,
                                     [](const SliceFootprints& both, const Pixel* const(&rows)[2]) PINHOLE_LAMBDA {
                                       return mix(both.filter(both.corners, rows), both.filter(both.far_corners, rows),
                                                  both.weight_z);
                                     });
}

template <Filter kFilter>
void sample_depth_tiles(const Texture& texture, const TiledDepths& depths, std::span<Lookup* const> lookups,
                        Delivery delivery) {
  const DepthTileSampler<kFilter> sampler(texture, depths);
  deliver(lookups, delivery,
          [&](const Lookup& lookup) PINHOLE_LAMBDA { return sampler.sample(lookup.at, lookup.live); });
}

}  // namespace

void sample_image(const Texture& texture, const LevelSampler& sampler, std::span<Lookup* const> lookups,
                  Delivery delivery, BinnedDepth* pass, BinnedDepthReader* reader) {
  using enum Filter;
  const Buffer& buffer = texture.images[sampler.image];
  const bool linear = sampler.filter == Linear;
  if (buffer.tiles)
    return (linear ? sample_depth_tiles<Linear> : sample_depth_tiles<Nearest>)(texture, {buffer, pass, reader}, lookups,
                                                                               delivery);

  LookupList left;
  if (texture.is_plain() && texture.shape != TextureShape::Volume) {
    static constexpr decltype(&sample_flat<Linear, true>) kWays[2][2] = {
        {sample_flat<Nearest, false>, sample_flat<Nearest, true>},
        {sample_flat<Linear, false>, sample_flat<Linear, true>}};
    kWays[linear][texture.simply_repeats()](sampler, lookups, delivery, left);
    lookups = left.take();
  } else if (texture.is_plain() && linear) {
    sample_slices(texture, sampler, lookups, delivery, left);
    lookups = left.take();
  }
  deliver(lookups, delivery, [&](const Lookup& lookup) PINHOLE_LAMBDA {
    return sample_general(texture, buffer.image, sampler.filter, lookup.at);
  });
}

PINHOLE_END_KERNEL
