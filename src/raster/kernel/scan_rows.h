// Scanning for large shapes: by where their edges cross each row of blocks.
#pragma once

#include "raster/kernel/edge.h"

PINHOLE_BEGIN_KERNEL(raster)

// Some of a tile's blocks, by their places.
struct BlockList {
  int count = 0;
  uint8_t places[kBlocksAcross * (kBlocksAcross + 1)];

  // Part of a row, with no branch.
  PINHOLE_INLINE void add(int first, int end) {
    constexpr hn::FixedTag<uint8_t, kBlocksAcross> kRow;
    StoreU(Iota(kRow, 0) + Set(kRow, static_cast<uint8_t>(first)), kRow, places + count);
    count += end - first;
  }
};

// Finds where the edges cross each row of blocks, a row to a lane. Floats may err, so a block is `inner` only if it is
// well inside, and is left out only if it is well outside.
template <size_t kEdges>
PINHOLE_INLINE void sort_blocks(math::Rect box, const std::array<Edge, kEdges>& edges, BlockList& inner,
                                BlockList& rim) {
  constexpr float kDoubt = 1.0f / 64, kFar = 1e30f;
  const F32 left = splat(static_cast<float>(box.x0 >> 2)), right = splat(static_cast<float>((box.x1 + 3) >> 2));
  for (int row = box.y0 >> 2, rows_end = (box.y1 + 3) >> 2; row < rows_end; row += kLanes) {
    const I32 rows = Min(Iota(kI32, 0) + splat(row), splat(kBlocksAcross - 1));
    F32 low[2] = {splat(-kFar), splat(-kFar)}, high[2] = {splat(kFar), splat(kFar)};  // to be touched; to be covered
    for (const Edge& edge : edges) {
      const I32 start = splat(edge.start()) + rows * splat(edge.b * kBlockSize);
      const float per_value = -1 / (static_cast<float>(edge.a * kBlockSize) + 1e-6f);
      const F32 spares_low = splat(static_cast<float>(edge.a < 0) * -kFar), spares_high = splat(kFar) + spares_low;
      const int corners[] = {std::max(edge.a, 0) + std::max(edge.b, 0), std::min(edge.a, 0) + std::min(edge.b, 0)};
      for (int i = 0; i < 2; ++i) {
        const F32 value = ConvertTo(kF32, start + splat(corners[i] * (kBlockSize - 1))) + splat(0.5f);
        low[i] = Max(low[i], value * splat(per_value) + spares_low);
        high[i] = Min(high[i], value * splat(per_value) + spares_high);
      }
    }
    const auto column_after = [](F32 crossing, float doubt, F32 least, F32 most)
                                  PINHOLE_LAMBDA { return Floor(Min(Max(crossing + splat(1 + doubt), least), most)); };
    const F32 first = column_after(low[0], -kDoubt, left, right), end = column_after(high[0], kDoubt, first, right);
    const F32 inner_first = column_after(low[1], kDoubt, first, end);
    const F32 inner_end = column_after(high[1], -kDoubt, inner_first, end);
    const auto place = [&](F32 column)
                           PINHOLE_LAMBDA { return Spilled<int32_t>(nearest_small(column) + hn::ShiftLeft<4>(rows)); };
    const Spilled<int32_t> cuts[] = {place(first), place(inner_first), place(inner_end), place(end)};
    for (int i = 0, count = std::min(rows_end - row, kLanes); i < count; ++i) {
      rim.add(cuts[0][i], cuts[1][i]);
      inner.add(cuts[1][i], cuts[2][i]);
      rim.add(cuts[2][i], cuts[3][i]);
    }
  }
}

// Any shape, on a target with one sample. Only the blocks on its rim are tested, a block to a lane.
template <size_t kEdges>
PINHOLE_INLINE void scan_by_rows(Fragments& fragments, const Interpolants& primitive, math::Rect box,
                                 const std::array<Edge, kEdges>& edges) {
  BlockList inner, rim;
  sort_blocks(box, edges, inner, rim);
  const int rim_count = rim.count;
  rim.add(0, 0);  // so that the last vector is of real places

  uint32_t found[kBlocksAcross * kBlocksAcross + kLanes];  // the mask, and above it the place
  int count = 0;
  for (int done = 0; done < rim_count; done += kLanes) {
    const I32 place = load_bytes(rim.places + done);
    const I32 x = hn::ShiftLeft<2>(place & splat(15)), y = hn::ShiftLeft<2>(hn::ShiftRight<4>(place));
    std::array<Edges, kEdges> here;
    for (size_t i = 0; i != kEdges; ++i) {
      const I32 a = splat(edges[i].a), b = splat(edges[i].b);
      here[i] = {a, b, splat(edges[i].start()) + a * x + b * y};
    }
    const I32 mask = lanes_inside(here);
    const Mask kept = And(FirstN(kI32, rim_count - done), mask > splat(0));
    store(pack_front(mask | hn::ShiftLeft<16>(place), kept), found + count);
    count += std::popcount(bits_of(kept));
  }

  const auto add_all = [&](auto within_box) PINHOLE_LAMBDA {
    const auto block = [&](uint32_t place, uint32_t mask)
                           PINHOLE_LAMBDA { return Block::at(place, mask & within_box(place), primitive); };
    fragments.add(inner.count, [&](int i) PINHOLE_LAMBDA { return block(inner.places[i], 0xFFFF); });
    fragments.add(count, [&](int i) PINHOLE_LAMBDA { return block(found[i] >> 16, found[i] & 0xFFFF); });
  };
  if ((box.x0 | box.y0 | box.x1 | box.y1) % kBlockSize == 0) return add_all([](uint32_t) { return ~0u; });
  add_all([in_box = BoxMask(box)](uint32_t place) { return in_box.column(place & 15) & in_box.row(place >> 4); });
}

PINHOLE_END_KERNEL
