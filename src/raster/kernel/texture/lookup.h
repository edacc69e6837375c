// What fragments ask of a texture.
//
// From coordinates to colour is so long a chain that a processor can't overlap one vector with the next. So it is cut
// into short loops, each over many vectors: find the lookups, sort them by image, find their footprints, and fetch.
#pragma once

#include "raster/kernel/position.h"
#include "raster/kernel/texture/texel.h"

PINHOLE_BEGIN_KERNEL(raster)

// With more lookups than this at one time, they would not stay in the first-level cache.
constexpr int kMostLookups = 32, kBlocksInSpan = kMostLookups / kVectorsInBlock;

// What one vector of fragments asks of the texture.
struct Lookup {
  TexCoords at;            // sample_image wants it wrapped
  Spilled<int32_t> level;  // as from Lod::level_for, and counted on through the faces' level samplers
  I32 share;               // what a sample counts for in the result: see Delivery
  StoredColor* result;
  uint32_t live, unserved;  // lanes
};

class LookupList {
 public:
  // This has no branch, since `wanted` is unpredictable.
  PINHOLE_INLINE void add(Lookup* lookup, bool wanted) {
    PINHOLE_ASSERT(count_ <= kMostLookups);
    each_[count_] = lookup;
    count_ += wanted;
  }
  // What was listed can still be read, while fewer are added.
  std::span<Lookup* const> take() { return {each_, static_cast<size_t>(std::exchange(count_, 0))}; }

 private:
  ptrdiff_t count_ = 0;
  Lookup* each_[kMostLookups + 1];
};

using BlockCoordinates = std::array<TexCoords, kVectorsInBlock>;

// A unit's texture coordinates, which are in this slot.
PINHOLE_INLINE BlockCoordinates coordinates_at(const PositionsOfBlock& positions, const Interpolants& primitive,
                                               int slot) {
  const Plane* plane = &primitive.planes[slot];
  asm("" : "+r"(plane));  // or the compiler adds the slot to every address
  const auto in_plane = [&](int part) PINHOLE_LAMBDA {
    const Position& at = positions[part];
    return TexCoords{at.value(*plane, 0), at.value(*plane, 1), at.value(*plane, 2)};
  };
  if (!(primitive.projective & 1 << slot)) [[likely]]
    return by_vectors(in_plane);
  return by_vectors([&](int part) PINHOLE_LAMBDA {
    const TexCoords at = in_plane(part);
    const F32 inverse_q = splat(1.0f) / positions[part].value(*plane, 3);
    return TexCoords{at.s * inverse_q, at.t * inverse_q, at.r * inverse_q};
  });
}

// How a sample reaches a lookup's result.
enum class Delivery : uint8_t {
  Replace,
  Select,  // in the lanes where `share` is all ones
  Mix,     // with `share` as the weight
};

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

// Samples each lookup's unserved lanes at their levels of detail. The coordinates need not have been wrapped.
void sample_levels(const Texture& texture, std::span<Lookup* const> lookups);

// Samples one of a texture's images for each of the lookups.
void sample_image(const Texture& texture, const LevelSampler& sampler, std::span<Lookup* const> lookups,
                  Delivery delivery);

// A depth image that has tiles. `pass` is what is still to be drawn into it, if anything, and `reader` serves that.
struct TiledDepths {
  const Buffer& buffer;
  BinnedDepth* pass = nullptr;
  BinnedDepthReader* reader = nullptr;
};

// As `sample_image`, with the same bits as if all the depths were in the linear image.
void sample_depth_tiles(const Texture& texture, Filter filter, const TiledDepths& depths,
                        std::span<Lookup* const> lookups, Delivery delivery);

PINHOLE_END_KERNEL
