// The stages that sample the usual flat textures. One loop fetches, filters, modulates, and if nothing else comes
// between, blends and writes.
#include "raster/kernel/texture/span.h"

#include "raster/kernel/span_output.h"
#include "raster/kernel/texture/sampling.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Sets each block's flags, and its previous colour if that is the primary one.
[[gnu::noinline]] void find_colors(Span& span) {
  std::fill_n(span.flags, kBlocksInSpan, 0);
  if (!span.finds_primary_color) return;
  Fragments& fragments = span.fragments;
  const int first = span.first;
  const Pixel ones = span.previous_ones;
  const Block* const blocks = fragments.blocks + first;
  BlockColors* const colors = fragments.color + first;
  for (ptrdiff_t i = 0, end = span.count; i < end; ++i) {
    const Interpolants& primitive = *blocks[i].primitive;
    if (!primitive.constant_color && ones != ~0u) {
      const PositionsOfBlock at = positions_in_perspective(fragments, first + i);
      ColorsOfBlock varying =
          by_vectors([&](int part) PINHOLE_LAMBDA { return at[part].color(primitive.planes[kColorSlot]); });
      for (int part = 0; ones && part < kVectorsInBlock; ++part) varying[part] = varying[part] | unpack(splat(ones));
      for (int part = 0; part < kVectorsInBlock; ++part) colors[i].vectors[part].set(varying[part]);
    } else if (ones == ~0u || (primitive.color | ones) == ~0u) {
      span.flags[i] = Span::kIsWhite;
    } else {
      for (StoredColor& color : colors[i].vectors) color.set(unpack(splat(primitive.color | ones)));
    }
  }
}

// Calls `use(texels, block, index, is_white)` for each block of the batch.
template <Filter kFilter, bool kHasLevels, class Use>
PINHOLE_INLINE void for_each_sample(Span& span, Use use) {
  const Texture& texture = *span.unit.texture;
  const LevelSampler& base = texture.level_samplers[0];
  const Pixel* const base_rows[] = {base.rows[0], base.rows[1]};
  const auto sample = [&](ptrdiff_t i) PINHOLE_LAMBDA {
    const Footprint& footprint = span.footprints[i];
    if (!kHasLevels)
      return footprint.sample<kFilter>(footprint.corners, [&](int /*quad*/, int row) { return base_rows[row]; });
    return span.samplers.sample<kFilter>(i, footprint);
  };

  const Fragments& fragments = span.fragments;
  for (int first = 0, total = fragments.count; first < total; first += kBlocksInSpan) {
    const int count = std::min(total - first, kBlocksInSpan);
    span.first = first, span.count = count;
    find_colors(span);
    find_footprints(span);
    const bool mixes = kHasLevels && span.mixes;
    for (ptrdiff_t i = 0; i < count; ++i) {
      const Block block = fragments.blocks[first + i];
      const uint8_t flags = span.flags[i];
      ColorsOfBlock texels;
      if (flags & Span::kIsSampled) [[unlikely]] {
        texels = by_vectors([&](int part) PINHOLE_LAMBDA { return span.texels(i, part).get(); });
      } else {
        texels = by_vectors([&](int part) PINHOLE_LAMBDA { return sample(i * kVectorsInBlock + part); });
        if (mixes)
          texels = by_vectors([&](int part) PINHOLE_LAMBDA {
            const Span::Levels& levels = span.levels[i * kVectorsInBlock + part];
            return mix(texels[part], levels.far_color.get(), levels.far_weight);
          });
      }
      use(texels, block, first + i, flags & Span::kIsWhite);
    }
  }
}

template <Filter kFilter, bool kHasLevels>
struct FlatSpan {
  static void keep_texels(Batch& batch, int unit) {
    Fragments& fragments = fragments_of(batch);
    Span span(fragments, fragments.state->units[unit]);
    const ToBatch output(fragments.texels[span.unit.index]);
    for_each_sample<kFilter, kHasLevels>(span, [&](const ColorsOfBlock& texels, const Block& block, ptrdiff_t index,
                                                   bool /*is_white*/) PINHOLE_LAMBDA { output(texels, block, index); });
  }

  template <class Output>
  static void run(Batch& batch, int argument) {
    Fragments& fragments = fragments_of(batch);
    const auto product = std::bit_cast<Product>(argument);
    const Output output(fragments);
    Span span(fragments, fragments.state->units[product.unit], product.unit == 0,
              product.ones_of(Product::kPreviousColor));
    for_each_sample<kFilter, kHasLevels>(
        span, [&](ColorsOfBlock colors, const Block& block, ptrdiff_t index, bool is_white) PINHOLE_LAMBDA {
          if (!is_white)
            colors = by_vectors([&](int part) PINHOLE_LAMBDA {
              return multiply(colors[part], fragments.color[index].vectors[part].get());
            });
          output(colors, block, index);
        });
  }
};

// Calls `use(span)` with the FlatSpan for a texture.
template <class Use>
void with_span_for(const Texture& texture, Use use) {
  using enum Filter;
  if (texture.magnify == Linear)
    return texture.level_count > 1 ? use(FlatSpan<Linear, true>()) : use(FlatSpan<Linear, false>());
  texture.level_count > 1 ? use(FlatSpan<Nearest, true>()) : use(FlatSpan<Nearest, false>());
}

}  // namespace

bool has_span(const State& state, int unit) {
  const Texture& texture = *state.units[unit].texture;
  return state.plan.allows(kFusedSpans) && texture.is_plain() && texture.shape <= TextureShape::Rectangle &&
         !texture.is_anisotropic() && texture.magnify == texture.minify;
}

void add_sampling_span(const State& state, int unit, StageList& list) {
  with_span_for(*state.units[unit].texture, [&](auto span) { list.add(span.keep_texels, unit); });
}

bool has_product_span(const State& state, Product product) {
  // A texture with no alpha stores 1 there. Only the primary colour can be given ones as it is made.
  const Pixel stored_ones = has_alpha(state.units[product.unit].texture->channels) ? 0 : format::kAlphaBits;
  return has_span(state, product.unit) && !(product.ones_of(Product::kTexel) & ~stored_ones) &&
         (product.unit == 0 ? state.image_use != ImageUse::Color : !product.ones_of(Product::kPreviousColor));
}

void add_product_span(const State& state, Product product, StageList& list) {
  with_span_for(*state.units[product.unit].texture,
                [&]<class Chosen>(Chosen) { add_span<Chosen>(list, std::bit_cast<int>(product)); });
}

PINHOLE_END_KERNEL
