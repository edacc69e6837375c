// Finds a tile's primitives among those of its row.
#pragma once

#include "base/bits.h"
#include "raster/primitive_list.h"
#include "simd/simd.h"

PINHOLE_BEGIN_KERNEL(raster)

// Calls `take(first, count)`, in order, for each stretch of the list's primitives whose boxes touch the tile.
template <class Take>
PINHOLE_INLINE void for_each_in_tile(const PrimitiveList& list, int column, int row, Take take) {
  constexpr uint32_t kStep = hn::MaxLanes(kI8);
  static_assert(kStep <= PrimitiveList::kColumnSlack);
  const uint32_t end = list.row_starts[row + 1];
  for (uint32_t at = list.row_starts[row]; at < end; at += kStep) {
    const auto here = Set(kI8, signed_column(column));
    const auto misses = Or(Lt(here, LoadU(kI8, &list.first_columns[at])), Gt(here, LoadU(kI8, &list.last_columns[at])));
    for (const int i : EachBit(~bits_of(kI8, misses) & ~uint64_t{0} >> (64 - std::min(end - at, kStep))))
      take(uint32_t{list.entries[at + i].first}, uint32_t{list.entries[at + i].count});
  }
}

PINHOLE_END_KERNEL
