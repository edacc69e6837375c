#include "render/tile_pass.h"

#include <atomic>

#include "render/thread_count.h"

namespace pinhole::render {
namespace {

// With less than this for each thread, waking one takes longer than the work.
constexpr size_t kVisitsPerThread = 24;

class TilePass final : public Task {
 public:
  TilePass(const raster::Target& target, std::span<const raster::PrimitiveList* const> lists)
      : target_(target), lists_(lists), columns_(raster::tiles_across(target.width)) {
    for (int row = 0; row < raster::tiles_across(target.height); ++row) {
      const auto uses_row = [row](const auto* list) { return list->row_starts[row] != list->row_starts[row + 1]; };
      if (std::ranges::any_of(lists, uses_row)) rows_[row_count_++] = static_cast<uint8_t>(row);
    }
  }

  int tile_count() const { return row_count_ * columns_; }

  // Gives each thread a band of the picture. It finds that in its cache from the last frame, and shares no counter
  // until it turns to helping the others.
  void divide(int bands) {
    band_count_ = bands;
    for (int i = 0; i < bands; ++i) {
      bands_[i].next = tile_count() * i / bands;
      bands_[i].end = tile_count() * (i + 1) / bands;
    }
  }

  void run(Scratch& scratch) noexcept override {
    const auto draw_tile = raster::kernels().draw_tile;
    for (int i = 0; i < band_count_; ++i) {
      Band& band = bands_[(scratch.thread + i) % band_count_];
      for (int tile; (tile = band.take()) < band.end;) {
        draw_tile(target_, lists_, tile % columns_, rows_[tile / columns_], scratch.workspace);
      }
    }
  }

 private:
  struct alignas(64) Band {
    std::atomic<int> next;
    int end;

    int take() {
      return next.load(std::memory_order_relaxed) < end ? next.fetch_add(1, std::memory_order_relaxed) : end;
    }
  };

  const raster::Target& target_;
  const std::span<const raster::PrimitiveList* const> lists_;
  const int columns_;
  int row_count_ = 0;
  uint8_t rows_[raster::tiles_across(raster::kMaxTargetSize)];
  int band_count_ = 0;
  Band bands_[kMaxThreads];
};

}  // namespace

void draw_tiles(const raster::Target& target, std::span<const raster::PrimitiveList* const> lists, Workers& workers) {
  TilePass pass(target, lists);
  size_t visits = 0;
  for (const raster::PrimitiveList* list : lists) visits += list->tile_visits;
  const int threads =
      static_cast<int>(std::min<size_t>(visits / kVisitsPerThread, std::min(thread_count(), pass.tile_count())));
  pass.divide(std::max(threads, 1));
  if (threads > 1) workers.post(pass, threads - 1);
  pass.run(workers.scratch());
  workers.wait();
}

}  // namespace pinhole::render
