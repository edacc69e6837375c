// The quick way through the usual flat textures. One loop finds the footprints of a span of fragments, and a second
// fetches, filters, modulates, and if nothing else comes between, blends and writes. Each quad has its own level of
// detail, so nothing is sorted by image.
#include "base/bits.h"
#include "raster/kernel/span_output.h"
#include "raster/kernel/texture/footprint.h"
#include "raster/kernel/texture/lod.h"
#include "raster/kernel/texture/lookup.h"
#include "raster/kernel/texture/sampling.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

constexpr int kQuads = kLanes / 4, kBlocksInSpan = kMostLookups / kVectorsInBlock;

// A LevelSampler for each quad of a span. Each is kept as its distance in bytes, which a vector finds for many at once.
class QuadSamplers {
 public:
  PINHOLE_INLINE explicit QuadSamplers(const Texture& texture)
      : level_zero_(reinterpret_cast<const char*>(texture.level_samplers.data() + 1)) {}

  // `levels` are as from Lod::level_for, for the quads of four vectors from the `first`, in order.
  PINHOLE_INLINE void set(size_t first, I32 levels) {
    store(hn::ShiftRight<8>(levels) * splat(int32_t{sizeof(LevelSampler)}), offsets_ + first * kQuads);
  }

  PINHOLE_INLINE const LevelSampler& of(size_t vector, int quad) const {
    return *reinterpret_cast<const LevelSampler*>(level_zero_ + offsets_[vector * kQuads + quad]);
  }

  template <Filter kFilter>
  PINHOLE_INLINE Color sample(size_t vector, const Footprint& footprint) const {
    return footprint.sample<kFilter>(footprint.corners,
                                     [&](int quad, int row) PINHOLE_LAMBDA { return of(vector, quad).rows[row]; });
  }

 private:
  const char* const level_zero_;
  alignas(64) int32_t offsets_[kMostLookups * kQuads];
};

// Some of a batch's blocks, between the two loops.
struct Span {
  enum Flags : uint8_t {
    kIsWhite = 1,    // the block's previous colour is 1 all over, and is not in the batch
    kIsSampled = 2,  // it reaches the border, so its texels are in the batch already
  };
  // What a vector needs besides if the texture has several levels. Under GL_*_MIPMAP_LINEAR, `far` is the smaller.
  struct Levels {
    F32 s, t;
    StoredColor far_color;
    I16 far_weight;
  };

  Fragments& fragments;
  const TextureUnit& unit;
  bool finds_primary_color;
  Pixel previous_ones;

  int first, count;
  bool mixes;  // whether any vector has a weight for the smaller level
  uint8_t flags[kBlocksInSpan];
  Footprint footprints[kMostLookups];
  Levels levels[kMostLookups];
  QuadSamplers samplers{*unit.texture};

  Span(Fragments& fragments, const TextureUnit& unit, bool finds_primary_color = false, Pixel previous_ones = 0)
      : fragments(fragments), unit(unit), finds_primary_color(finds_primary_color), previous_ones(previous_ones) {}

  // Calls `use(i, coordinates)` for each block.
  template <class Use>
  PINHOLE_INLINE void for_each_block(Use use) {
    const int slot = fragments.state->layout.texture[unit.index];
    const bool is_first = finds_primary_color;
    const Pixel ones = previous_ones;
    const Block* const blocks = fragments.blocks + first;
    BlockColors* const colors = fragments.color + first;
    for (ptrdiff_t i = 0, end = count; i < end; ++i) {
      const Interpolants& primitive = *blocks[i].primitive;
      uint8_t its_flags = 0;
      const PositionsOfBlock at = positions_in_perspective(fragments, first + i);
      if (is_first) {
        if (!primitive.constant_color && ones != ~0u) {
          Color varying[kVectorsInBlock];
          for (int part = 0; part < kVectorsInBlock; ++part)
            varying[part] = at[part].color(primitive.planes[kColorSlot]);
          for (int part = 0; ones && part < kVectorsInBlock; ++part)
            varying[part] = varying[part] | unpack(splat(ones));
          for (int part = 0; part < kVectorsInBlock; ++part) colors[i].vectors[part].set(varying[part]);
        } else if (ones == ~0u || (primitive.color | ones) == ~0u) {
          its_flags = kIsWhite;
        } else {
          for (StoredColor& color : colors[i].vectors) color.set(unpack(splat(primitive.color | ones)));
        }
      }
      const BlockCoordinates coordinates = coordinates_at(at, primitive, slot);
      flags[i] = its_flags;
      use(i, coordinates);
    }
  }

