// Where a stage that finds colours puts them. If it is the last before the write, it blends and writes them itself, and
// they never pass through the batch's memory.
#pragma once

#include "raster/kernel/blending.h"
#include "raster/kernel/stages.h"

PINHOLE_BEGIN_KERNEL(raster)

// Each is called with the colours of a block, which is the `index`-th of the batch.
class ToBatch {
 public:
  explicit ToBatch(BlockColors* colors) : colors_(colors) {}
  explicit ToBatch(Fragments& fragments) : ToBatch(fragments.color) {}

  PINHOLE_INLINE void operator()(const ColorsOfBlock& colors, const Block& /*block*/, ptrdiff_t index) const {
    for (int part = 0; part < kVectorsInBlock; ++part) colors_[index].vectors[part].set(colors[part]);
  }

 private:
  BlockColors* const colors_;
};

template <class Blend>
class ToTile {
 public:
  PINHOLE_INLINE explicit ToTile(Fragments& fragments) : pixels_(fragments.tile.color.write(0)) {}

  PINHOLE_INLINE void operator()(const ColorsOfBlock& colors, const Block& block, ptrdiff_t /*index*/) const {
    Pixel* const pixels = pixels_ + block.offset;
    const auto words = by_vectors([&](int part) PINHOLE_LAMBDA {
      const I32 stored = load(pixels + part * kLanes);
      return select(block.covers(0, part * kLanes), Blend()(colors[part], stored), stored);
    });
    for (int part = 0; part < kVectorsInBlock; ++part) store(words[part], pixels + part * kLanes);
  }

 private:
  Pixel* const pixels_;
};

// Adds the stage `Span::run<ToBatch>`, which `add_output` may yet turn into `Span::run<ToTile>`.
template <class Span>
void add_span(StageList& list, int argument) {
  list.add(Span::template run<ToBatch>, argument);
  list.last_with_output = [](const State& state) {
    return for_common_blend(state,
                            []<class Blend>(Blend) -> StageFunction { return Span::template run<ToTile<Blend>>; });
  };
}

PINHOLE_END_KERNEL
