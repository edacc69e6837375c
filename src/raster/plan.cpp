#include "raster/plan.h"

#include "raster/kernels.h"

namespace pinhole::raster {
namespace {

// The precondition of each shortcut that depends on the state.
Shortcuts choose_shortcuts(const State& state, const Target& target, Shortcuts enabled) {
  Shortcuts chosen = 0;
  const auto allow = [&](Shortcut shortcut, bool precondition) { chosen |= precondition ? shortcut & enabled : 0; };
  const bool one_sample = target.samples == 1, stippled_lines = state.line_pattern != 0xFFFF;
  const bool stencil_changes = state.stencil.changes();
  const bool only_primary_color = state.layout.interpolated == kColorSlot + 1;

  // A line that is out of view may still restart the stipple, which the vector code does not count.
  allow(kBoxCulling, !stippled_lines);
  allow(kVectorCulling, !stippled_lines && !state.for_back_faces && !state.sized_points && !state.smooth_polygons);
  for (const Shortcut shortcut : {kSampleCulling, kLateShading}) allow(shortcut, chosen & kVectorCulling);

  // The tests can run before shading if shading discards nothing, or if they write nothing.
  allow(kEarlyTests, !state.shading_discards() || !(state.depth_write || stencil_changes));
  // Depth is interpolated at each sample that the target has, and is not clamped.
  const bool plain_depth =
      (one_sample || state.multisample) && state.image_use != ImageUse::Depth && !state.narrows_depth();
  allow(kCommonTests, plain_depth);
  // A fragment that fails the depth test leaves no trace, and the state's own writes only make the test harder.
  const bool can_reject_early = plain_depth && !stencil_changes && state.depth_compare != Compare::NotEqual &&
                                state.depth_compare != Compare::Always;
  allow(kDepthPreview, can_reject_early && !(chosen & kEarlyTests));
  allow(kHiZ, can_reject_early && one_sample && !passes_greater(state.depth_compare));
  // After the tests, colours are all that comes of a fragment, and nothing but its primitive is needed to find them.
  allow(kDeferredShading,
        chosen & kEarlyTests && state.color_mask && !state.samples_passed && state.image_use == ImageUse::None);

  // A fragment meets only the depth test, and if it passes, its colour is dropped or replaces the stored one.
  const bool test_and_replace = one_sample && plain_depth && !state.stencil.enabled &&
                                (state.color_mask ? state.is_opaque() : !state.shading_discards());
  allow(kWholeTile, test_and_replace && !state.samples_passed && !state.polygon_stipple &&
                        (!state.color_mask || chosen & kDeferredShading));
  allow(kImageCopy, test_and_replace && state.image_use == ImageUse::Color && state.color_mask && only_primary_color &&
                        !state.uses_depth() && !state.samples_passed);
  allow(kBinnedDepth,
        test_and_replace && !state.color_mask && state.depth_write && !state.samples_passed && !state.polygon_stipple);
  allow(kCompaction, test_and_replace && (!state.color_mask || (target.color_count == 1 && only_primary_color)));

  // Coverage depends on the edges alone, at every sample that the target has.
  const bool all_samples = one_sample || (state.multisample && state.sample_mask == 0xF);
  constexpr float kWidestSmallLine = 16;  // so that its edge functions fit 32 bits
  allow(kFastScan, all_samples);
  allow(kSmallTriangles, all_samples && !state.polygon_stipple && !state.smooth_polygons);
  allow(kSmallLines, one_sample && !stippled_lines && !state.smooth_lines && state.line_width <= kWidestSmallLine);
  allow(kThinLines, chosen & kSmallLines && chosen & kCompaction && aliased_line_width(state.line_width) == 1);
  allow(kDots,
        chosen & kCompaction && !state.sized_points && !state.sprites && aliased_point_width(state.point_size) == 1);
  allow(kGlyphs, one_sample);

  // These have code for particular textures and functions, which kernel/stages.cpp picks where there is a match.
  for (const Shortcut shortcut : {kFastSampling, kTextureProducts, kFusedSpans, kCommonBlends}) allow(shortcut, true);
  return chosen;
}

}  // namespace

void make_plan(State& state, const Target& target, Shortcuts enabled, Arena& arena) {
  PINHOLE_ASSERT(!state.outcomes || !enabled);
  state.plan.shortcuts = choose_shortcuts(state, target, enabled);
  Stage stages[kMaxStages];
  const int count = kernels().choose_stages(state, target, stages);
  state.plan.stages = std::copy_n(stages, count, arena.allocate<Stage>(count)) - count;
}

}  // namespace pinhole::raster
