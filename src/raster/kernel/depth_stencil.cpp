// The stencil and depth tests (OpenGL 1.5 sections 4.1.5, 4.1.6). For one sample they are:
//
//   if (!((reference & mask) stencil_func (stencil & mask))) { stencil = fail(stencil); discard; }
//   if (!(z depth_func depth)) { stencil = depth_fail(stencil); discard; }
//   stencil = depth_pass(stencil); depth = z;
//
// A stored word has the depth, a 24-bit fraction of 2^24 - 1, in its low bits, and the stencil value in its top 8.
#include "raster/kernel/comparison.h"
#include "raster/kernel/stages.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

enum class When : uint8_t { BeforeShading, AfterShading };

PINHOLE_INLINE I32 depth_at(const Block& block, int lane, SampleOffset offset, bool is_off_centre) {
  Position position = Position::on_screen(block, lane);
  if (is_off_centre) {
    position.x = position.x + splat(static_cast<float>(offset.x) / kOnePixel);
    position.y = position.y + splat(static_cast<float>(offset.y) / kOnePixel);
  }
  return to_depth(position.value(block.primitive->planes[0], kDepthComponent));
}

template <int kSamples>
PINHOLE_INLINE I32 depth_at(const Block& block, int lane, int sample) {
  return depth_at(block, lane, offset_of_sample<kSamples>(sample), kSamples > 1);
}

// Gives each block the mask that `test(block)` returns. Every block is written back, and the count moves on only past
// one that is to stay, which needs no branch.
template <class Test>
PINHOLE_INLINE void test_blocks(Fragments& fragments, When when, Test test) {
  const bool keeps_indices = when == When::AfterShading;
  int kept = 0;
  for (int index = 0, count = fragments.count; index < count; ++index) {
    Block block = fragments.blocks[index];
    block.mask = test(block);
    fragments.blocks[kept] = block;
    kept += keeps_indices | (block.mask != 0);
  }
  fragments.count = kept;
}

// With no stencil.
template <int kSamples, bool kWrite>
void depth_test(Batch& batch, int when) {
  Fragments& fragments = fragments_of(batch);
  const Comparison passes(fragments.state->depth_compare);
  const I32 depth_bits = splat(format::kDepthBits);
  Pixel* const planes = fragments.tile.depth_stencil();
  const int tested = fragments.count;
  test_blocks(fragments, static_cast<When>(when), [&](const Block& block) PINHOLE_LAMBDA {
    uint64_t passed = 0;
#pragma GCC unroll 4
    for (int sample = 0; sample < kSamples; ++sample) {
#pragma GCC unroll 4
      for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
        Pixel* const words = planes + sample * kTilePixels + block.offset + lane;
        const I32 depth = depth_at<kSamples>(block, lane, sample), stored = load(words), before = stored & depth_bits;
        const Mask pass = passes(depth, before);
        if (kWrite) store(stored + IfThenElseZero(And(pass, block.covers(sample, lane)), depth - before), words);
        passed |= uint64_t{bits_of(pass)} << (sample * kBlockPixels + lane);
      }
    }
    return passed & block.mask;
  });
  if (kSamples == 1) fragments.tile.coarse_depth().note_hidden(tested - fragments.count);
}

// Neighbouring fragments may need different stencil operations. Each of the eight is
//
//   ((value & kept) ^ flipped) + (value == limit ? 0 : step)
//
// so a lane is given its four numbers in one word, and all lanes run the same code.
struct StencilChange {
  static constexpr int kFlippedShift = 8, kLimitShift = 16, kStepShift = 30;  // the step is 2 bits, signed
  static constexpr uint32_t kAll = 255, kNoLimit = 256, kLimitBits = 511, kUp = 1, kDown = ~0u;

  static uint32_t word_for(StencilOp op, uint32_t reference) {
    const auto word = [](uint32_t kept, uint32_t flipped, uint32_t step = 0, uint32_t limit = kNoLimit) {
      return kept | flipped << kFlippedShift | limit << kLimitShift | step << kStepShift;
    };
    const uint32_t in_order[] = {
        word(kAll, 0),             // Keep
        word(0, 0),                // Zero
        word(0, reference),        // Replace
        word(kAll, 0, kUp, kAll),  // Increment
        word(kAll, 0, kDown, 0),   // Decrement
        word(kAll, kAll),          // Invert
        word(kAll, 0, kUp),        // IncrementWrap
        word(kAll, 0, kDown),      // DecrementWrap
    };
    return in_order[static_cast<int>(op)];
  }

  // Only the result's low byte counts.
  PINHOLE_INLINE static I32 apply(I32 word, I32 value) {
    const I32 limit = hn::ShiftRight<kLimitShift>(word) & splat(kLimitBits);
    const I32 step = IfThenZeroElse(value == limit, hn::ShiftRight<kStepShift>(word));
    return ((value & word) ^ hn::ShiftRight<kFlippedShift>(word)) + step;
  }
};

PINHOLE_INLINE I32 sample_depth(const Fragments& fragments, const Block& block, int lane, int sample) {
  const State& state = *fragments.state;
  if (state.image_use == ImageUse::Depth) return image_words(fragments, block, lane) & splat(format::kDepthBits);
  const I32 depth = depth_at(block, lane, kSampleOffsets[sample], state.multisample);
  return Min(Max(depth, splat(state.least_depth)), splat(state.most_depth));
}

