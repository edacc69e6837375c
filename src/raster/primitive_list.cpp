#include "raster/primitive_list.h"

#include "raster/target.h"

namespace pinhole::raster {

void PrimitiveList::clear() {
  vertices.clear();
  references.clear();
  primitives.clear();
  spans.clear();
  row_starts.clear();
}

void PrimitiveList::sort_into_rows(int row_count) {
  // Two tallies taken in turn, because neighbours in the list would otherwise wait for one counter.
  uint32_t tallies[2][tiles_across(kMaxTargetSize)] = {};
  const size_t count = spans.size();
  const TileSpan* const span = spans.data();
  for (size_t i = 0; i < count; ++i) {
    uint32_t* tally = tallies[i & 1];
    ++tally[span[i].y0];
    for (int row = span[i].y0 + 1; row <= span[i].y1; ++row) ++tally[row];
  }

  uint32_t* const next = tallies[0];
  uint32_t* const starts = row_starts.reset(row_count + 1);
  starts[0] = 0;
  for (int row = 0; row < row_count; ++row) {
    starts[row + 1] = starts[row] + tallies[0][row] + tallies[1][row];
    next[row] = starts[row];
  }

  const size_t total = starts[row_count];
  uint32_t* const entry = entries.reset(total);
  int8_t* const first = first_columns.reset(total + kColumnSlack);
  int8_t* const last = last_columns.reset(total + kColumnSlack);
  std::fill_n(first + total, kColumnSlack, 0);
  std::fill_n(last + total, kColumnSlack, 0);
  size_t visits = 0;
  for (uint32_t i = 0; i < count; ++i) {
    const TileSpan tiles = span[i];
    int row = tiles.y0;
    do {
      const uint32_t place = next[row]++;
      entry[place] = i;
      first[place] = static_cast<int8_t>(tiles.x0);
      last[place] = static_cast<int8_t>(tiles.x1);
      visits += tiles.x1 - tiles.x0 + 1;
    } while (++row <= tiles.y1);
  }
  tile_visits = visits;
}

}  // namespace pinhole::raster
