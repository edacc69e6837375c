// The stencil and depth tests (OpenGL 1.5 sections 4.1.5, 4.1.6). For one sample they are:
//
//   if (!((reference & mask) stencil_func (stencil & mask))) { stencil = fail(stencil); discard; }
//   if (!(z depth_func depth)) { stencil = depth_fail(stencil); discard; }
//   stencil = depth_pass(stencil); depth = z;
#include "raster/kernel/comparison.h"
#include "raster/kernel/stages.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// As a number of samples, this stands for the general code, which serves any state on any target.
constexpr int kAnySamples = 0;

template <int kSamples>
class DepthTest {
 public:
  PINHOLE_INLINE DepthTest(Fragments& fragments, bool writes, DepthFormat format)
      : passes_(fragments.state->depth_compare), fragments_(fragments), format_(format) {
    if (writes) written_ = fragments.tile.depth.write_if(fragments.state->depth_compare);
    if (fragments.state->uses_depth()) stored_ = fragments.tile.depth.read();
  }

  bool is_on() const { return stored_; }

  // Returns those of the block's samples that pass. `writes` is as for the constructor.
  PINHOLE_INLINE uint64_t operator()(const Block& block, bool writes) const {
    const int samples = kSamples ? kSamples : fragments_.tile.target.samples;
    Position centres[kVectorsInBlock];
    for (int i = 0; i < kVectorsInBlock; ++i) centres[i] = Position::on_screen(block, i * kLanes);
    uint64_t passed = 0;
#if HWY_TARGET != HWY_EMU128  // whose code is large enough already
#pragma GCC unroll 4
#endif
    for (int sample = 0; sample < samples; ++sample) {
#pragma GCC unroll 4
      for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
        const size_t offset = size_t{block.offset} + (sample * kTilePixels + lane);
        const I32 depth = depth_of(block, centres[lane / kLanes], lane, sample), stored = load(stored_ + offset);
        const Mask pass = passes_(depth, stored);
        if (writes) store(select(And(pass, block.covers(sample, lane)), depth, stored), written_ + offset);
        passed |= uint64_t{bits_of(pass)} << (sample * kBlockPixels + lane);
      }
    }
    return passed & block.mask;
  }

 private:
  PINHOLE_INLINE I32 depth_of(const Block& block, Position position, int lane, int sample) const {
    const State& state = *fragments_.state;
    if (kSamples == kAnySamples && state.image_use == ImageUse::Depth)
      return image_words(fragments_, block, lane) & splat(format_.bits);
    if (kSamples == kAnySamples ? state.multisample : kSamples > 1) {
      position.x = position.x + splat(static_cast<float>(kSampleOffsets[sample].x) / kOnePixel);
      position.y = position.y + splat(static_cast<float>(kSampleOffsets[sample].y) / kOnePixel);
    }
    const I32 depth = to_depth(position.value(block.primitive->planes[0], kDepthComponent), format_);
    return kSamples == kAnySamples ? Min(Max(depth, splat(state.least_depth)), splat(state.most_depth)) : depth;
  }

  const Comparison passes_;
  const Fragments& fragments_;
  const DepthFormat format_;
  const Pixel* stored_ = nullptr;
  Pixel* written_ = nullptr;
};

// One sample of a block has 16 stencil values, which make one vector on every processor.
class StencilTest {
 public:
  PINHOLE_INLINE StencilTest(Fragments& fragments, int samples) : state_(fragments.state->stencil), samples_(samples) {
    if (state_.changes()) written_ = fragments.tile.stencil.write();
    // The masked values that pass make one range, which may wrap around from 255 to 0.
    const int reference = state_.reference & state_.value_mask, compare = static_cast<int>(state_.compare);
    const bool less = compare & 1, equal = compare & 2, greater = compare & 4;
    first_ = greater && !less ? 0 : reference + !equal;
    count_ = less * (255 - reference) + equal + greater * reference;
    if (state_.enabled && count_ < 256) tested_ = fragments.tile.stencil.read();
  }

  // Returns those of the block's samples that pass.
  PINHOLE_INLINE uint64_t operator()(const Block& block) const {
    if (!tested_) return block.mask;
    uint64_t failed = 0;
    for (int sample = 0; sample < samples_; ++sample) {
      const Bytes value = Load(kBytes, tested_ + sample * kTilePixels + block.offset) & Set(kBytes, state_.value_mask);
      const Bytes place = value - Set(kBytes, static_cast<uint8_t>(first_));
      failed |= bits_of(kBytes, Max(place, Set(kBytes, static_cast<uint8_t>(count_))) == place)
                << sample * kBlockPixels;
    }
    return block.mask & ~failed;
  }

  // `matched` are the samples that passed this test, and `passed` those that also passed the depth test.
  PINHOLE_INLINE void update(const Block& block, uint64_t matched, uint64_t passed) const {
    for (int sample = 0; written_ && sample < samples_; ++sample) {
      uint8_t* const values = written_ + sample * kTilePixels + block.offset;
      const Bytes before = Load(kBytes, values), mask = Set(kBytes, state_.write_mask);
      Bytes after = before;
      const auto apply = [&](StencilOp op, uint64_t where) PINHOLE_LAMBDA {
        if (op != StencilOp::Keep)
          after = IfThenElse(mask_of(kBytes, where >> sample * kBlockPixels), changed(op, before), after);
      };
      apply(state_.fail, block.mask & ~matched), apply(state_.depth_fail, matched & ~passed),
          apply(state_.depth_pass, passed);
      Store(Or(And(mask, after), AndNot(mask, before)), kBytes, values);
    }
  }