  // Has the general code sample a block whose coordinates are in `levels`. `level_of(part, quad)` is as from
  // Lod::level_for.
  template <class LevelOf>
  [[gnu::noinline]] void sample_at_border(ptrdiff_t block, LevelOf level_of) {
    Lookup lookups[kVectorsInBlock];
    LookupList list;
    for (int part = 0; part < kVectorsInBlock; ++part) {
      const Levels& wanted = levels[block * kVectorsInBlock + part];
      const uint32_t live = fragments.blocks[first + block].any_sample() >> part * kLanes & kAllLanes;
      lookups[part] = {{wanted.s, wanted.t, splat(0.0f)},
                       Spilled<int32_t>(assemble(
                           kI32, 0, 1, [&](int quad) PINHOLE_LAMBDA { return Set(kI32x4, level_of(part, quad)); })),
                       splat(0),
                       &texels(block, part),
                       live,
                       live};
      list.add(&lookups[part], live);
    }
    sample_levels(*unit.texture, list.take());
    flags[block] |= kIsSampled;
  }

  StoredColor& texels(ptrdiff_t block, int part) const {
    return fragments.texels[unit.index][first + block].vectors[part];
  }
};

template <Filter kFilter, bool kRepeats>
class FootprintFinder {
 public:
  PINHOLE_INLINE explicit FootprintFinder(const Texture& texture)
      : base_(LevelLanes::of(texture.level_samplers[0])), wrap_s_(texture.wrap[0]), wrap_t_(texture.wrap[1]) {}

  PINHOLE_INLINE bool in_base(Footprint& footprint, F32 s, F32 t) const { return find(footprint, base_, s, t); }

  PINHOLE_INLINE bool in_levels(Footprint& footprint, F32 s, F32 t, const QuadSamplers& samplers, size_t vector) const {
    const F32 numbers = assemble(kF32, 0, 1, [&](int quad) PINHOLE_LAMBDA {
      const LevelSampler& sampler = samplers.of(vector, quad);
      return BitCast(kF32x4, Load(hn::FixedTag<uint8_t, 16>(), reinterpret_cast<const uint8_t*>(&sampler.scales)));
    });
    // A mipmap's levels differ in nothing else, and end as far inside as they begin.
    const F32 across = hn::Broadcast<0>(numbers), up = hn::Broadcast<1>(numbers);
    const LevelLanes level = {{across, up},
                              {base_.lows[0], base_.lows[1]},
                              {across - base_.lows[0], up - base_.lows[1]},
                              BitCast(kI16, hn::Broadcast<2>(numbers)),
                              BitCast(kI16, hn::Broadcast<3>(numbers)),
                              base_.open_axes};
    return find(footprint, level, s, t);
  }

 private:
  PINHOLE_INLINE bool find(Footprint& footprint, const LevelLanes& level, F32 s, F32 t) const {
    if (!kRepeats) s = wrap_coordinate(s, wrap_s_), t = wrap_coordinate(t, wrap_t_);
    return footprint.find<kFilter, kRepeats>(level, s, t);
  }

  const LevelLanes base_;
  const Wrap wrap_s_, wrap_t_;
};

template <Filter kFilter, bool kRepeats>
void find_in_one_image(Span& span) {
  const FootprintFinder<kFilter, kRepeats> finder(*span.unit.texture);
  span.for_each_block([&](ptrdiff_t i, const BlockCoordinates& at) PINHOLE_LAMBDA {
    bool is_inside = true;
#pragma GCC unroll 4
    for (int part = 0; part < kVectorsInBlock; ++part)
      is_inside &= finder.in_base(span.footprints[i * kVectorsInBlock + part], at[part].s, at[part].t);
    if (is_inside) [[likely]]
      return;
    for (int part = 0; part < kVectorsInBlock; ++part) {
      Span::Levels& levels = span.levels[i * kVectorsInBlock + part];
      levels.s = at[part].s, levels.t = at[part].t;
    }
    span.sample_at_border(i, [](int /*part*/, int /*quad*/) { return -1; });
  });
}

