// The stages that sample a texture unit: each makes the batch's lookups, and sorts them by the image that they need.
#include "raster/kernel/texture/sampling.h"

#include "raster/kernel/texture/lod.h"
#include "raster/kernel/texture/lookup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Makes and lists the lookups of the blocks from `first` to `end`. Without `kWithR`, r is left unset.
template <bool kWithR>
[[gnu::noinline]] void find_lookups(Fragments& fragments, const TextureUnit& unit, int first, int end, Lookup* next,
                                    LookupList& __restrict list) {
  BlockColors* const texels = fragments.texels[unit.index];
  const int slot = fragments.state->layout.texture[unit.index];
  for (int index = first; index < end; ++index) {
    const uint32_t in_block = fragments.blocks[index].any_sample();
    const BlockCoordinates at =
        coordinates_at(positions_in_perspective(fragments, index), *fragments.blocks[index].primitive, slot);
    for (int part = 0; part < kVectorsInBlock; ++part) {
      next->at.s = at[part].s, next->at.t = at[part].t;
      if (kWithR) next->at.r = at[part].r;
      next->result = &texels[index].vectors[part];
      next->live = in_block >> part * kLanes & kAllLanes;
      list.add(next++, in_block >> part * kLanes & kAllLanes);
    }
  }
}

// Calls `serve(lookups)` for all that the batch asks of a unit, a part at a time.
template <class Serve>
PINHOLE_INLINE void serve_lookups(Batch& batch, const TextureUnit& unit, bool with_r, Serve serve) {
  Fragments& fragments = fragments_of(batch);
  Lookup storage[kMostLookups];
  LookupList list;
  for (int first = 0, count = fragments.count; first < count; first += kBlocksInSpan) {
    const int end = std::min(first + kBlocksInSpan, count);
    (with_r ? find_lookups<true> : find_lookups<false>)(fragments, unit, first, end, storage, list);
    serve(list.take());
  }
}

void wrap_all(const Texture& texture, std::span<Lookup* const> lookups) {
  constexpr F32 TexCoords::*kAxes[] = {&TexCoords::s, &TexCoords::t, &TexCoords::r};
  for (int axis = 0; axis < (texture.shape == TextureShape::Volume ? 3 : 2); ++axis) {
    const Wrap wrap = texture.wrap[axis];
    if (wrap != Wrap::Repeat && wrap != Wrap::MirroredRepeat) continue;
    for (Lookup* const lookup : lookups) lookup->at.*kAxes[axis] = wrap_coordinate(lookup->at.*kAxes[axis], wrap);
  }
}

bool needs_r(const Texture& texture) {
  return !texture.is_plain() || texture.shape == TextureShape::Volume || texture.shape == TextureShape::Cube;
}

// This stage skips the LOD, for a texture in which one image and one filter serve every level of detail.
void sample_one_image(Batch& batch, int unit_index) {
  const TextureUnit& unit = fragments_of(batch).state->units[unit_index];
  const Texture& texture = *unit.texture;
  serve_lookups(batch, unit, needs_r(texture), [&](std::span<Lookup* const> lookups) PINHOLE_LAMBDA {
    wrap_all(texture, lookups);
    if (!unit.binned) return sample_image(texture, texture.level_samplers[0], lookups, Delivery::Replace);
    const TiledDepths depths = {texture.images[0], unit.binned, &fragments_of(batch).binned_depths};
    sample_depth_tiles(texture, texture.magnify, depths, lookups, Delivery::Replace);
  });
}

template <bool kWithR, bool kCube>
void sample_by_lod(Batch& batch, int unit_index) {
  const TextureUnit& unit = fragments_of(batch).state->units[unit_index];
  const Lod lod(unit);
  const int levels_in_face = (unit.texture->level_count + 1) * kOneLevel;
  const auto level_at = [&](TexCoords& at) PINHOLE_LAMBDA {
    if (!kWithR) return lod.level_for(lod.longest_in_quad(at));
    TexCoords across = step_in_quad<1>(at), up = step_in_quad<2>(at);
    const I32 face = kCube ? choose_face(at, across, up) : splat(0);
    const I32 level = lod.level_for(Max(lod.squared_length(across), lod.squared_length(up)));
    return level + face * splat(levels_in_face);
  };
  serve_lookups(batch, unit, kWithR, [&](std::span<Lookup* const> lookups) PINHOLE_LAMBDA {
    for (Lookup* const lookup : lookups) {
      lookup->level.set(level_at(lookup->at));
      lookup->unserved = lookup->live;
    }
    sample_levels(*unit.texture, lookups);
  });
}

// EXT_texture_filter_anisotropic: the mean of probes along the footprint's longer side, from a finer level. The probes
// of as many lookups as there is room for are sampled together.
class Probes {
 public:
  PINHOLE_INLINE explicit Probes(const TextureUnit& unit) : texture_(*unit.texture), lod_(unit) {}