 private:
  static constexpr hn::FixedTag<uint8_t, kBlockPixels> kBytes = {};
  using Bytes = hn::Vec<hn::FixedTag<uint8_t, kBlockPixels>>;

  PINHOLE_INLINE Bytes changed(StencilOp op, Bytes value) const {
    switch (op) {
      case StencilOp::Zero: return Zero(kBytes);
      case StencilOp::Replace: return Set(kBytes, state_.reference);
      case StencilOp::Increment: return SaturatedAdd(value, Set(kBytes, 1));
      case StencilOp::Decrement: return SaturatedSub(value, Set(kBytes, 1));
      case StencilOp::IncrementWrap: return value + Set(kBytes, 1);
      case StencilOp::DecrementWrap: return value - Set(kBytes, 1);
      default: return Not(value);
    }
  }

  const Stencil state_;
  const int samples_;
  int first_, count_;
  const uint8_t* tested_ = nullptr;
  uint8_t* written_ = nullptr;
};

// Gives each block the mask that `test(block)` returns. Before shading, a block that is left empty is dropped, with no
// branch. After shading, blocks must keep their indices, which are those of their colours.
template <class Test>
PINHOLE_INLINE void test_blocks(Fragments& fragments, bool is_shaded, Test test) {
  Block* kept = fragments.blocks;
  const uint64_t keeps_empty = is_shaded;
  for (Block block : std::span(fragments.blocks, fragments.count)) {
    block.mask = test(block);
    *kept = block;
    kept += (keeps_empty | block.mask) != 0;
  }
  fragments.count = static_cast<int>(kept - fragments.blocks);
}

template <int kSamples, bool kWrites, Pixel kBits>
void depth_test(Batch& batch, int is_shaded) {
  Fragments& fragments = fragments_of(batch);
  const DepthTest<kSamples> depth(fragments, kWrites, {kBits});
  const int tested = fragments.count;
  test_blocks(fragments, is_shaded, [&](const Block& block) PINHOLE_LAMBDA { return depth(block, kWrites); });
  fragments.tile.depth.note_hidden(tested - fragments.count);
}

template <int kSamples, bool kWrites>
StageFunction depth_test_for(const State& state) {
  return state.depth_format.is_float() ? depth_test<kSamples, kWrites, format::kFloatDepthBits>
                                       : depth_test<kSamples, kWrites, format::kDepthBits>;
}

template <int kSamples>
void stencil_and_depth_test(Batch& batch, int is_shaded) {
  Fragments& fragments = fragments_of(batch);
  const bool writes_depth = fragments.state->depth_write, counts = kSamples == kAnySamples && fragments.state->outcomes;
  const StencilTest stencil(fragments, kSamples ? kSamples : fragments.tile.target.samples);
  const DepthTest<kSamples> depth(fragments, writes_depth, fragments.state->depth_format);
  test_blocks(fragments, is_shaded, [&](const Block& block) PINHOLE_LAMBDA {
    const Block matched = {stencil(block), block.primitive, block.offset};
    const uint64_t passed = depth.is_on() && matched.mask ? depth(matched, writes_depth) : matched.mask;
    stencil.update(block, matched.mask, passed);
    if (counts) note_outcome(fragments, block, block.mask & ~matched.mask, kFailedStencil);
    if (counts) note_outcome(fragments, block, matched.mask & ~passed, kFailedDepth);
    return passed;
  });
}

template <int kSamples>
void stencil_mask_test(Batch& batch, int is_shaded) {
  test_blocks(fragments_of(batch), is_shaded, StencilTest(fragments_of(batch), kSamples));
}

// If no stencil value changes, the two tests can't affect each other, and each is quicker as a stage of its own.
template <int kSamples>
void add_common_tests(const State& state, bool is_shaded, StageList& list) {
  if (state.stencil.changes()) return list.add(stencil_and_depth_test<kSamples>, is_shaded);
  if (state.stencil.enabled) list.add(stencil_mask_test<kSamples>, is_shaded);
  if (state.uses_depth())
    list.add((state.depth_write ? depth_test_for<kSamples, true> : depth_test_for<kSamples, false>)(state), is_shaded);
}

}  // namespace

void add_depth_stencil(const State& state, const Target& target, StageList& list) {
  const bool is_shaded = !state.plan.allows(kEarlyTests);
  if (state.plan.allows(kCommonTests))
    return (target.samples == 1 ? add_common_tests<1> : add_common_tests<kMultisamples>)(state, is_shaded, list);
  if (state.uses_depth() || state.stencil.enabled) list.add(stencil_and_depth_test<kAnySamples>, is_shaded);
}

void add_depth_preview(const State& state, const Target& target, StageList& list) {
  list.add((target.samples == 1 ? depth_test_for<1, false> : depth_test_for<kMultisamples, false>)(state), false);
}

PINHOLE_END_KERNEL