// This also samples the smaller of two levels, for the vectors in which it has any weight.
template <Filter kFilter, bool kRepeats>
void find_in_mipmap(Span& span) {
  const Texture& texture = *span.unit.texture;
  span.for_each_block([&](ptrdiff_t i, const BlockCoordinates& at) PINHOLE_LAMBDA {
#pragma GCC unroll 4
    for (int part = 0; part < kVectorsInBlock; ++part) {
      Span::Levels& levels = span.levels[i * kVectorsInBlock + part];
      levels.s = at[part].s, levels.t = at[part].t;
    }
  });

  // A quad has one level of detail and four lanes, so four vectors' levels are found in one, a lane to each.
  const Lod lod(span.unit);
  const size_t count = span.count * kVectorsInBlock;
  const bool has_far_levels = texture.mip == MipFilter::Linear;
  const I32 lane = Iota(kI32, 0);
  const I32 in_order = hn::ShiftLeft<2>(lane & splat(kQuads - 1)) + hn::ShiftRight<std::countr_zero(1u * kQuads)>(lane);
  alignas(64) int32_t quad_levels[kMostLookups * kQuads];
  QuadSamplers far_samplers(texture);
  uint32_t mixed = 0;
  for (size_t i = count; i % 4; ++i) span.levels[i].s = span.levels[i].t = splat(0.0f);
  for (size_t first = 0; first < count; first += 4) {
    const auto length = [&](size_t i) PINHOLE_LAMBDA {
      return lod.longest_in_quad({span.levels[first + i].s, span.levels[first + i].t, splat(0.0f)});
    };
    const auto even_pairs = BitCast(kU64, OddEven(length(1), length(0))),
               odd_pairs = BitCast(kU64, OddEven(length(3), length(2)));
    const I32 level = lod.level_for(BitCast(kI32, OddEven(odd_pairs, even_pairs)));
    const I32 ordered = pick_lanes(level, in_order);
    store(ordered, quad_levels + first * kQuads);
    span.samplers.set(first, ordered);
    if (!has_far_levels) continue;
    far_samplers.set(first, ordered + splat(kOneLevel - 1));
    const I32 fraction = Max(level, splat(0)) & splat(kOneLevel - 1), weights = lanes(weight_of(fraction));
    span.levels[first].far_weight = halves(hn::Broadcast<0>(weights));
    span.levels[first + 1].far_weight = halves(hn::Broadcast<1>(weights));
    span.levels[first + 2].far_weight = halves(hn::Broadcast<2>(weights));
    span.levels[first + 3].far_weight = halves(hn::Broadcast<3>(weights));
    const uint32_t in_lanes = bits_of(fraction > splat(0));
    for (int quad = 0; quad < kQuads; ++quad) mixed |= (in_lanes >> 4 * quad & 15) << first;
  }
  mixed &= ~0u >> (kMostLookups - count);
  span.mixes = mixed;

  const FootprintFinder<kFilter, kRepeats> finder(texture);
  const auto find = [&](size_t i, const QuadSamplers& samplers, Footprint& footprint) PINHOLE_LAMBDA {
    if (finder.in_levels(footprint, span.levels[i].s, span.levels[i].t, samplers, i)) [[likely]]
      return;
    const size_t block = i / kVectorsInBlock;
    span.sample_at_border(
        block, [&](int part, int quad) { return quad_levels[(block * kVectorsInBlock + part) * kQuads + quad]; });
  };
  for (size_t i = 0; i < count; ++i) find(i, span.samplers, span.footprints[i]);

  Footprint footprints[kMostLookups];
  for (const int i : EachBit(mixed)) find(i, far_samplers, footprints[i]);
  for (const int i : EachBit(mixed)) {
    if (kRepeats || !(span.flags[i / kVectorsInBlock] & Span::kIsSampled))
      span.levels[i].far_color.set(far_samplers.sample<kFilter>(i, footprints[i]));
  }
}

// Calls `use(texels, block, index, is_white)` for each block of the batch.
template <Filter kFilter, bool kHasLevels, class Use>
PINHOLE_INLINE void for_each_sample(Span& span, Use use) {
  const Texture& texture = *span.unit.texture;
  const auto find = texture.simply_repeats()
                        ? (kHasLevels ? find_in_mipmap<kFilter, true> : find_in_one_image<kFilter, true>)
                        : (kHasLevels ? find_in_mipmap<kFilter, false> : find_in_one_image<kFilter, false>);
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
    find(span);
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
