// How each unit's texels change the fragment's colour (OpenGL 1.5 section 3.8.13).
#include <span>

#include "raster/kernel/span_output.h"
#include "raster/kernel/texture/sampling.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

using Factors = Product::Factors;
using enum Product::Factors;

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

struct TexelProduct {
  template <class Output>
  static void run(Batch& batch, int argument) {
    Fragments& fragments = fragments_of(batch);
    const auto product = std::bit_cast<Product>(argument);
    const BlockColors* const texels = fragments.texels[fragments.state->units[product.unit].index];
    const Color texel_ones = unpack(splat(product.ones_of(kTexel))),
                previous_ones = unpack(splat(product.ones_of(kPreviousColor)));
    const Output output(fragments);
    for (int index = 0, count = fragments.count; index < count; ++index) {
      const auto multiplied = [&](int part) PINHOLE_LAMBDA {
        return multiply(texels[index].vectors[part].get() | texel_ones,
                        fragments.color[index].vectors[part].get() | previous_ones);
      };
      output(by_vectors(multiplied), Block(fragments.blocks[index]), index);
    }
  }
};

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

// Returns nothing unless the unit's function is a product, and that shortcut is on.
std::optional<Product> product_of(const State& state, int unit_index) {
  const TextureUnit& unit = state.units[unit_index];
  const Product product = {static_cast<uint16_t>(unit_index), factors_of(unit.rgb, unit, false),
                           factors_of(unit.alpha, unit, true)};
  return product.rgb && product.alpha && state.plan.allows(kTextureProducts) ? std::optional(product) : std::nullopt;
}

}  // namespace

void add_primary_color_and_texturing(const State& state, StageList& list) {
  std::optional<Product> products[kTextureUnits];
  bool combines = false;
  for (int unit = 0; unit < std::min<int>(state.unit_count, kTextureUnits); ++unit)
    combines |= !(products[unit] = product_of(state, unit));
  const bool names_primary = combines && names_primary_color(state);
  const auto is_fused = [&](int unit) { return !combines && has_product_span(state, *products[unit]); };
  if (!state.unit_count || !is_fused(0))
    add_primary_color(state, !products[0] || products[0]->ones_of(kPreviousColor) != ~0u || names_primary, list);

  // A combiner may name any unit's texels, so they must all be in the batch before it runs.
  for (int unit = 0; combines && unit < state.unit_count; ++unit) add_sampling(state, unit, list);
  if (names_primary) list.add(keep_primary_color);
  for (int unit = 0; unit < state.unit_count; ++unit) {
    if (is_fused(unit)) {
      add_product_span(state, *products[unit], list);
      continue;
    }
    if (!combines) add_sampling(state, unit, list);
    products[unit] ? add_span<TexelProduct>(list, std::bit_cast<int>(*products[unit])) : list.add(combine_texels, unit);
  }
}

PINHOLE_END_KERNEL
