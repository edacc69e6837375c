// From a span's texture coordinates to its levels of detail and the texels that it needs.
#include "base/bits.h"
#include "raster/kernel/texture/lod.h"
#include "raster/kernel/texture/span.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Calls `use(i, coordinates)` for each block.
template <class Use>
PINHOLE_INLINE void for_each_block(const Span& span, Use use) {
  const Fragments& fragments = span.fragments;
  const int first = span.first;
  const int slot = fragments.state->layout.texture[span.unit.index];
  const Block* const blocks = fragments.blocks + first;
  for (ptrdiff_t i = 0, end = span.count; i < end; ++i)
    use(i, coordinates_at(positions_in_perspective(fragments, first + i), *blocks[i].primitive, slot));
}

// Has the general code sample a block whose coordinates are in `span.levels`. `level_of(part, quad)` is as from
// Lod::level_for.
template <class LevelOf>
[[gnu::noinline]] void sample_at_border(Span& span, ptrdiff_t block, LevelOf level_of) {
  Lookup lookups[kVectorsInBlock];
  LookupList list;
  for (int part = 0; part < kVectorsInBlock; ++part) {
    const Span::Levels& wanted = span.levels[block * kVectorsInBlock + part];
    const uint32_t live = span.fragments.blocks[span.first + block].any_sample() >> part * kLanes & kAllLanes;
    lookups[part] = {{wanted.s, wanted.t, splat(0.0f)},
                     Spilled<int32_t>(assemble(
                         kI32, 0, 1, [&](int quad) PINHOLE_LAMBDA { return Set(kI32x4, level_of(part, quad)); })),
                     splat(0),
                     &span.texels(block, part),
                     live,
                     live};
    list.add(&lookups[part], live);
  }
  sample_levels(*span.unit.texture, list.take());
  span.is_sampled[block] = true;
}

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
  for_each_block(span, [&](ptrdiff_t i, const BlockCoordinates& at) PINHOLE_LAMBDA {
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
    sample_at_border(span, i, [](int /*part*/, int /*quad*/) { return -1; });
  });
}

// This also samples the smaller of two levels, for the vectors in which it has any weight.
template <Filter kFilter, bool kRepeats>
void find_in_mipmap(Span& span) {
  const Texture& texture = *span.unit.texture;
  for_each_block(span, [&](ptrdiff_t i, const BlockCoordinates& at) PINHOLE_LAMBDA {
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
  I32 lengths[kMostLookups / 4];  // found in a loop of their own, for the reason that `divide_by_w` gives
  for (size_t first = 0; first < count; first += 4) {
    const auto length = [&](size_t i) PINHOLE_LAMBDA {
      return lod.longest_in_quad({span.levels[first + i].s, span.levels[first + i].t, splat(0.0f)});
    };
    const auto even_pairs = BitCast(kU64, OddEven(length(1), length(0))),
               odd_pairs = BitCast(kU64, OddEven(length(3), length(2)));
    lengths[first / 4] = BitCast(kI32, OddEven(odd_pairs, even_pairs));
  }
  for (size_t first = 0; first < count; first += 4) {
    const I32 level = lod.level_for(lengths[first / 4]);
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
    sample_at_border(span, block,
                     [&](int part, int quad) { return quad_levels[(block * kVectorsInBlock + part) * kQuads + quad]; });
  };
  for (size_t i = 0; i < count; ++i) find(i, span.samplers, span.footprints[i]);

  Footprint footprints[kMostLookups];
  for (const int i : EachBit(mixed)) find(i, far_samplers, footprints[i]);
  for (const int i : EachBit(mixed)) {
    if (kRepeats || !span.is_sampled[i / kVectorsInBlock])
      span.levels[i].far_color.set(far_samplers.sample<kFilter>(i, footprints[i]));
  }
}

template <Filter kFilter>
void find_with_filter(Span& span) {
  const Texture& texture = *span.unit.texture;
  if (texture.level_count > 1)
    return texture.simply_repeats() ? find_in_mipmap<kFilter, true>(span) : find_in_mipmap<kFilter, false>(span);
  texture.simply_repeats() ? find_in_one_image<kFilter, true>(span) : find_in_one_image<kFilter, false>(span);
}

}  // namespace

void find_footprints(Span& span) {
  using enum Filter;
  std::fill_n(span.is_sampled, kBlocksInSpan, false);
  span.unit.texture->magnify == Linear ? find_with_filter<Linear>(span) : find_with_filter<Nearest>(span);
}

PINHOLE_END_KERNEL
