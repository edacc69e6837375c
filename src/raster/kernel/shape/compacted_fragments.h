// A shape of a few pixels leaves most of each block's lanes idle. So its fragments can be compacted instead: each lane
// shades one fragment, from any of a run's shapes, and the fragments are then tested and written one by one.
#pragma once

#include "raster/kernel/shape/setup_lanes.h"

PINHOLE_BEGIN_KERNEL(raster)

// The fragments are listed in the order of drawing.
struct CompactedFragments {
  static constexpr int kCapacity = kLanes * kTileSize, kOwnerShift = 2 * kTileBits;

  ptrdiff_t count = 0;  // of another type than the arrays, so that it can stay in a register
  // Each is an offset in the tile, and above it the lane of its shape, until `shade` takes that away.
  int32_t offsets[kCapacity + kLanes];
  int32_t depths[kCapacity + kLanes], colors[kCapacity + kLanes];

  // `label` is the block's index, and above it the lane of its shape.
  PINHOLE_INLINE void add_block(uint32_t label, uint32_t mask) {
    for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
      const uint32_t covered = mask >> lane & kAllLanes;
      store(lanes_in(covered) + splat(label * kBlockPixels + lane), offsets + count);
      count += std::popcount(covered);
    }
  }

  PINHOLE_INLINE void add(I32 offset, I32 owner, Mask kept) {
    store(pack_front(offset | hn::ShiftLeft<kOwnerShift>(owner), kept), offsets + count);
    count += std::popcount(bits_of(kept));
  }

  // Interpolates each fragment's depth and colour.
  void shade(const State& state, const LaneInterpolants& shapes);
  // Does the depth test, and writes the fragments that pass.
  void draw(Fragments& fragments) const;
};

PINHOLE_END_KERNEL
