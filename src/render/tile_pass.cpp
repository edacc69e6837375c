#include "render/tile_pass.h"

#include <atomic>

#include "render/thread_count.h"

namespace pinhole::render {
namespace {

// With less than this for each thread, waking one takes longer than the work.
constexpr size_t kWorkPerThread = 128;

class TilePass final : public SharedTask {
 public:
  TilePass(const raster::Target& target, std::span<const raster::PrimitiveList* const> lists)
      : target_(target), lists_(lists) {
    int last_column = 0;
    for (const raster::PrimitiveList* list : lists) {
      first_column_ = std::min(first_column_, list->first_column);
      last_column = std::max(last_column, list->last_column);
    }
    columns_ = last_column - first_column_ + 1;
    for (int row = 0; row < raster::tiles_across(target.height); ++row) {
      const auto uses_row = [row](const auto* list) { return list->row_starts[row] != list->row_starts[row + 1]; };
      if (std::ranges::any_of(lists, uses_row)) rows_[row_count_++] = static_cast<uint8_t>(row);
    }
  }

  int tile_count() const { return row_count_ * columns_; }
  math::Rect area() const {
    return raster::tile_area(first_column_, rows_[0]) |
           raster::tile_area(first_column_ + columns_ - 1, rows_[row_count_ - 1]);
  }

  // Gives each thread a range of the tiles. It finds those in its cache from the last frame, and shares no counter
  // until it turns to helping the others.
  void divide(int ranges) {
    range_count_ = ranges;
    for (int i = 0; i < ranges; ++i) {
      ranges_[i].next = tile_count() * i / ranges;
      ranges_[i].end = tile_count() * (i + 1) / ranges;
    }
  }

  bool take_pieces(Scratch& scratch) noexcept override {
    const auto draw_tile = raster::kernels().draw_tile;
    for (int i = 0; i < range_count_; ++i) {
      Range& range = ranges_[(scratch.thread + i) % range_count_];
      for (int tile; (tile = range.take()) < range.end;) {
        draw_tile(target_, lists_, first_column_ + tile % columns_, rows_[tile / columns_], scratch.workspace);
        if (scratch.should_leave()) return false;
      }
    }
    return true;
  }

 private:
  struct alignas(64) Range {
    std::atomic<int> next;
    int end;

    int take() {
      return next.load(std::memory_order_relaxed) < end ? next.fetch_add(1, std::memory_order_relaxed) : end;
    }
  };

  const raster::Target& target_;
  const std::span<const raster::PrimitiveList* const> lists_;
  int first_column_ = raster::tiles_across(kMaxImageSize), columns_;
  int row_count_ = 0;
  uint8_t rows_[raster::tiles_across(kMaxImageSize)];
  int range_count_ = 0;
  Range ranges_[kMaxThreads];
};

}  // namespace

math::Rect draw_tiles(const raster::Target& target, std::span<const raster::PrimitiveList* const> lists,
                      Workers& workers) {
  TilePass pass(target, lists);
  size_t work = 0;
  for (const raster::PrimitiveList* list : lists) work += list->work;
  const int threads =
      static_cast<int>(std::min<size_t>(work / kWorkPerThread, std::min(thread_count(), pass.tile_count())));
  pass.divide(std::max(threads, 1));
  workers.share(pass, threads - 1);
  return pass.area() & target.bounds();
}

}  // namespace pinhole::render
