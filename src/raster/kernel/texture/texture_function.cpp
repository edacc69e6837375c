// How each unit's texels change the fragment's colour (OpenGL 1.5 section 3.8.13).
#include <span>

#include "raster/kernel/stages.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// GL_MODULATE and GL_REPLACE on any format are one product, with some channels of either side taken as 1.
enum Factors : uint8_t { kNotAProduct = 0, kTexel = 1, kPreviousColor = 2, kBothFactors = 3 };

Factors factors_of(const Combine& combine, const TextureUnit& unit, bool of_alpha) {
  const auto factor = [&](const CombineArgument& argument) {
    if (argument.inverted || argument.takes_alpha != of_alpha) return kNotAProduct;
    return argument.source == unit.index ? kTexel : argument.source == kPrevious ? kPreviousColor : kNotAProduct;
  };
  if (combine.scale_shift) return kNotAProduct;
  if (combine.op == CombineOp::Replace) return factor(combine.arguments[0]);
  const bool both = (factor(combine.arguments[0]) | factor(combine.arguments[1])) == kBothFactors;
  return combine.op == CombineOp::Modulate && both ? kBothFactors : kNotAProduct;
}

// The argument holds the unit, then the factors of colour and of alpha, a byte each.
void multiply_texels(Batch& batch, int argument) {
  Fragments& fragments = fragments_of(batch);
  const BlockColors* const texels = fragments.texels[argument & 0xFF];
  const auto ones_without = [argument](Factors factor) PINHOLE_LAMBDA {
    return unpack(
        splat((argument >> 8 & factor ? 0 : ~format::kAlphaBits) | (argument >> 16 & factor ? 0 : format::kAlphaBits)));
  };
  const Color texel_ones = ones_without(kTexel), previous_ones = ones_without(kPreviousColor);
  for_each_vector(fragments, [&](const Block& /*block*/, int index, int lane) PINHOLE_LAMBDA {
    const Color texel = texels[index].get(lane), previous = fragments.color[index].get(lane);
    fragments.color[index].set(lane, multiply({texel.rb | texel_ones.rb, texel.ga | texel_ones.ga},
                                              {previous.rb | previous_ones.rb, previous.ga | previous_ones.ga}));
  });
}

// GL_MODULATE in the first unit, which is most texturing. The primary colour is used as it is found, and never stored.
template <bool kTexelHasAlpha>
void modulate_primary_color(Batch& batch, int unit) {
  Fragments& fragments = fragments_of(batch);
  const BlockColors* const texels = fragments.texels[unit];
  const I16 alpha_one = unpack(splat(kTexelHasAlpha ? 0 : format::kAlphaBits)).ga;
  for_each_primary_color(fragments, [&](Color primary, int index, int lane) PINHOLE_LAMBDA {
    const Color texel = texels[index].get(lane);
    fragments.color[index].set(lane, multiply({texel.rb, texel.ga | alpha_one}, primary));
  });
}

void copy_texels(Batch& batch, int unit) {
  Fragments& fragments = fragments_of(batch);
  std::copy_n(fragments.texels[unit], fragments.count, fragments.color);
}

void keep_primary_color(Batch& batch, int /*argument*/) {
  Fragments& fragments = fragments_of(batch);
  std::copy_n(fragments.color, fragments.count, fragments.primary);
}

// 4 ((r0 - 1/2)(r1 - 1/2) + ...), scaled, in every channel.
PINHOLE_INLINE Color dot3(Color a, Color b, int scale_shift) {
  const auto centred = [](I32 channel) PINHOLE_LAMBDA { return channel + channel - splat(255); };
  const I32 sum = centred(low_half(a.rb)) * centred(low_half(b.rb)) +
                  centred(low_half(a.ga)) * centred(low_half(b.ga)) +
                  centred(high_half(a.rb)) * centred(high_half(b.rb));
  const F32 scaled = ConvertTo(kF32, sum) * splat(static_cast<float>(1 << scale_shift) / 255);
  const I16 grey = twice(nearest_small(clamp(scaled, 0.0f, 255.0f)));
  return {grey, grey};
}

class Combiner {
 public:
  PINHOLE_INLINE Combiner(const Fragments& fragments, const TextureUnit& unit, const Combine& combine)
      : combine_(combine), constant_(unpack(splat(unit.constant))) {
    for (int i = 0; i < 4; ++i) {
      const int source = combine.arguments[i].source;
      sources_[i] = source < kTextureUnits ? fragments.texels[source]
                    : source == kPrevious  ? fragments.color
                    : source == kPrimary   ? fragments.primary
                                           : nullptr;
    }
  }

