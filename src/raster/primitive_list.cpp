#include "raster/primitive_list.h"

#include <bit>
#include <utility>

namespace pinhole::raster {

static_assert(tiles_across(kMaxImageSize) <= 256, "a tile's column and row are bytes");

void PrimitiveList::clear() {
  vertices.clear();
  most_vertices = 0;
  references.clear();
  primitives.clear();
  spans.clear();
  row_starts.clear();
}

void PrimitiveList::bin_into_rows(int row_count) {
  // Finds the stretches of primitives that share a span. Their ends are unpredictable, so there is no branch on them.
  const size_t primitive_count = spans.size();
  TileSpan* const span = spans.data();
  uint32_t* const firsts = stretch_starts_.reset(primitive_count + 1);
  size_t count = 0;
  for (uint32_t i = 0; i < primitive_count;) {
    const auto end = static_cast<uint32_t>(std::min<size_t>(i + Entry::kMostPrimitives, primitive_count));
    for (uint32_t before = ~std::bit_cast<uint32_t>(span[i]); i < end; ++i) {
      const auto tiles = std::bit_cast<uint32_t>(span[i]);
      firsts[count] = i;
      count += tiles != std::exchange(before, tiles);
    }
  }
  firsts[count] = static_cast<uint32_t>(primitive_count);

  // changes[r] is how many more entries row r has than the one below.
  uint32_t changes[tiles_across(kMaxImageSize) + 1];
  std::fill_n(changes, row_count + 1, 0);
  for (size_t i = 0; i < count; ++i) {
    const TileSpan tiles = span[firsts[i]];
    PINHOLE_ASSERT(tiles.x0 <= tiles.x1 && tiles.y0 <= tiles.y1 && tiles.y1 < row_count);
    ++changes[tiles.y0], --changes[tiles.y1 + 1];
  }

  uint32_t* const next = changes;
  uint32_t* const starts = row_starts.reset(row_count + 1);
  starts[0] = 0;
  for (uint32_t row = 0, in_row = 0; row < static_cast<uint32_t>(row_count); ++row) {
    starts[row + 1] = starts[row] + (in_row += changes[row]);
    next[row] = starts[row];
  }

  const size_t total = starts[row_count];
  Entry* const entry = entries.reset(total);
  int8_t* const first = first_columns.reset(total + kColumnSlack);
  int8_t* const last = last_columns.reset(total + kColumnSlack);
  std::fill_n(first + total, kColumnSlack, 0);
  std::fill_n(last + total, kColumnSlack, 0);
  uint8_t left = 255, right = 0;
  size_t cost = 0;
  for (size_t i = 0; i < count; ++i) {
    const TileSpan tiles = span[firsts[i]];
    const Entry stretch = {firsts[i], firsts[i + 1] - firsts[i]};
    int row = tiles.y0;
    do {
      const uint32_t index = next[row]++;
      entry[index] = stretch;
      first[index] = signed_column(tiles.x0);
      last[index] = signed_column(tiles.x1);
    } while (++row <= tiles.y1);
    left = std::min(left, tiles.x0), right = std::max(right, tiles.x1);
    // A primitive that spans more than two tiles is surely large.
    constexpr size_t kCostOfWholeTile = 8;
    const size_t across = tiles.x1 - tiles.x0 + 1, up = tiles.y1 - tiles.y0 + 1;
    cost += stretch.count * across * up * (std::max(across, up) > 2 ? kCostOfWholeTile : 1);
  }
  first_column = left, last_column = right;
  work = cost;
}

}  // namespace pinhole::raster
