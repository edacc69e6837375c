// The order of the stages (OpenGL 1.5 figures 3.1 and 4.1).
#include "raster/kernel/stages.h"

#include "base/bits.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

void count_for_query(Batch& batch, int /*argument*/) {
  const Fragments& fragments = fragments_of(batch);
  fragments.state->samples_passed->fetch_add(fragments.live_samples(), std::memory_order_relaxed);
}

void count_outcome(Batch& batch, int outcome) {
  Fragments& fragments = fragments_of(batch);
  for (const Block& block : std::span(fragments.blocks, fragments.count))
    note_outcome(fragments, block, block.mask, static_cast<Outcome>(outcome));
}

}  // namespace

[[gnu::noinline, gnu::cold]] void note_outcome(Fragments& fragments, Block block, uint64_t samples, Outcome outcome) {
  const Outcomes& outcomes = *fragments.state->outcomes;
  fragments.outcome_counts[outcome] += std::popcount(samples);
  if (!outcomes.marks) return;
  const math::Rect tile = fragments.tile.area;
  block.mask = samples;
  for (const int lane : EachBit(block.any_sample())) {
    const int x = tile.x0 + static_cast<int>(kPixelX.at[block.left() + lane]);
    const int y = tile.y0 + static_cast<int>(kPixelY.at[block.bottom() + lane]);
    if (x >= outcomes.width || y >= outcomes.height) continue;
    uint8_t& mark = outcomes.marks[static_cast<size_t>(y) * outcomes.width + x];
    mark |= mark_of(outcome);
    if (outcome == kRasterized && mark < kMarkOfMostFragments) mark += kMarkOfOneFragment;
    outcomes.marked_tiles[(y >> kTileBits) * tiles_across(outcomes.width) + (x >> kTileBits)] = true;
  }
}

int choose_stages(const State& state, const Target& target, Stage* stages) {
  StageList list = {stages};
  if (state.outcomes) list.add(count_outcome, kRasterized);
  if (state.plan.allows(kEarlyTests)) add_depth_stencil(state, target, list);
  if (state.plan.allows(kDepthPreview)) add_depth_preview(state, target, list);
  if (state.plan.allows(kDeferredShading)) list.add(DeferredShading::defer, state.is_opaque());
  if (state.color_mask || state.shading_discards()) {
    add_positions(state, list);
    add_primary_color_and_texturing(state, list);
    add_color_sum_and_fog(state, list);
    add_coverage_and_alpha_test(state, list);
  }
  if (!state.plan.allows(kEarlyTests)) add_depth_stencil(state, target, list);
  if (state.samples_passed) list.add(count_for_query);
  if (state.outcomes) list.add(count_outcome, kPassed);
  if (state.color_mask) add_output(state, target, list);
  list.add(nullptr);
  return list.count;
}

PINHOLE_END_KERNEL
