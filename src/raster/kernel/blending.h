// The blend equation (OpenGL 1.5 section 4.1.8), and the blend functions that have code of their own.
#pragma once

#include "raster/kernel/color.h"
#include "raster/state.h"

PINHOLE_BEGIN_KERNEL(raster)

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

template <BlendFactor kSource, BlendFactor kTarget>
struct CommonBlend {
  static constexpr BlendFunction kFunction = {kSource, kTarget};

  PINHOLE_INLINE I32 operator()(Color source, I32 stored) const {
    return pack(kFunction == BlendFunction() ? source : blend(kFunction, source, unpack(stored), source));
  }
};

// Returns `pick(blend)` for the CommonBlend that the state has, or else null. None of these reads the target's alpha,
// which a buffer may lack.
template <class Pick>
StageFunction for_common_blend(const State& state, Pick pick) {
  using enum BlendFactor;
  StageFunction picked = nullptr;
  const auto among = [&](auto... blends) {
    ((picked = state.blend_rgb == blends.kFunction ? pick(blends) : picked), ...);
  };
  if (state.plan.allows(kCommonBlends) && state.blend_rgb == state.blend_alpha && state.logic_op == kLogicCopy) {
    among(CommonBlend<One, Zero>(), CommonBlend<SourceAlpha, OneMinusSourceAlpha>(), CommonBlend<SourceAlpha, One>(),
          CommonBlend<One, One>(), CommonBlend<One, OneMinusSourceAlpha>(), CommonBlend<TargetColor, Zero>(),
          CommonBlend<Zero, SourceColor>(), CommonBlend<TargetColor, One>(), CommonBlend<TargetColor, SourceColor>(),
          CommonBlend<Zero, OneMinusSourceColor>());
  }
  return picked;
}

PINHOLE_END_KERNEL
