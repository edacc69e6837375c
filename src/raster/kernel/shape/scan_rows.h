// Scanning for large shapes. Along a row of blocks a convex shape gives
//
//   outside | partly covered | wholly covered | partly covered | outside
//
// so four columns describe the row, and only the partly covered blocks need their pixels tested.
#pragma once

#include "raster/kernel/shape/edge.h"

PINHOLE_BEGIN_KERNEL(raster)

// Some of a tile's blocks, each as row * kBlocksAcross + column.
struct BlockList {
  int count = 0;
  uint8_t indices[kBlocksAcross * (kBlocksAcross + 1)];

  // for (i = first; i < end; ++i) indices[count++] = i; as one store of a whole row, most of it overwritten later.
  PINHOLE_INLINE void add(int first, int end) {
    PINHOLE_ASSERT(first <= end && count + end - first <= kTileBlocks);
    constexpr hn::FixedTag<uint8_t, kBlocksAcross> kRow;
    StoreU(Iota(kRow, 0) + Set(kRow, static_cast<uint8_t>(first)), kRow, indices + count);
    count += end - first;
  }
};

// Works on a row of blocks to a lane. In the block at column x, an edge function is value + a * kBlockSize * x, where
// `value` is taken at the block's most inside pixel to ask "is it touched?", and at its most outside one to ask "is it
// covered?". That is positive on one side of x = -value / (a * kBlockSize): a lower bound if a >= 0, else an upper.
// Floats may err, so a block is `whole` only if it is inside by kSlack, and left out only if it is outside by as much.
template <int kSamples, size_t kEdges>
PINHOLE_INLINE void classify_blocks(math::Rect box, const std::array<Edge, kEdges>& edges, BlockList& whole,
                                    BlockList& partial) {
  constexpr float kSlack = 1.0f / 64, kFar = 1e30f;
  const F32 left = splat(static_cast<float>(box.x0 >> kBlockBits)),
            right = splat(static_cast<float>(blocks_across(box.x1)));
  for (int row = box.y0 >> kBlockBits, rows_end = blocks_across(box.y1); row < rows_end; row += kLanes) {
    const I32 rows = Min(Iota(kI32, 0) + splat(row), splat(kBlocksAcross - 1));
    F32 low[2] = {splat(-kFar), splat(-kFar)}, high[2] = {splat(kFar), splat(kFar)};  // to be touched; to be covered
    for (const Edge& edge : edges) {
      const I32 start = splat(edge.start()) + rows * splat(edge.b * kBlockSize);
      // kNotZero sends a level edge's bound far off, to the side that keeps or drops the whole row.
      constexpr float kNotZero = 1e-6f;
      const float columns_per_value = -1 / (static_cast<float>(edge.a * kBlockSize) + kNotZero);
      const F32 unless_lower_bound = splat(static_cast<float>(edge.a < 0) * -kFar),
                unless_upper_bound = splat(kFar) + unless_lower_bound;
      const int corners[] = {(std::max(edge.a, 0) + std::max(edge.b, 0)) * (kBlockSize - 1) + edge.slack<kSamples>(),
                             (std::min(edge.a, 0) + std::min(edge.b, 0)) * (kBlockSize - 1) - edge.slack<kSamples>()};
      for (int i = 0; i < 2; ++i) {
        // With the half, a value of 0 is plainly inside, and -1 plainly outside.
        const F32 value = ConvertTo(kF32, start + splat(corners[i])) + splat(0.5f);
        low[i] = Max(low[i], value * splat(columns_per_value) + unless_lower_bound);
        high[i] = Min(high[i], value * splat(columns_per_value) + unless_upper_bound);
      }
    }
    const auto column_after = [](F32 crossing, float slack, F32 least, F32 most)
                                  PINHOLE_LAMBDA { return Floor(Min(Max(crossing + splat(1 + slack), least), most)); };
    const F32 first = column_after(low[0], -kSlack, left, right), end = column_after(high[0], kSlack, first, right);
    const F32 whole_first = column_after(low[1], kSlack, first, end);
    const F32 whole_end = column_after(high[1], -kSlack, whole_first, end);
    const auto index = [&](F32 column) PINHOLE_LAMBDA {
      return Spilled<int32_t>(nearest_small(column) + hn::ShiftLeft<kBlocksAcrossBits>(rows));
    };
    const Spilled<int32_t> cuts[] = {index(first), index(whole_first), index(whole_end), index(end)};
    for (int i = 0, count = std::min(rows_end - row, kLanes); i < count; ++i) {
      partial.add(cuts[0][i], cuts[1][i]);
      whole.add(cuts[1][i], cuts[2][i]);
      partial.add(cuts[2][i], cuts[3][i]);
    }
  }
}

// Any shape, at all the samples that the target has. The partly covered blocks are tested, a block to a lane.
template <int kSamples, size_t kEdges>
PINHOLE_INLINE void scan_by_rows(Fragments& fragments, const Interpolants& primitive, math::Rect box,
                                 const std::array<Edge, kEdges>& edges) {
  BlockList whole, partial;
  classify_blocks<kSamples>(box, edges, whole, partial);
  const int partial_count = partial.count;
  partial.add(0, 0);  // fills the last vector with indices that exist

  FoundBlocks<kSamples, kTileBlocks> found;
  for (int done = 0; done < partial_count; done += kLanes) {
    const I32 index = load_bytes(partial.indices + done);
    const I32 x = hn::ShiftLeft<kBlockBits>(index & splat(kBlocksAcross - 1)),
              y = hn::ShiftLeft<kBlockBits>(hn::ShiftRight<kBlocksAcrossBits>(index));
    found.add(FirstN(kI32, partial_count - done), index, [&](int sample) PINHOLE_LAMBDA {
      std::array<Edges, kEdges> here;
      for (size_t i = 0; i != kEdges; ++i) {
        const I32 a = splat(edges[i].a), b = splat(edges[i].b);
        here[i] = {a, b, splat(edges[i].start(offset_of_sample<kSamples>(sample))) + (a * x + b * y)};
      }
      return lanes_inside(here);
    });
  }

  constexpr uint64_t kSpread = kSamples == 1 ? 1 : kEachSample;
  const auto add_all = [&](auto within_box) PINHOLE_LAMBDA {
    const auto block = [&](uint32_t index, uint64_t mask)
                           PINHOLE_LAMBDA { return Block::at(index, mask & within_box(index) * kSpread, primitive); };
    fragments.add(whole.count, [&](int i) PINHOLE_LAMBDA { return block(whole.indices[i], kWholeBlock * kSpread); });
    fragments.add(static_cast<int>(found.count),
                  [&](int i) PINHOLE_LAMBDA { return block(found.label(i), found.mask(i)); });
  };
  if ((box.x0 | box.y0 | box.x1 | box.y1) % kBlockSize == 0) return add_all([](uint32_t) { return kWholeBlock; });
  add_all([in_box = BoxMask(box)](uint32_t index) {
    return in_box.column(index % kBlocksAcross) & in_box.row(index / kBlocksAcross);
  });
}

PINHOLE_END_KERNEL
