// Samples an image for many lookups.
#include "raster/kernel/texture/footprint.h"
#include "raster/kernel/texture/lookup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

template <class Sample>
PINHOLE_INLINE void deliver(std::span<Lookup* const> lookups, Delivery delivery, Sample sample) {
  deliver(lookups, delivery, std::identity(), [&](const Lookup* lookup) PINHOLE_LAMBDA { return sample(*lookup); });
}

struct LookupFootprint : Footprint {
  const Lookup* lookup;
};

// In a 3D texture, a vector of fragments has a footprint in each of two slices.
struct SliceFootprints : LookupFootprint {
  TexelOffsets far_corners;
  I16 weight_z;
};

// Has `find(footprint, level, coordinates)` and `sample(footprint, first)` serve the lookups, and lists those that they
// can't.
template <class Print, class Find, class Sample>
PINHOLE_INLINE void sample_footprints(const LevelSampler& sampler, std::span<Lookup* const> lookups, Delivery delivery,
                                      LookupList& left, Find find, Sample sample) {
  Print footprints[kMostLookups];
  Print* end = footprints;
  const LevelLanes level = LevelLanes::of(sampler);
  for (Lookup* const lookup : lookups) {
    end->lookup = lookup;
    find(*end, level, lookup->at) ? void(++end) : left.add(lookup, true);
  }

  const Pixel* const rows[] = {sampler.rows[0], sampler.rows[1]};
  deliver(
      std::span(footprints, end), delivery, [](const Print& footprint) { return footprint.lookup; },
      [&](const Print& footprint)
          PINHOLE_LAMBDA { return sample(footprint, [&](int /*quad*/, int row) { return rows[row]; }); });
}

template <Filter kFilter>
void sample_flat(const LevelSampler& sampler, std::span<Lookup* const> lookups, Delivery delivery, LookupList& left) {
  sample_footprints<LookupFootprint>(
      sampler, lookups, delivery, left,
      [](Footprint& footprint, const LevelLanes& level, const TexCoords& at)
          PINHOLE_LAMBDA { return footprint.find<kFilter, false>(level, at.s, at.t); },
      [](const Footprint& footprint, auto first)
          PINHOLE_LAMBDA { return footprint.sample<kFilter>(footprint.corners, first); });
}

void sample_slices(const Texture& texture, const LevelSampler& sampler, std::span<Lookup* const> lookups,
                   Delivery delivery, LookupList& left) {
  const format::Image& image = texture.images[sampler.image].image;
  const AxisSampler<Filter::Linear> through(texture, 2, image.layers);
  const I32 slice_step = splat(static_cast<int>(image.layer_stride / sizeof(Pixel)));
  const bool can_show_border = texture.wrap[2] == Wrap::Clamp || texture.wrap[2] == Wrap::ClampToBorder;
  const auto find = [&](SliceFootprints& both, const LevelLanes& level, const TexCoords& at) PINHOLE_LAMBDA {
    const auto [near, far, weight] = through.taps(at.r, slice_step);
    // A slice that has no weight may as well be the border, as it is at the far side under GL_CLAMP_TO_EDGE.
    if (can_show_border && !AllFalse(kI32, Or(near.outside, And(far.outside, lanes(weight) != splat(0))))) return false;
    if (!both.find<Filter::Linear, false>(level, at.s, at.t)) return false;
    both.far_corners.set(both.corners.get() + far.offset);
    both.corners.set(both.corners.get() + near.offset);
    both.weight_z = weight;
    return true;
  };
  sample_footprints<SliceFootprints>(sampler, lookups, delivery, left, find,
                                     [](const SliceFootprints& both, auto first) PINHOLE_LAMBDA {
                                       return mix(both.sample<Filter::Linear>(both.corners, first),
                                                  both.sample<Filter::Linear>(both.far_corners, first), both.weight_z);
                                     });
}

}  // namespace

void sample_image(const Texture& texture, const LevelSampler& sampler, std::span<Lookup* const> lookups,
                  Delivery delivery) {
  using enum Filter;
  const Buffer& buffer = texture.images[sampler.image];
  const bool linear = sampler.filter == Linear;
  if (buffer.tiles) return sample_depth_tiles(texture, sampler.filter, {buffer}, lookups, delivery);

  LookupList left;
  if (texture.is_plain() && texture.shape != TextureShape::Volume) {
    (linear ? sample_flat<Linear> : sample_flat<Nearest>)(sampler, lookups, delivery, left);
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
