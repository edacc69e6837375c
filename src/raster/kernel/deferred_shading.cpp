#include "raster/kernel/batch.h"

PINHOLE_BEGIN_KERNEL(raster)

void DeferredShading::defer(Batch& batch, int /*argument*/) {
  Fragments& fragments = fragments_of(batch);
  DeferredShading& self = fragments.deferred;
  if (self.empty() || self.passes_[self.pass_count_ - 1].state != fragments.state)
    self.passes_[self.pass_count_++] = {fragments.state, self.count_};
  std::copy_n(fragments.blocks, fragments.count, self.blocks_ + self.count_);
  self.count_ += std::exchange(fragments.count, 0);
  if (self.count_ > kCapacity - Fragments::kBlocks || self.pass_count_ == kPasses) self.shade(fragments);
}

void DeferredShading::cover(const State& state, const Interpolants& primitive, math::Rect box) {
  const BoxMask in_box(box);
  const int last = (box.x1 - 1) / kBlockSize;  // the only column that may be cut
  Block* next = blocks_;
  for (int row = 0; row * kBlockSize < box.y1; ++row) {
    const uint32_t in_row = in_box.row(row);
    for (int column = 0; column <= last; ++column) *next++ = Block::at(column, row, in_row, primitive);
    next[-1].mask &= in_box.column(last);
  }
  count_ = static_cast<int>(next - blocks_);
  passes_[0] = {&state, 0};
  pass_count_ = 1;
}

// From the last block to the first, each keeps the samples that no later one has taken.
void DeferredShading::shade(Fragments& fragments) {
  PINHOLE_ASSERT(fragments.count == 0);
  const State* const present = fragments.state;
  uint64_t taken[kTileBlocks] = {};
  const Block* block = blocks_ + count_;
  for (int pass = pass_count_; pass-- > 0;) {
    fragments.state = passes_[pass].state;
    fragments.tile.prepare_color();
    const Stage* shading = fragments.state->stages;
    while (shading++->run != defer) continue;
    for (const Block* const first = blocks_ + passes_[pass].first; block != first;) {
      Block* next = fragments.blocks;
      while (block != first && next != std::end(fragments.blocks)) {
        --block;
        uint64_t& hidden = taken[block->offset / kBlockPixels];
        *next = {block->mask & ~hidden, block->primitive, block->offset};
        hidden |= next->mask;
        next += next->mask != 0;
      }
      fragments.count = static_cast<int>(next - fragments.blocks);
      fragments.run_from(shading);
    }
  }
  fragments.state = present;
  forget();
}

PINHOLE_END_KERNEL