  PINHOLE_INLINE void spread(const Lookup& whole) {
    if (count_ > kMostLookups - kMaxAnisotropy) finish();
    const TexCoords &at = whole.at, across = step_in_quad<1>(at), up = step_in_quad<2>(at);
    const I32 across_length = lod_.squared_length(across), up_length = lod_.squared_length(up);
    const Mask wide = across_length > up_length;
    const F32 longer = BitCast(kF32, Max(across_length, up_length));
    const F32 shorter = at_least(BitCast(kF32, Min(across_length, up_length)), splat(1.0f));
    const auto most = static_cast<float>(std::min(texture_.max_anisotropy, kMaxAnisotropy));
    const F32 probes = clamp(Floor(Sqrt(longer / shorter) + splat(0.5f)), 1.0f, most), share = splat(1.0f) / probes;
    const I32 level = lod_.level_for(BitCast(kI32, Abs(longer * share * share)));

    for (uint32_t live = whole.live, i = 0; live; ++count_) {
      const F32 along = (splat(static_cast<float>(i) + 0.5f) * share) - splat(0.5f);
      Lookup& probe = probes_[count_];
      probe.at = {at.s + along * select(wide, across.s, up.s), at.t + along * select(wide, across.t, up.t), at.r};
      probe.level.set(level);
      probe.result = &colors_[count_];
      probe.live = probe.unserved = live;
      list_.add(&probe, true);
      live &= bits_of(less(splat(static_cast<float>(++i)), probes));
    }
    const I16 weight = twice(nearest_small(Min(share * splat(32768.0f), splat(32767.0f))));
    means_[mean_count_++] = {weight, whole.result, count_};
  }

  void finish() {
    sample_levels(texture_, list_.take());
    int i = count_ = 0;
    for (const Mean& mean : std::span(means_, std::exchange(mean_count_, 0))) {
      Color sum = unpack(splat(0));
      for (; i < mean.end; ++i) sum = select_color(mask_of(probes_[i].live), add(sum, colors_[i].get()), sum);
      mean.result->set({MulFixedPoint15(sum.rb, mean.weight), MulFixedPoint15(sum.ga, mean.weight)});
    }
  }

 private:
  // The mean of the probes from the end of the last mean up to `end`.
  struct Mean {
    I16 weight;
    StoredColor* result;
    int end;
  };

  const Texture& texture_;
  const Lod lod_;
  int count_ = 0, mean_count_ = 0;
  Lookup probes_[kMostLookups];
  StoredColor colors_[kMostLookups];
  Mean means_[kMostLookups];
  LookupList list_;
};

void sample_anisotropic(Batch& batch, int unit_index) {
  const TextureUnit& unit = fragments_of(batch).state->units[unit_index];
  Probes probes(unit);
  serve_lookups(batch, unit, true, [&](std::span<Lookup* const> lookups) PINHOLE_LAMBDA {
    for (const Lookup* lookup : lookups) probes.spread(*lookup);
  });
  probes.finish();
}

auto sampling_stage(const Texture& texture, const Plan& plan) {
  if (texture.shape == TextureShape::Cube) return sample_by_lod<true, true>;
  if (texture.is_anisotropic()) return sample_anisotropic;
  if (texture.ignores_lod() && plan.allows(kFastSampling)) return sample_one_image;
  return needs_r(texture) ? sample_by_lod<true, false> : sample_by_lod<false, false>;
}

}  // namespace

// Most of a batch agrees on its images. So each round takes the choice of the first lane that is left, and serves all
// that share it.
void sample_levels(const Texture& texture, std::span<Lookup* const> waiting) {
  wrap_all(texture, waiting);
  LookupList served, left;
  for (Delivery delivery = Delivery::Replace; !waiting.empty(); delivery = Delivery::Select) {
    const int choice = waiting[0]->level[std::countr_zero(waiting[0]->unserved)] >> 8;
    for (Lookup* const lookup : waiting) {
      const Mask chosen = hn::ShiftRight<8>(lookup->level.get()) == splat(choice);
      const uint32_t lanes = lookup->unserved, later = lanes & ~bits_of(chosen);
      lookup->share = VecFromMask(kI32, chosen);
      lookup->unserved = later;
      served.add(lookup, later != lanes);
      left.add(lookup, later);
    }
    waiting = left.take();

    const LevelSampler* const sampler = &texture.level_samplers[choice + 1];
    const std::span<Lookup* const> lookups = served.take();
    sample_image(texture, sampler[0], lookups, delivery);
    if (!sampler->mixes_with_next) continue;
    for (Lookup* const lookup : lookups) lookup->share = lookup->share & lanes(weight_of(lookup->level.get()));
    sample_image(texture, sampler[1], lookups, Delivery::Mix);
  }
}

void add_sampling(const State& state, int unit, StageList& list) {
  if (!has_span(state, unit)) return list.add(sampling_stage(*state.units[unit].texture, state.plan), unit);
  add_sampling_span(state, unit, list);
}

PINHOLE_END_KERNEL
