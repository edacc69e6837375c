// The tiles that some jobs' primitives touch, numbered so that threads can share them.
#pragma once

#include "render/job.h"

namespace pinhole::render {

class TilePass {
 public:
  // The jobs must be done. They and the target must outlast the pass.
  TilePass(const raster::Target& target, std::span<const Job> jobs);

  int tile_count() const { return row_count_ * column_count_; }
  // More threads than this would take longer to wake than the work takes.
  size_t useful_threads() const { return work_ / kWorkPerThread; }
  // No pixel outside it changes.
  math::Rect area() const;

  void draw(int tile, Scratch& scratch) const {
    raster::kernels().draw_tile(target_, {lists_, list_count_}, first_column_ + tile % column_count_,
                                rows_[tile / column_count_], scratch.workspace);
  }

 private:
  static constexpr size_t kWorkPerThread = 128;

  const raster::Target& target_;
  const raster::PrimitiveList* lists_[kMaxTasks];
  size_t list_count_ = 0, work_ = 0;
  uint8_t rows_[raster::tiles_across(kMaxImageSize)];
  int row_count_ = 0, first_column_, column_count_;
};

}  // namespace pinhole::render