// For any state, with kAnySamples. With a number of samples, it must be `is_usual`.
constexpr int kAnySamples = 0;
template <int kSamples>
void depth_stencil_test(Batch& batch, int when) {
  Fragments& fragments = fragments_of(batch);
  const State& state = *fragments.state;
  constexpr bool kUsual = kSamples != kAnySamples;
  const Stencil stencil = state.stencil;
  const Comparison depth_passes(state.depth_compare), stencil_passes(stencil.compare);
  const I32 depth_bits = splat(format::kDepthBits), value_mask = splat(int32_t{stencil.value_mask});
  const I32 depth_written = splat(state.depth_write ? format::kDepthBits : 0);
  const I32 stencil_written = splat(Pixel{stencil.write_mask} << format::kStencilShift);
  const auto change = [&](StencilOp op)
                          PINHOLE_LAMBDA { return splat(StencilChange::word_for(op, stencil.reference)); };
  const I32 on_fail = change(stencil.fail), on_depth_fail = change(stencil.depth_fail),
            on_pass = change(stencil.depth_pass);
  const int samples = kUsual ? kSamples : fragments.tile.target().samples;
  Pixel* const planes = fragments.tile.depth_stencil();
  uint64_t failed_stencil = 0, failed_depth = 0;

  test_blocks(fragments, static_cast<When>(when), [&](const Block& block) PINHOLE_LAMBDA {
    uint64_t passed = 0, stenciled_out = 0;
    for (int sample = 0; sample < samples; ++sample) {
      for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
        Pixel* const words = planes + sample * kTilePixels + block.offset + lane;
        const int first_bit = sample * kBlockPixels + lane;
        const I32 depth =
            kUsual ? depth_at<kSamples>(block, lane, sample) : sample_depth(fragments, block, lane, sample);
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
          stenciled_out |= uint64_t{bits_of(AndNot(matches, live))} << first_bit;
          live = And(live, matches);
        }
        live = And(live, near_enough);
        store(select_bits(IfThenElseZero(live, depth_written), depth, stored), words);
        passed |= uint64_t{bits_of(live)} << first_bit;
      }
    }
    if (kUsual || !state.outcomes) return passed;
    const uint64_t hidden = block.mask & ~passed & ~stenciled_out;
    failed_stencil += std::popcount(stenciled_out);
    failed_depth += std::popcount(hidden);
    if (state.outcomes->marks) {
      mark_outcome(fragments, block, stenciled_out, kFailedStencil);
      mark_outcome(fragments, block, hidden, kFailedDepth);
    }
    return passed;
  });

  if (!kUsual && state.outcomes) {
    state.outcomes->counts[kFailedStencil].fetch_add(failed_stencil, std::memory_order_relaxed);
    state.outcomes->counts[kFailedDepth].fetch_add(failed_depth, std::memory_order_relaxed);
  }
}

// Without the stencil values changing, as where they only mask what is drawn.
template <int kSamples>
void stencil_mask_test(Batch& batch, int when) {
  Fragments& fragments = fragments_of(batch);
  const Stencil stencil = fragments.state->stencil;
  const Comparison passes(stencil.compare);
  const I32 mask = splat(int32_t{stencil.value_mask}), reference = splat(int32_t{stencil.reference}) & mask;
  const Pixel* const planes = fragments.tile.depth_stencil();
  test_blocks(fragments, static_cast<When>(when), [&](const Block& block) PINHOLE_LAMBDA {
    uint64_t passed = 0;
#pragma GCC unroll 16
    for (int bit = 0; bit < kSamples * kBlockPixels; bit += kLanes) {
      const I32 stored = load(planes + bit / kBlockPixels * kTilePixels + block.offset + bit % kBlockPixels);
      passed |= uint64_t{bits_of(passes(reference, shift_right_unsigned<format::kStencilShift>(stored) & mask))} << bit;
    }
    return passed & block.mask;
  });
}

template <int kSamples>
void add_usual_tests(const State& state, int when, StageList& list) {
  if (state.stencil.changes()) return list.add(depth_stencil_test<kSamples>, when);
  if (state.stencil.enabled) list.add(stencil_mask_test<kSamples>, when);
  if (state.depth_write || state.depth_compare != Compare::Always)
    list.add(state.depth_write ? depth_test<kSamples, true> : depth_test<kSamples, false>, when);
}

}  // namespace

void add_depth_stencil(const State& state, const Target& target, StageList& list) {
  if (!state.uses_depth() && !state.stencil.enabled) return;
  const auto when = static_cast<int>(state.plan.allows(kEarlyTests) ? When::BeforeShading : When::AfterShading);
  if (!state.plan.allows(kCommonTests)) return list.add(depth_stencil_test<kAnySamples>, when);
  (target.samples == 1 ? add_usual_tests<1> : add_usual_tests<kMultisamples>)(state, when, list);
}

void add_depth_preview(const State& /*state*/, const Target& target, StageList& list) {
  list.add(target.samples == 1 ? depth_test<1, false> : depth_test<kMultisamples, false>,
           static_cast<int>(When::BeforeShading));
}

PINHOLE_END_KERNEL