  PINHOLE_INLINE Color operator()(int index, int lane) const {
    const auto argument = [&](int i) PINHOLE_LAMBDA {
      Color color = sources_[i]                                 ? sources_[i][index].get(lane)
                    : combine_.arguments[i].source == kConstant ? constant_
                                                                : Color{splat16(0), splat16(0)};
      if (combine_.arguments[i].takes_alpha) color = alpha_everywhere(color);
      return combine_.arguments[i].inverted ? one_minus(color) : color;
    };
    const auto scaled = [&](Color color) PINHOLE_LAMBDA {
      return Color{ShiftLeftSame(color.rb, combine_.scale_shift), ShiftLeftSame(color.ga, combine_.scale_shift)};
    };
    const Color first = argument(0);
    if (combine_.op == CombineOp::Replace) return clamp_channels(scaled(first));
    const Color second = argument(1);
    switch (combine_.op) {
      case CombineOp::Modulate: return clamp_channels(scaled_product(first, second));
      case CombineOp::Add: return clamp_channels(scaled(add(first, second)));
      case CombineOp::Subtract: return clamp_channels(scaled(subtract(first, second)));
      case CombineOp::AddSigned: return clamp_channels(less_half(scaled(add(first, second))));
      case CombineOp::Interpolate: {
        const Color weight = argument(2);
        return clamp_channels(add(scaled_product(first, weight), scaled_product(second, one_minus(weight))));
      }
      case CombineOp::Dot3:
      case CombineOp::Dot3Alpha: return dot3(first, second, combine_.scale_shift);
      default: return of_products(scaled_product(first, second), scaled_product(argument(2), argument(3)));
    }
  }

 private:
  PINHOLE_INLINE Color less_half(Color scaled) const {
    const I16 half = splat16(static_cast<int16_t>(((255 << combine_.scale_shift) + 1) / 2));
    return subtract(scaled, {half, half});
  }

  PINHOLE_INLINE Color of_products(Color a, Color b) const {
    if (combine_.op == CombineOp::SubtractProducts) return clamp_channels(subtract(a, b));
    return clamp_channels(combine_.op == CombineOp::AddProducts ? add(a, b) : less_half(add(a, b)));
  }

  // Scaled before it is rounded, so that a scale of 4 does not make steps of 4.
  PINHOLE_INLINE Color scaled_product(Color a, Color b) const {
    if (!combine_.scale_shift) return multiply(a, b);
    const auto product = [&](I16 x, I16 y) PINHOLE_LAMBDA {
      const auto rounding = Set(kU16, static_cast<uint16_t>(128 >> combine_.scale_shift));
      const auto factor = Set(kU16, static_cast<uint16_t>(257 << combine_.scale_shift));
      return BitCast(kI16, MulHigh(BitCast(kU16, x) * BitCast(kU16, y) + rounding, factor));
    };
    return {product(a.rb, b.rb), product(a.ga, b.ga)};
  }

  const Combine combine_;
  const Color constant_;
  const BlockColors* sources_[4];
};

void combine_texels(Batch& batch, int unit_index) {
  Fragments& fragments = fragments_of(batch);
  const TextureUnit& unit = fragments.state->units[unit_index];
  const Combiner rgb(fragments, unit, unit.rgb), alpha(fragments, unit, unit.alpha);
  const bool rgb_gives_alpha = unit.rgb.op == CombineOp::Dot3Alpha;
  for_each_vector(fragments, [&](const Block& /*block*/, int index, int lane) PINHOLE_LAMBDA {
    const Color color = rgb(index, lane);
    fragments.color[index].set(lane, rgb_gives_alpha ? color : with_alpha_of(color, alpha(index, lane)));
  });
}

bool names_primary_color(const State& state) {
  for (const TextureUnit& unit : std::span(state.units, state.unit_count)) {
    for (int i = 0; i < 4; ++i) {
      if (unit.rgb.arguments[i].source == kPrimary || unit.alpha.arguments[i].source == kPrimary) return true;
    }
  }
  return false;
}

bool replaces(const State& state, const TextureUnit& unit) {
  return state.plan.allows(kTextureProducts) && factors_of(unit.rgb, unit, false) == kTexel &&
         factors_of(unit.alpha, unit, true) == kTexel;
}

bool modulates_primary_color(const State& state) {
  const TextureUnit& unit = state.units[0];
  return factors_of(unit.rgb, unit, false) == kBothFactors && factors_of(unit.alpha, unit, true) & kPreviousColor &&
         state.plan.allows(kFusedModulate);
}

}  // namespace

bool reads_primary_color(const State& state) {
  return state.unit_count == 0 || names_primary_color(state) ||
         !(replaces(state, state.units[0]) || modulates_primary_color(state));
}

void add_texture_functions(const State& state, StageList& list) {
  if (names_primary_color(state)) list.add(keep_primary_color);
  for (int unit_index = 0; unit_index < state.unit_count; ++unit_index) {
    const TextureUnit& unit = state.units[unit_index];
    const Factors rgb = factors_of(unit.rgb, unit, false), alpha = factors_of(unit.alpha, unit, true);
    if (replaces(state, unit)) {
      list.add(copy_texels, unit.index);
    } else if (unit_index == 0 && modulates_primary_color(state)) {
      list.add(alpha & kTexel ? modulate_primary_color<true> : modulate_primary_color<false>, unit.index);
    } else if (rgb && alpha && state.plan.allows(kTextureProducts)) {
      list.add(multiply_texels, unit.index | rgb << 8 | alpha << 16);
    } else {
      list.add(combine_texels, unit_index);
    }
  }
}

PINHOLE_END_KERNEL
