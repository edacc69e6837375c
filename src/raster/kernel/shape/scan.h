// Finds the pixels of a tile that a convex shape covers, and adds them to the batch.
#pragma once

#include "raster/kernel/shape/scan_patches.h"
#include "raster/kernel/shape/scan_rows.h"

PINHOLE_BEGIN_KERNEL(raster)

// The lanes of a block that a stipple or a bitmap keeps.
using Pattern = uint32_t (*)(const Fragments& fragments, const Interpolants& primitive, int column, int row);

// Scans any shape on any target. The other scanners are shortcuts for this one.
void scan_general(Fragments& fragments, const Interpolants& primitive, math::Rect box, const std::array<Edge, 4>& edges,
                  Pattern pattern);

template <size_t kEdges>
[[gnu::noinline]] void scan_samples(Fragments& fragments, const Interpolants& primitive, math::Rect box,
                                    const std::array<Edge, kEdges>& edges) {
  if (!misses<kMultisamples>(box, edges)) scan_by_rows<kMultisamples>(fragments, primitive, box, edges);
}

// The four vertices run anticlockwise.
void scan_quadrilateral(Fragments& fragments, const Interpolants& primitive, const math::Rect& bounds, Point a, Point b,
                        Point c, Point d, Pattern pattern = nullptr);

// Adds all the pixels of a box. The target must have one sample.
void scan_box(Fragments& fragments, const Interpolants& primitive, math::Rect box);

// Grows a box to whole blocks, which are quicker to scan. The shape's own edges must keep it within the old box.
inline math::Rect whole_blocks(math::Rect box) {
  constexpr int kSpare = kBlockSize - 1;
  return {box.x0 & ~kSpare, box.y0 & ~kSpare, (box.x1 + kSpare) & ~kSpare, (box.y1 + kSpare) & ~kSpare};
}

constexpr int kMostPixelsByPatches = 24 * 24;

// Adds the pixels of `box` that are inside all edges. `box` is within the tile, and not empty.
template <size_t kEdges>
PINHOLE_INLINE void scan(Fragments& fragments, const Interpolants& primitive, math::Rect box,
                         const std::array<Edge, kEdges>& edges, Pattern pattern = nullptr) {
  const bool is_general = pattern || !fragments.state->plan.allows(kFastScan);
  if (is_general || fragments.tile.target.samples > 1) [[unlikely]] {
    if constexpr (kEdges > 2) {
      if (!is_general) return scan_samples(fragments, primitive, box, edges);
    }
    std::array<Edge, 4> four = {};
    for (size_t i = 0; i != kEdges; ++i) four[i] = edges[i];
    scan_general(fragments, primitive, box, four, pattern);
  } else if constexpr (kEdges == 0) {
    scan_box(fragments, primitive, box);
  } else if (box.width() * box.height() <= kMostPixelsByPatches) {
    Coverage<kEdges> coverage(edges);
    add_blocks(
        fragments, primitive, box,
        [&](int column, int row) PINHOLE_LAMBDA { return coverage.enter_patch(column, row); },
        [&](int block, int /*column*/, int /*row*/, uint32_t lanes)
            PINHOLE_LAMBDA { return lanes & coverage.lanes_inside(block); });
  } else if (!misses<1>(box, edges)) {
    scan_by_rows<1>(fragments, primitive, box, edges);
  }
}

PINHOLE_END_KERNEL
