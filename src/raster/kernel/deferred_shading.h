// Shades only what is seen. Opaque fragments that have passed the depth test wait here, until something needs the
// tile's colours; by then, later ones may have covered them.
#pragma once

#include "raster/kernel/block.h"
#include "raster/state.h"

PINHOLE_BEGIN_KERNEL(raster)

struct Fragments;

class DeferredShading {
 public:
  // A stage. It takes the batch's blocks, and the stages after it get them back in `shade`.
  static void defer(Batch& batch, int argument);

  // Forgets all that waits, for a primitive that hides it. `box` is the whole tile, from its corner.
  void cover(const State& state, const Interpolants& primitive, math::Rect box);
  void forget() { count_ = pass_count_ = 0; }

  bool empty() const { return pass_count_ == 0; }
  // The batch must have no blocks.
  void shade(Fragments& fragments);

 private:
  static constexpr int kCapacity = 8 * kTileBlocks, kPasses = 64;

  // The blocks from `first` on have this state.
  struct Pass {
    const State* state;
    int first;
  };

  int count_, pass_count_;
  Pass passes_[kPasses];
  Block blocks_[kCapacity];
};

PINHOLE_END_KERNEL
