#include "raster/kernel/shape/scan.h"

PINHOLE_BEGIN_KERNEL(raster)

void scan_general(Fragments& fragments, const Interpolants& primitive, math::Rect box, const std::array<Edge, 4>& edges,
                  Pattern pattern) {
  const State& state = *fragments.state;
  const auto at = [&](int sample) PINHOLE_LAMBDA {
    return Coverage<4>(edges, state.multisample ? kSampleOffsets[sample] : SampleOffset{0, 0});
  };
  Coverage<4> samples[kMultisamples] = {at(0), at(1), at(2), at(3)};
  const uint32_t live_samples = fragments.tile.target.samples > 1 ? state.sample_mask : 1;

  const auto touched_blocks = [&](int column, int row) PINHOLE_LAMBDA {
    uint32_t touched = 0;
    for (const int sample : EachBit(live_samples)) touched |= samples[sample].enter_patch(column, row);
    return touched;
  };
  add_blocks(fragments, primitive, box, touched_blocks,
             [&](int block, int column, int row, uint32_t lanes) PINHOLE_LAMBDA {
               if (pattern) lanes &= pattern(fragments, primitive, column, row);
               uint64_t mask = 0;
               for (const int sample : EachBit(live_samples)) {
                 mask |= uint64_t{lanes & samples[sample].lanes_inside(block)} << sample * kBlockPixels;
               }
               return mask;
             });
}

void scan_box(Fragments& fragments, const Interpolants& primitive, math::Rect box) {
  const BoxMask in_box(box);
  for (int row = box.y0 >> 2; row * kBlockSize < box.y1; ++row) {
    if (fragments.count > Fragments::kBlocks - kBlocksAcross) fragments.run_stages();
    const uint32_t in_row = in_box.row(row);
    Block* next = fragments.blocks + fragments.count;
    for (int column = box.x0 >> 2; column * kBlockSize < box.x1; ++column) {
      *next++ = Block::at(column, row, in_row & in_box.column(column), primitive);
    }
    fragments.count = static_cast<int>(next - fragments.blocks);
  }
}

[[gnu::noinline]] void scan_quadrilateral(Fragments& fragments, const Interpolants& primitive, const math::Rect& bounds,
                                          Point a, Point b, Point c, Point d, Pattern pattern) {
  const math::Rect box = whole_blocks(pixels_around(fragments.state->sample_margin(), a, b, c, d)) & bounds;
  if (box.empty()) return;
  scan<4>(fragments, primitive, box,
          {Edge::left_of(a, b), Edge::left_of(b, c), Edge::left_of(c, d), Edge::left_of(d, a)}, pattern);
}

PINHOLE_END_KERNEL
