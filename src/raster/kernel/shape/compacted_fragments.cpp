#include "raster/kernel/shape/compacted_fragments.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Returns how many passed. Whether a fragment passes is unpredictable, so that makes a mask and not a branch.
template <bool kTestsDepth, bool kWritesColor>
PINHOLE_INLINE ptrdiff_t test_and_write(const CompactedFragments& compacted, const State& state, Tile& tile) {
  Pixel* const written = state.depth_write ? tile.depth.write_if(state.depth_compare) : nullptr;
  const Pixel* const depths = kTestsDepth ? tile.depth.read() : nullptr;
  Pixel* const colors = kWritesColor ? tile.color.write(0) : nullptr;
  const Comparison::Range range = Comparison::range_of(state.depth_compare);
  Pixel passed = 0;
  for (ptrdiff_t i = 0, count = compacted.count; i < count; ++i) {
    const size_t offset = static_cast<uint32_t>(compacted.offsets[i]);
    Pixel passes = ~0u;
    if (kTestsDepth) {
      const Pixel stored = depths[offset], difference = compacted.depths[i] - stored;
      passes = -Pixel{range.holds(difference)};
      if (written) written[offset] = stored + (difference & passes);
    }
    if (kWritesColor) colors[offset] ^= (colors[offset] ^ compacted.colors[i]) & passes;
    passed -= passes;
  }
  return passed;
}

}  // namespace

void CompactedFragments::shade(const State& state, const LaneInterpolants& shapes) {
  store(splat(0), offsets + count);
  const bool has_color = state.color_mask, constant = has_color && shapes.constant_colors;
  const DepthFormat format = state.depth_format;
  const LanePlane* const color = shapes.color;
  const I32 constants = constant ? pack(to_color(color[0].at, color[1].at, color[2].at, color[3].at)) : splat(0);
  for (ptrdiff_t i = 0, end = count; i < end; i += kLanes) {
    const I32 word = load(offsets + i), owner = hn::ShiftRight<kOwnerShift>(word);
    const F32 x = ConvertTo(kF32, column_at(word)) - pick_lanes(shapes.origin_x, owner);
    const F32 y = ConvertTo(kF32, row_at(word)) - pick_lanes(shapes.origin_y, owner);
    store(word & splat(kTilePixels - 1), offsets + i);
    store(to_depth(shapes.depth.value(owner, x, y), format), depths + i);
    if (constant) {
      store(pick_lanes(constants, owner), colors + i);
    } else if (has_color) {
      const F32 w = splat(1.0f) / shapes.inverse_w.value(owner, x, y);
      const auto channel = [&](int c) PINHOLE_LAMBDA { return color[c].value(owner, x * w, y * w); };
      store(pack(to_color(channel(0), channel(1), channel(2), channel(3))), colors + i);
    }
  }
}

void CompactedFragments::draw(Fragments& fragments) const {
  if (!count) return;
  const State& state = *fragments.state;
  Tile& tile = fragments.tile;
  state.color_mask ? fragments.flush() : fragments.run_stages();
  const ptrdiff_t passed = !state.uses_depth()
                               ? (state.color_mask ? test_and_write<false, true>(*this, state, tile) : count)
                           : state.color_mask ? test_and_write<true, true>(*this, state, tile)
                                              : test_and_write<true, false>(*this, state, tile);
  if (state.samples_passed) state.samples_passed->fetch_add(passed, std::memory_order_relaxed);
}

PINHOLE_END_KERNEL
