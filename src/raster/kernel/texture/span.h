// A span of fragments on its quick way through a flat texture. Its footprints are all found first, and then sampled.
// Each quad has its own level of detail, so nothing is sorted by image.
#pragma once

#include "raster/kernel/texture/footprint.h"
#include "raster/kernel/texture/lookup.h"

PINHOLE_BEGIN_KERNEL(raster)

constexpr int kQuads = kLanes / 4;

// A LevelSampler for each quad of a span. Each is kept as its distance in bytes, which a vector finds for many at once.
class QuadSamplers {
 public:
  PINHOLE_INLINE explicit QuadSamplers(const Texture& texture)
      : level_zero_(reinterpret_cast<const char*>(texture.level_samplers.data() + 1)) {}

  // `levels` are as from Lod::level_for, for the quads of four vectors from the `first`, in order.
  PINHOLE_INLINE void set(size_t first, I32 levels) {
    store(hn::ShiftRight<8>(levels) * splat(int32_t{sizeof(LevelSampler)}), offsets_ + first * kQuads);
  }

  PINHOLE_INLINE const LevelSampler& of(size_t vector, int quad) const {
    return *reinterpret_cast<const LevelSampler*>(level_zero_ + offsets_[vector * kQuads + quad]);
  }

  template <Filter kFilter>
  PINHOLE_INLINE Color sample(size_t vector, const Footprint& footprint) const {
    return footprint.sample<kFilter>(footprint.corners,
                                     [&](int quad, int row) PINHOLE_LAMBDA { return of(vector, quad).rows[row]; });
  }

 private:
  const char* const level_zero_;
  alignas(64) int32_t offsets_[kMostLookups * kQuads];
};

// Some of a batch's blocks, between the finding of their footprints and their sampling.
struct Span {
  // What a vector needs besides if the texture has several levels. Under GL_*_MIPMAP_LINEAR, `far` is the smaller.
  struct Levels {
    F32 s, t;
    StoredColor far_color;
    I16 far_weight;
  };

  Fragments& fragments;
  const TextureUnit& unit;

  int first, count;
  bool mixes;                      // whether any vector has a weight for the smaller level
  bool is_sampled[kBlocksInSpan];  // the block reaches the border, so its texels are in the batch already
  Footprint footprints[kMostLookups];
  Levels levels[kMostLookups];
  QuadSamplers samplers{*unit.texture};

  Span(Fragments& fragments, const TextureUnit& unit) : fragments(fragments), unit(unit) {}

  StoredColor& texels(ptrdiff_t block, int part) const {
    return fragments.texels[unit.index][first + block].vectors[part];
  }
};

// Fills in the span's footprints, and its samplers and levels if the texture has several.
void find_footprints(Span& span);

PINHOLE_END_KERNEL
