// The stages that sample the usual flat textures. One loop fetches, filters, modulates, and if nothing else comes
// between, blends and writes.
#include "raster/kernel/texture/span.h"

#include "raster/kernel/span_output.h"
#include "raster/kernel/texture/sampling.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Puts the primary colours in the batch, with the bits of `ones` set. A block that would be 1 all over is left out, and
// has its bit in the result.
[[gnu::noinline]] uint64_t find_primary_colors(Fragments& fragments, Pixel ones) {
  static_assert(Fragments::kBlocks <= 64);
  if (ones == ~0u) return ~uint64_t{0};
  const ToBatch output(fragments);
  uint64_t white = 0;
  for (int index = 0, count = fragments.count; index < count; ++index) {
    const Block& block = fragments.blocks[index];
    if (!block.primitive->constant_color) {
      ColorsOfBlock colors = interpolated_colors(fragments, index);
      for (int part = 0; ones && part < kVectorsInBlock; ++part) colors[part] = colors[part] | unpack(splat(ones));
      output(colors, block, index);
    } else if (const Pixel color = block.primitive->color | ones; color != ~0u) {
      output(by_vectors([&](int /*part*/) PINHOLE_LAMBDA { return unpack(splat(color)); }), block, index);
    } else {
      white |= uint64_t{1} << index;
    }
  }
  return white;
}

// Calls `use(texels, block, index)` for each block of the batch.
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
    find_footprints(span);
    const bool mixes = kHasLevels && span.mixes;
    for (ptrdiff_t i = 0; i < count; ++i) {
      const Block block = fragments.blocks[first + i];
      ColorsOfBlock texels;
      if (span.is_sampled[i]) [[unlikely]] {
        texels = by_vectors([&](int part) PINHOLE_LAMBDA { return span.texels(i, part).get(); });
      } else {
        texels = by_vectors([&](int part) PINHOLE_LAMBDA { return sample(i * kVectorsInBlock + part); });
        if (mixes)
          texels = by_vectors([&](int part) PINHOLE_LAMBDA {
            const Span::Levels& levels = span.levels[i * kVectorsInBlock + part];
            return mix(texels[part], levels.far_color.get(), levels.far_weight);
          });
      }
      use(texels, block, first + i);
    }
  }
}

template <Filter kFilter, bool kHasLevels>
struct FlatSpan {
  static void keep_texels(Batch& batch, int unit) {
    Fragments& fragments = fragments_of(batch);
    Span span(fragments, fragments.state->units[unit]);
    for_each_sample<kFilter, kHasLevels>(span, ToBatch(fragments.texels[span.unit.index]));
  }

  template <class Output>
  static void run(Batch& batch, int argument) {
    Fragments& fragments = fragments_of(batch);
    const auto product = std::bit_cast<Product>(argument);
    const Output output(fragments);
    const uint64_t white =
        product.unit == 0 ? find_primary_colors(fragments, product.ones_of(Product::kPreviousColor)) : 0;
    Span span(fragments, fragments.state->units[product.unit]);
    for_each_sample<kFilter, kHasLevels>(
        span, [&](ColorsOfBlock colors, const Block& block, ptrdiff_t index) PINHOLE_LAMBDA {
          if (!(white >> index & 1))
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
