// The order of the stages (OpenGL 1.5 figures 3.1 and 4.1).
#include "raster/kernel/stages.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

void count_for_query(Batch& batch, int /*argument*/) {
  const Fragments& fragments = fragments_of(batch);
  fragments.state->samples_passed->fetch_add(fragments.live_samples(), std::memory_order_relaxed);
}

void count_fate(Batch& batch, int fate) {
  const Fragments& fragments = fragments_of(batch);
  fragments.state->fates[fate].fetch_add(fragments.live_samples(), std::memory_order_relaxed);
}

}  // namespace

int choose_stages(const State& state, const Target& target, Stage* stages) {
  StageList list(stages);
  const bool shading_discards = state.alpha_compare != Compare::Always || state.alpha_to_coverage || state.smooths();

  if (state.fates) list.add(count_fate, kRasterized);
  if (shading_discards) {
    add_depth_preview(state, target, list);
  } else {
    add_depth_stencil(state, target, When::BeforeShading, list);
  }
  if (state.color_mask || shading_discards) {
    add_places(state, list);
    if (shows_primary_color(state)) add_primary_color(state, list);
    add_sampling(state, list);
    add_texture_functions(state, list);
    add_color_sum_and_fog(state, list);
    add_coverage_and_alpha_test(state, list);
  }
  if (shading_discards) add_depth_stencil(state, target, When::AfterShading, list);
  if (state.samples_passed) list.add(count_for_query);
  if (state.fates) list.add(count_fate, kPassed);
  if (state.color_mask) add_output(state, list);
  list.add(nullptr);
  return list.size();
}

PINHOLE_END_KERNEL
