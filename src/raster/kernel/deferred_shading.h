// Shades only what is seen. Fragments that have passed the depth test wait here, until something needs the tile's
// colours; by then, later opaque ones may have covered them.
#pragma once

#include "raster/kernel/block.h"
#include "raster/state.h"

PINHOLE_BEGIN_KERNEL(raster)

struct Fragments;

class DeferredShading {
 public:
  // A stage. It takes the batch's blocks, and the stages after it get them back in `shade`. Those that are not opaque
  // wait only behind others, as the later passes over a surface do.
  static void defer(Batch& batch, int opaque);

  // Forgets all that waits, for an opaque primitive that hides it. `box` is the whole tile, from its corner.
  void cover(const State& state, const Interpolants& primitive, math::Rect box);
  void forget() { count_ = pass_count_ = 0, backdrop_ = nullptr; }

  bool empty() const { return pass_count_ == 0; }
  // The batch must have no blocks.
  void shade(Fragments& fragments);

 private:
  static constexpr int kCapacity = 8 * kTileBlocks, kPasses = 64;

  // The blocks from `first` up to `end` have this state.
  struct Pass {
    const State* state;
    int first, end;
    bool opaque;
  };

  void list_backdrop();
  bool drop_hidden(uint64_t whole_block);

  int count_, pass_count_;
  const Interpolants* backdrop_;  // from `cover`. The next may hide it too, so its blocks are not listed yet.
  math::Rect backdrop_box_;
  Pass passes_[kPasses];
  Block blocks_[kCapacity];
};

PINHOLE_END_KERNEL
