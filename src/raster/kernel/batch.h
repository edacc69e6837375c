// Fragments on their way through the stages: blocks of 4 x 4 pixels, from any primitives that share a state.
#pragma once

#include <bit>
#include <utility>

#include "base/assert.h"
#include "raster/kernel/texture/binned_depth_reader.h"
#include "raster/kernel/tile.h"

namespace pinhole::raster {
struct Batch {};  // a stage's argument, outside the kernels
}  // namespace pinhole::raster

PINHOLE_BEGIN_KERNEL(raster)

constexpr int kVectorsInBlock = kBlockPixels / kLanes;

// The results of `make(part)` for each vector of a block. With no store between them, their instructions can be
// interleaved, and a processor then overlaps their long chains.
template <class Make>
PINHOLE_INLINE auto by_vectors(Make make) {
  std::array<decltype(make(0)), kVectorsInBlock> results;
#pragma GCC unroll 4
  for (int part = 0; part < kVectorsInBlock; ++part) results[part] = make(part);
  return results;
}

using ColorsOfBlock = std::array<Color, kVectorsInBlock>;

// A Color in memory.
struct StoredColor {
  alignas(sizeof(I32)) int32_t rb[kLanes], ga[kLanes];

  PINHOLE_INLINE Color get() const { return {halves(load(rb)), halves(load(ga))}; }
  PINHOLE_INLINE void set(Color color) { store(lanes(color.rb), rb), store(lanes(color.ga), ga); }
};

struct BlockColors {
  StoredColor vectors[kVectorsInBlock];

  PINHOLE_INLINE Color get(int lane) const { return vectors[lane / kLanes].get(); }
  PINHOLE_INLINE void set(int lane, Color color) { vectors[lane / kLanes].set(color); }
};

struct BlockPositions {
  alignas(64) float x[kBlockPixels], y[kBlockPixels];
};

// Blocks stay in the order of drawing, and each buffer is read and written within one stage. So blocks may overlap.
struct Fragments : Batch {
  static constexpr int kBlocks = 48, kPrimitives = 48, kDeferredPrimitives = 192;

  Fragments(const Target& target, int column, int row, Workspace* spare)
      : tile(target, column, row), binned_depths(spare) {}

  const State* state = nullptr;
  const Rectangle* rectangle;  // if the fragments are from one
  int count = 0, primitive_count = 0;
  uint64_t outcome_counts[kOutcomeCount] = {};  // of this batch, since all threads share the totals
  Block blocks[kBlocks];
  Interpolants primitives[kDeferredPrimitives];
  BlockPositions positions[kBlocks];  // divided by w, for the blocks of primitives that are not affine
  BlockColors color[kBlocks], primary[kBlocks], texels[kTextureUnits][kBlocks];
  Tile tile;
  BinnedDepthReader binned_depths;

  void run_stages() {
    PINHOLE_ASSERT(count <= kBlocks);
    if (count) run_from(state->plan.stages);
  }

  void run_from(const Stage* stage) {
    for (; count && stage->run; ++stage) stage->run(*this, stage->argument);
    count = 0;
    for (int i = 0; state->outcomes && i < kOutcomeCount; ++i)
      state->outcomes->counts[i].fetch_add(std::exchange(outcome_counts[i], 0), std::memory_order_relaxed);
  }

  bool defers() const { return !tile.color.deferred.empty(); }

  // Brings the tile up to date with all that has been added.
  void flush() {
    run_stages();
    if (defers()) tile.color.deferred.shade(*this);
    primitive_count = 0;
  }

  // Adds `block(0)` and so on.
  template <class Make>
  PINHOLE_INLINE void add(int total, Make block) {
    for (int done = 0; done < total;) {
      if (count > kBlocks - kBlockPixels) run_stages();
      const int end = std::min(total, done + kBlocks - count);
      Block* next = blocks + count;
      count += end - done;
      for (; done < end; ++done) *next++ = block(done);
    }
  }

  uint64_t live_samples() const {
    uint64_t total = 0;
    for (int i = 0; i < count; ++i) total += std::popcount(blocks[i].mask);
    return total;
  }

  Interpolants* next_primitives(int wanted) {
    PINHOLE_ASSERT(wanted <= kPrimitives);
    // A short array stays in the cache, but deferred shading removes more overdraw with a long one.
    if (primitive_count + wanted > (defers() ? kDeferredPrimitives : kPrimitives)) {
      run_stages();
      if (!defers() || primitive_count + wanted > kDeferredPrimitives) flush();
    }
    return primitives + std::exchange(primitive_count, primitive_count + wanted);
  }
  Interpolants& next_primitive() { return *next_primitives(1); }
  void drop_last_primitive() { --primitive_count; }
};

PINHOLE_INLINE Fragments& fragments_of(Batch& batch) { return static_cast<Fragments&>(batch); }

// Calls `step(block, index, lane)` for each vector of each block.
template <class Step>
PINHOLE_INLINE void for_each_vector(Fragments& fragments, Step step) {
  for (int index = 0, count = fragments.count; index < count; ++index) {
    const Block block = fragments.blocks[index];
    for (int lane = 0; lane < kBlockPixels; lane += kLanes) step(block, index, lane);
  }
}

// Ends the fragments in the lanes where `keep(block, index, lane)` is false.
template <class Keep>
PINHOLE_INLINE void keep_where(Fragments& fragments, Keep keep) {
  for (int index = 0, count = fragments.count; index < count; ++index) {
    const Block block = fragments.blocks[index];
    uint64_t kept = 0;
    for (int lane = 0; lane < kBlockPixels; lane += kLanes) kept |= bits_of(keep(block, index, lane)) << lane;
    fragments.blocks[index].mask = block.mask & kept * kEachSample;
  }
}

PINHOLE_END_KERNEL
