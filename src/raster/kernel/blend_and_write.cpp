// Blending, logic operations and the write to the colour buffers (OpenGL 1.5 sections 4.1.8 to 4.2.2).
#include "raster/kernel/blending.h"
#include "raster/kernel/stages.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Writes `merge(source, stored)` to each live sample of each colour buffer.
template <class Merge>
PINHOLE_INLINE void write_colors(Fragments& fragments, Merge merge) {
  const I32 written = splat(fragments.state->color_mask);
  const auto write = [&]<int kSamples>(Pixel* samples) PINHOLE_LAMBDA {
    for_each_vector(fragments, [&](const Block& block, int index, int lane) PINHOLE_LAMBDA {
      const Color source = fragments.color[index].get(lane);
#pragma GCC unroll 4
      for (int sample = 0; sample < kSamples; ++sample) {
        Pixel* const pixels = samples + sample * kTilePixels + block.offset + lane;
        const I32 stored = load(pixels), live = IfThenElseZero(block.covers(sample, lane), written);
        store(select_bits(live, merge(source, stored), stored), pixels);
      }
    });
  };
  const Target& target = fragments.tile.target;
  for (int i = 0; i < target.color_count; ++i) {
    target.samples == 1 ? write.template operator()<1>(fragments.tile.color.write(i))
                        : write.template operator()<kMultisamples>(fragments.tile.color.write(i));
  }
}

template <class Blend>
void write_common_blend(Batch& batch, int /*argument*/) {
  write_colors(fragments_of(batch), Blend());
}

void write_any_blend(Batch& batch, int /*argument*/) {
  Fragments& fragments = fragments_of(batch);
  const BlendFunction rgb = fragments.state->blend_rgb, alpha = fragments.state->blend_alpha;
  const Color constant = unpack(splat(fragments.state->blend_color));
  const format::Channels channels = fragments.tile.target.color[0].image.channels;
  const bool separate = rgb != alpha;
  write_colors(fragments, [&](Color source, I32 stored) PINHOLE_LAMBDA {
    const Color target = unpack(with_channels(stored, channels));
    const Color blended = blend(rgb, source, target, constant);
    return pack(separate ? with_alpha_of(blended, blend(alpha, source, target, constant)) : blended);
  });
}

void write_logic_op(Batch& batch, int truth_table) {
  const auto when = [truth_table](int bit) PINHOLE_LAMBDA { return splat(-(truth_table >> bit & 1)); };
  const I32 both = when(0), source_alone = when(1), target_alone = when(2), neither = when(3);
  write_colors(fragments_of(batch), [&](Color source, I32 stored) PINHOLE_LAMBDA {
    return select_bits(pack(source), select_bits(stored, both, source_alone),
                       select_bits(stored, target_alone, neither));
  });
}

}  // namespace

void add_output(const State& state, const Target& target, StageList& list) {
  if (state.logic_op != kLogicCopy) return list.add(write_logic_op, state.logic_op);
  const StageFunction common = for_common_blend(state, []<class Blend>(Blend) { return write_common_blend<Blend>; });
  const bool writes_whole_pixels = target.samples == 1 && target.color_count == 1 && state.color_mask == ~0u;
  if (common && writes_whole_pixels && list.last_with_output && state.plan.allows(kFusedSpans)) {
    list.stages[list.count - 1].run = list.last_with_output(state);
  } else {
    list.add(common ? common : write_any_blend);
  }
}

PINHOLE_END_KERNEL
