#include "raster/kernel/scan.h"

PINHOLE_BEGIN_KERNEL(raster)

void scan_general(Fragments& fragments, const Interpolants& primitive, math::Rect box, const std::array<Edge, 4>& edges,
                  Pattern pattern) {
  const State& state = *fragments.state;
  const auto at = [&](int sample) PINHOLE_LAMBDA {
    return Coverage<4>(edges, state.multisample ? kSampleOffsets[sample] : SampleOffset{0, 0});
  };
  const Coverage<4> samples[kMultisamples] = {at(0), at(1), at(2), at(3)};
  const uint32_t live_samples = fragments.tile.target().samples > 1 ? state.sample_mask : 1;

  const auto columns = [&](int row) PINHOLE_LAMBDA {
    uint32_t touched = 0;
    for (const int sample : EachBit(live_samples)) touched |= samples[sample].columns_touched(row);
    return touched;
  };
  add_blocks(fragments, primitive, box, columns, [&](int column, int row, uint32_t lanes) PINHOLE_LAMBDA {
    if (pattern) lanes &= pattern(fragments, primitive, column, row);
    uint64_t mask = 0;
    for (const int sample : EachBit(live_samples)) {
      mask |= uint64_t{lanes & samples[sample].lanes_of_block(column, row)} << sample * kBlockPixels;
    }
    return mask;
  });
}

PINHOLE_END_KERNEL
