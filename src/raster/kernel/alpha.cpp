// Antialiasing, alpha to coverage and the alpha test (OpenGL 1.5 sections 3.11, 4.1.3, 4.1.4).
#include "raster/kernel/comparison.h"
#include "raster/kernel/stages.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

PINHOLE_INLINE F32 coverage_of(const Block& block, int lane) {
  const Plane& plane = block.primitive->coverage;
  const Position position = Position::on_screen(block, lane);
  if (block.primitive->round) {
    return clamp(splat(plane.at.z) - Sqrt(position.x * position.x + position.y * position.y), 0.0f, plane.at.w);
  }
  const auto inside = [&](int edge) PINHOLE_LAMBDA { return saturate(position.value(plane, edge)); };
  // What is outside one of two opposite edges can't also be outside the other, however thin the shape.
  return at_least(inside(0) + inside(1) - splat(1.0f), splat(0.0f)) *
         at_least(inside(2) + inside(3) - splat(1.0f), splat(0.0f));
}

// In colour-index mode, coverage replaces the index's low four bits.
void apply_coverage(Batch& batch, int of_index) {
  Fragments& fragments = fragments_of(batch);
  keep_where(fragments, [&](const Block& block, int index, int lane) PINHOLE_LAMBDA {
    const I32 coverage = nearest_small(coverage_of(block, lane) * splat(255.0f));
    Color color = fragments.color[index].get(lane);
    if (of_index) {
      color.rb = (color.rb & splat16(0xF0)) | halves(hn::ShiftRight<4>(coverage));
    } else {
      color.ga = multiply(color.ga, pair(splat(255), coverage));
    }
    fragments.color[index].set(lane, color);
    return coverage > splat(0);
  });
}

void alpha_to_coverage(Batch& batch, int /*argument*/) {
  Fragments& fragments = fragments_of(batch);
  for_each_vector(fragments, [&](const Block& /*block*/, int index, int lane) PINHOLE_LAMBDA {
    const I32 alpha = high_half(fragments.color[index].get(lane).ga);
    for (int sample = 0; sample < kMultisamples; ++sample) {
      const uint64_t lost = bits_of(alpha < splat((2 * sample + 1) * 128 / kMultisamples));
      fragments.blocks[index].mask &= ~(lost << (sample * kBlockPixels + lane));
    }
  });
}

void alpha_to_one(Batch& batch, int /*argument*/) {
  Fragments& fragments = fragments_of(batch);
  for_each_vector(fragments, [&](const Block& /*block*/, int index, int lane) PINHOLE_LAMBDA {
    fragments.color[index].set(lane, with_alpha_of(fragments.color[index].get(lane), unpack(splat(~0u))));
  });
}

void alpha_test(Batch& batch, int /*argument*/) {
  Fragments& fragments = fragments_of(batch);
  const State& state = *fragments.state;
  const Comparison passes(state.alpha_compare);
  const I32 reference = splat(int32_t{state.alpha_reference});
  uint64_t before[Fragments::kBlocks];
  const int counted = state.outcomes ? fragments.count : 0;
  for (int i = 0; i < counted; ++i) before[i] = fragments.blocks[i].mask;
  keep_where(fragments, [&](const Block& /*block*/, int index, int lane) PINHOLE_LAMBDA {
    return passes(high_half(fragments.color[index].get(lane).ga), reference);
  });
  for (int i = 0; i < counted; ++i)
    note_outcome(fragments, fragments.blocks[i], before[i] & ~fragments.blocks[i].mask, kFailedAlpha);
}

}  // namespace

void add_coverage_and_alpha_test(const State& state, StageList& list) {
  if (state.smooths()) list.add(apply_coverage, state.color_index);
  if (state.alpha_to_coverage) list.add(alpha_to_coverage);
  if (state.alpha_to_one) list.add(alpha_to_one);
  if (state.alpha_compare != Compare::Always) list.add(alpha_test);
}

PINHOLE_END_KERNEL
