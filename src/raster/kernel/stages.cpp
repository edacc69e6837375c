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

bool tests_early(const State& state) { return state.plan.allows(kEarlyTests); }
bool tests_late(const State& state) { return !tests_early(state); }
bool previews_depth(const State& state) { return state.plan.allows(kDepthPreview); }
bool defers_shading(const State& state) { return state.plan.allows(kDeferredShading); }
bool always(const State& /*state*/) { return true; }
bool shades(const State& state) { return state.color_mask || state.shading_discards(); }
bool shades_primary_color(const State& state) { return shades(state) && reads_primary_color(state); }
bool writes_color(const State& state) { return state.color_mask; }
bool has_query(const State& state) { return state.samples_passed; }
bool counts_outcomes(const State& state) { return state.outcomes; }

void add_deferral(const State& state, const Target& /*target*/, StageList& list) {
  list.add(DeferredShading::defer, state.is_opaque());
}

template <void (*kRun)(Batch&, int), int kArgument = 0>
void add_one(const State& /*state*/, const Target& /*target*/, StageList& list) {
  list.add(kRun, kArgument);
}

struct Step {
  const char* name;
  int most_stages;
  bool (*applies)(const State& state);
  void (*add)(const State& state, const Target& target, StageList& list);
};

constexpr Step kFragmentPipeline[] = {
    {"count what is rasterized", 1, counts_outcomes, add_one<count_outcome, kRasterized>},
    {"early stencil and depth tests", 1, tests_early, add_depth_stencil},
    {"preview of the late depth test", 1, previews_depth, add_depth_preview},
    {"deferred shading", 1, defers_shading, add_deferral},
    {"perspective correction", 1, shades, add_positions},
    {"primary colour", 1, shades_primary_color, add_primary_color},
    {"texture sampling", kTextureUnits, shades, add_sampling},
    {"texture functions", 1 + kTextureUnits, shades, add_texture_functions},
    {"colour sum and fog", 2, shades, add_color_sum_and_fog},
    {"coverage and the alpha test", 4, shades, add_coverage_and_alpha_test},
    {"late stencil and depth tests", 1, tests_late, add_depth_stencil},
    {"occlusion query", 1, has_query, add_one<count_for_query>},
    {"count what passed", 1, counts_outcomes, add_one<count_outcome, kPassed>},
    {"blending, logic operation and write", 1, writes_color, add_output},
    {"the end of the list", 1, always, add_one<nullptr>},
};

static_assert(kMaxStages == [] {
  int total = 0;
  for (const Step& step : kFragmentPipeline) total += step.most_stages;
  return total;
}());

}  // namespace

[[gnu::noinline, gnu::cold]] void note_outcome(Fragments& fragments, Block block, uint64_t samples, Outcome outcome) {
  const Outcomes& outcomes = *fragments.state->outcomes;
  fragments.outcome_counts[outcome] += std::popcount(samples);
  if (!outcomes.marks) return;
  const math::Rect tile = fragments.tile.area();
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
  StageList list(stages);
#pragma GCC unroll 16
  for (const Step& step : kFragmentPipeline) {
    const int before = list.size();
    if (step.applies(state)) step.add(state, target, list);
    PINHOLE_ASSERT(list.size() - before <= step.most_stages);
  }
  return list.size();
}

PINHOLE_END_KERNEL
