// Blending, logic operations and the write to the colour buffers (OpenGL 1.5 sections 4.1.8 to 4.2.2).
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

PINHOLE_INLINE Color factor(BlendFactor which, Color source, Color target, Color constant) {
  using enum BlendFactor;
  Color value;
  switch (static_cast<BlendFactor>(static_cast<int>(which) & ~1)) {
    case Zero: value = unpack(splat(0)); break;
    case SourceColor: value = source; break;
    case SourceAlpha: value = alpha_everywhere(source); break;
    case TargetColor: value = target; break;
    case TargetAlpha: value = alpha_everywhere(target); break;
    case ConstantColor: value = constant; break;
    case ConstantAlpha: value = alpha_everywhere(constant); break;
    default:
      value = with_alpha_of(alpha_everywhere({source.rb, Min(source.ga, one_minus(target).ga)}), unpack(splat(~0u)));
  }
  return static_cast<int>(which) & 1 ? one_minus(value) : value;
}

PINHOLE_INLINE Color blend(BlendFunction function, Color source, Color target, Color constant) {
  const auto weigh = [&](Color color, BlendFactor which) PINHOLE_LAMBDA {
    if (which == BlendFactor::Zero) return unpack(splat(0));
    return which == BlendFactor::One ? color : multiply(color, factor(which, source, target, constant));
  };
  const Color incoming = weigh(source, function.source), kept = weigh(target, function.target);
  switch (function.equation) {
    case BlendEquation::Add: return add_clamped(incoming, kept);
    case BlendEquation::Subtract: return clamp_channels(subtract(incoming, kept));
    case BlendEquation::ReverseSubtract: return clamp_channels(subtract(kept, incoming));
    case BlendEquation::Min: return {Min(source.rb, target.rb), Min(source.ga, target.ga)};
    default: return {Max(source.rb, target.rb), Max(source.ga, target.ga)};
  }
}

void write_plain(Batch& batch, int /*argument*/) {
  write_colors(fragments_of(batch), [](Color source, I32 /*stored*/) PINHOLE_LAMBDA { return pack(source); });
}

template <BlendFactor kSource, BlendFactor kTarget>
void write_common_blend(Batch& batch, int /*argument*/) {
  write_colors(fragments_of(batch), [](Color source, I32 stored) PINHOLE_LAMBDA {
    return pack(blend({kSource, kTarget}, source, unpack(stored), source));
  });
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

struct CommonBlend {
  BlendFunction function;
  void (*run)(Batch&, int);
};

template <BlendFactor kSource, BlendFactor kTarget>
constexpr CommonBlend kCommon = {{kSource, kTarget}, write_common_blend<kSource, kTarget>};

// None of these reads the target's alpha, which a buffer may lack.
constexpr CommonBlend kBlendTable[] = {
    {{}, write_plain},
    kCommon<BlendFactor::SourceAlpha, BlendFactor::OneMinusSourceAlpha>,
    kCommon<BlendFactor::SourceAlpha, BlendFactor::One>,
    kCommon<BlendFactor::One, BlendFactor::One>,
    kCommon<BlendFactor::One, BlendFactor::OneMinusSourceAlpha>,
    kCommon<BlendFactor::TargetColor, BlendFactor::Zero>,
    kCommon<BlendFactor::Zero, BlendFactor::SourceColor>,
    kCommon<BlendFactor::TargetColor, BlendFactor::One>,
    kCommon<BlendFactor::Zero, BlendFactor::OneMinusSourceColor>,
};

}  // namespace

void add_output(const State& state, StageList& list) {
  if (state.logic_op != kLogicCopy) return list.add(write_logic_op, state.logic_op);
  for (const CommonBlend& common : kBlendTable) {
    const bool matches = state.blend_rgb == common.function && state.blend_alpha == common.function;
    if (matches && state.plan.allows(kCommonBlends)) return list.add(common.run);
  }
  list.add(write_any_blend);
}

PINHOLE_END_KERNEL
