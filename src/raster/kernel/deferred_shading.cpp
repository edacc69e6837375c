#include <span>

#include "raster/kernel/batch.h"

PINHOLE_BEGIN_KERNEL(raster)

void DeferredShading::defer(Batch& batch, int opaque) {
  Fragments& fragments = fragments_of(batch);
  DeferredShading& self = fragments.tile.color.deferred;
  if (self.empty() && !opaque) return;
  if (self.empty() || self.passes_[self.pass_count_ - 1].state != fragments.state)
    self.passes_[self.pass_count_++] = {fragments.state, self.count_, self.count_, opaque != 0};
  std::copy_n(fragments.blocks, fragments.count, self.blocks_ + self.count_);
  self.count_ += std::exchange(fragments.count, 0);
  self.passes_[self.pass_count_ - 1].end = self.count_;
  if (self.count_ > kCapacity - Fragments::kBlocks || self.pass_count_ == kPasses) self.shade(fragments);
}

void DeferredShading::cover(const State& state, const Interpolants& primitive, math::Rect box) {
  backdrop_ = &primitive, backdrop_box_ = box;
  count_ = blocks_across(box.x1) * blocks_across(box.y1);
  passes_[0] = {&state, 0, count_, true};
  pass_count_ = 1;
}

void DeferredShading::list_backdrop() {
  const BoxMask in_box(backdrop_box_);
  const int last = blocks_across(backdrop_box_.x1) - 1;  // the only column that may be cut
  Block* next = blocks_;
  for (int row = 0; row < blocks_across(backdrop_box_.y1); ++row) {
    const uint32_t in_row = in_box.row(row);
    for (int column = 0; column <= last; ++column) *next++ = Block::at(column, row, in_row, *backdrop_);
    next[-1].mask &= in_box.column(last);
  }
}

// Goes from the last block to the first. Each block keeps the samples that no later opaque block covers, and the blocks
// that keep any are packed at the end of their pass. Returns whether opaque blocks cover all the tile's samples.
bool DeferredShading::drop_hidden(uint64_t whole_block) {
  uint64_t taken[kTileBlocks] = {};
  int last_opaque = pass_count_ - 1;
  while (!passes_[last_opaque].opaque) --last_opaque;  // the first pass always is
  for (int i = last_opaque; i >= 0; --i) {
    Pass& pass = passes_[i];
    const uint64_t hides = pass.opaque ? ~uint64_t{0} : 0;
    Block* kept = blocks_ + pass.end;
    for (const Block *block = kept, *const first = blocks_ + pass.first; block != first;) {
      const auto [mask, primitive, offset] = *--block;
      uint64_t& hidden = taken[offset / kBlockPixels];
      const uint64_t seen = mask & ~hidden;
      hidden |= mask & hides;
      kept[-1] = {seen, primitive, offset};
      kept -= seen != 0;
    }
    pass.first = static_cast<int>(kept - blocks_);
  }
  uint64_t in_all = whole_block;
  for (const uint64_t samples : taken) in_all &= samples;
  return in_all == whole_block;
}

void DeferredShading::shade(Fragments& fragments) {
  PINHOLE_ASSERT(fragments.count == 0);
  if (backdrop_) list_backdrop();
  const bool covered = drop_hidden(fragments.tile.target.samples == 1 ? kWholeBlock : kWholeBlock * kEachSample);
  const std::span passes(passes_, pass_count_);
  covered ? fragments.tile.color.discard() : drop();  // neither touches the arrays

  const State* const present = fragments.state;
  for (const Pass& pass : passes) {
    fragments.state = pass.state;
    const Stage* shading = pass.state->plan.stages;
    while (shading++->run != defer) continue;
    for (int first = pass.first; first < pass.end; first += Fragments::kBlocks) {
      fragments.count = std::min(pass.end - first, Fragments::kBlocks);
      std::copy_n(blocks_ + first, fragments.count, fragments.blocks);
      fragments.run_from(shading);
    }
  }
  fragments.state = present;
}

PINHOLE_END_KERNEL
