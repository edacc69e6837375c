#include "render/tile_pass.h"

namespace pinhole::render {

TilePass::TilePass(const raster::Target& target, std::span<const Job> jobs)
    : target_(target), first_column_(raster::tiles_across(target.width)) {
  int last_column = 0;
  for (const Job& job : jobs) {
    const raster::PrimitiveList& list = job.list;
    if (list.primitives.empty()) continue;
    lists_[list_count_++] = &list;
    first_column_ = std::min(first_column_, list.first_column), last_column = std::max(last_column, list.last_column);
    work_ += list.work;
  }
  column_count_ = last_column - first_column_ + 1;
  for (int row = 0; list_count_ && row < raster::tiles_across(target.height); ++row) {
    const auto uses_row = [row](const auto* list) { return list->row_starts[row] != list->row_starts[row + 1]; };
    if (std::any_of(lists_, lists_ + list_count_, uses_row)) rows_[row_count_++] = static_cast<uint8_t>(row);
  }
}

math::Rect TilePass::area() const {
  if (row_count_ == 0) return {};
  const math::Rect first = raster::tile_area(first_column_, rows_[0]);
  return (first | raster::tile_area(first_column_ + column_count_ - 1, rows_[row_count_ - 1])) & target_.bounds();
}

}  // namespace pinhole::render
