// Deferred shading, which removes overdraw. Fragments that have passed the stencil and depth tests wait here until
// something needs the tile's colours. Those that later opaque fragments have covered by then are never shaded.
#pragma once

#include "raster/kernel/block.h"
#include "raster/state.h"

PINHOLE_BEGIN_KERNEL(raster)

struct Fragments;

class DeferredShading {
 public:
  // A stage. It takes the batch's blocks, and `shade` later gives them to the stages after this one. Fragments that
  // are not opaque wait only if others are waiting, as the later passes over a surface do.
  static void defer(Batch& batch, int opaque);

  // Replaces all that waits by an opaque primitive that covers the tile. `box` is the whole tile.
  void cover(const State& state, const Interpolants& primitive, math::Rect box);
  void drop() { count_ = pass_count_ = 0, backdrop_ = nullptr; }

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

  int count_ = 0, pass_count_ = 0;
  // The last opaque primitive that covered the tile. Its blocks are generated only at shading time.
  const Interpolants* backdrop_ = nullptr;
  math::Rect backdrop_box_;
  Pass passes_[kPasses];
  Block blocks_[kCapacity];
};

PINHOLE_END_KERNEL
