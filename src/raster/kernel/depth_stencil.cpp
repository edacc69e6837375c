// The stencil and depth tests (OpenGL 1.5 sections 4.1.5, 4.1.6).
#include "raster/kernel/comparison.h"
#include "raster/kernel/stages.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

PINHOLE_INLINE I32 depth_at(const Block& block, Place place) {
  return to_depth(place.value(block.primitive->planes[0], 2));
}

// Gives each block the mask that `test(block)` returns.
template <class Test>
PINHOLE_INLINE void test_blocks(Fragments& fragments, When when, Test test) {
  const bool keeps_places = when == When::AfterShading;
  int kept = 0;
  for (int index = 0, count = fragments.count; index < count; ++index) {
    Block block = fragments.blocks[index];
    block.mask = test(block);
    fragments.blocks[kept] = block;
    kept += keeps_places | (block.mask != 0);
  }
  fragments.count = kept;
}

// With one sample and no stencil.
template <bool kWrite>
void depth_test(Batch& batch, int when) {
  Fragments& fragments = fragments_of(batch);
  const Comparison passes(fragments.state->depth_compare);
  const I32 depth_bits = splat(format::kDepthBits);
  Pixel* const plane = fragments.tile.depth_stencil(0);
  test_blocks(fragments, static_cast<When>(when), [&](const Block& block) PINHOLE_LAMBDA {
    uint64_t passed = 0;
    for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
      const I32 depth = depth_at(block, Place::on_screen(block, lane)), stored = load(plane + block.offset + lane);
      const Mask pass = And(mask_of(block.mask >> lane), passes(depth, stored & depth_bits));
      if (kWrite) store(select(pass, depth | AndNot(depth_bits, stored), stored), plane + block.offset + lane);
      passed |= bits_of(pass) << lane;
    }
    return passed;
  });
}

// A stencil operation as one word, so that each lane can have its own: keep some bits, flip some, and add a step,
// unless the value is at the limit.
struct StencilChange {
  static uint32_t word_for(StencilOp op, uint32_t reference) {
    const auto word = [](uint32_t kept, uint32_t flipped, uint32_t step = 0, uint32_t limit = 256) {
      return kept | flipped << 8 | limit << 16 | step << 30;
    };
    const uint32_t in_order[] = {word(255, 0),         word(0, 0),     word(0, reference), word(255, 0, 1, 255),
                                 word(255, 0, ~0u, 0), word(255, 255), word(255, 0, 1),    word(255, 0, ~0u)};
    return in_order[static_cast<int>(op)];
  }

  // Only the result's low byte counts.
  PINHOLE_INLINE static I32 apply(I32 word, I32 value) {
    const I32 step = IfThenZeroElse(value == (hn::ShiftRight<16>(word) & splat(511)), hn::ShiftRight<30>(word));
    return ((value & word) ^ hn::ShiftRight<8>(word)) + step;
  }
};

PINHOLE_INLINE I32 sample_depth(const Fragments& fragments, const Block& block, int lane, int sample) {
  const State& state = *fragments.state;
  if (state.image_use == ImageUse::Depth) return image_words(fragments, block, lane) & splat(format::kDepthBits);
  Place place = Place::on_screen(block, lane);
  if (state.multisample) {
    place.x = place.x + splat(static_cast<float>(kSampleOffsets[sample].x) / kOnePixel);
    place.y = place.y + splat(static_cast<float>(kSampleOffsets[sample].y) / kOnePixel);
  }
  return depth_at(block, place);
}

// With `kUsual` there is one sample, depth is interpolated, and failures are not counted.
template <bool kUsual>
void depth_stencil_test(Batch& batch, int when) {
  Fragments& fragments = fragments_of(batch);
  const State& state = *fragments.state;
  const Stencil stencil = state.stencil;
  const Comparison depth_passes(state.depth_compare), stencil_passes(stencil.compare);
  const I32 depth_bits = splat(format::kDepthBits), value_mask = splat(int32_t{stencil.value_mask});
  const I32 depth_written = splat(state.depth_write ? format::kDepthBits : 0);
  const I32 stencil_written = splat(Pixel{stencil.write_mask} << format::kStencilShift);
  const auto change = [&](StencilOp op)
                          PINHOLE_LAMBDA { return splat(StencilChange::word_for(op, stencil.reference)); };
  const I32 on_fail = change(stencil.fail), on_depth_fail = change(stencil.depth_fail),
            on_pass = change(stencil.depth_pass);
  const int samples = kUsual ? 1 : fragments.tile.target().samples;
  Pixel* const planes = fragments.tile.depth_stencil(0);
  uint64_t failed_stencil = 0, failed_depth = 0;

  test_blocks(fragments, static_cast<When>(when), [&](const Block& block) PINHOLE_LAMBDA {
    uint64_t passed = 0;
    for (int sample = 0; sample < samples; ++sample) {
      for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
        Pixel* const words = planes + sample * kTilePixels + block.offset + lane;
        const int first_bit = sample * kBlockPixels + lane;
        const I32 depth =
            kUsual ? depth_at(block, Place::on_screen(block, lane)) : sample_depth(fragments, block, lane, sample);
        I32 stored = load(words);
        Mask live = mask_of(block.mask >> first_bit);
        const Mask near_enough = depth_passes(depth, stored & depth_bits);
        if (stencil.enabled) {
          const I32 value = shift_right_unsigned<format::kStencilShift>(stored);
          const Mask matches = stencil_passes(splat(int32_t{stencil.reference}) & value_mask, value & value_mask);
          const I32 next =
              StencilChange::apply(select(matches, select(near_enough, on_pass, on_depth_fail), on_fail), value);
          stored =
              select_bits(IfThenElseZero(live, stencil_written), hn::ShiftLeft<format::kStencilShift>(next), stored);
          failed_stencil += std::popcount(bits_of(AndNot(matches, live)));
          live = And(live, matches);
        }
        failed_depth += std::popcount(bits_of(AndNot(near_enough, live)));
        live = And(live, near_enough);
        store(select_bits(IfThenElseZero(live, depth_written), depth, stored), words);
        passed |= uint64_t{bits_of(live)} << first_bit;
      }
    }
    return passed;
  });

  if (!kUsual && state.fates) {
    state.fates[kFailedStencil].fetch_add(failed_stencil, std::memory_order_relaxed);
    state.fates[kFailedDepth].fetch_add(failed_depth, std::memory_order_relaxed);
  }
}

bool is_usual(const State& state, const Target& target) {
  return target.samples == 1 && state.image_use != ImageUse::Depth && !state.fates;
}

}  // namespace

void add_depth_stencil(const State& state, const Target& target, When when, StageList& list) {
  if (!state.uses_depth_stencil()) return;
  const auto depth_alone = state.depth_write ? depth_test<true> : depth_test<false>;
  const auto usual = state.stencil.enabled ? depth_stencil_test<true> : depth_alone;
  list.add(is_usual(state, target) ? usual : depth_stencil_test<false>, static_cast<int>(when));
}

void add_depth_preview(const State& state, const Target& target, StageList& list) {
  // Under any other comparison, what the batch itself writes can only make the test harder to pass.
  const bool monotonic = state.depth_compare != Compare::NotEqual && state.depth_compare != Compare::Always;
  if (monotonic && !state.stencil.enabled && is_usual(state, target))
    list.add(depth_test<false>, static_cast<int>(When::BeforeShading));
}

PINHOLE_END_KERNEL
