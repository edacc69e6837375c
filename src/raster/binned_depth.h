// A pass that clears a depth buffer and then draws only depths, kept as its binned triangles. A shadow map has millions
// of texels, of which a picture may sample a few thousand. So a lookup is answered from the triangles of its tile, and
// the tile is drawn only once its lookups have cost about as much as that would.
#pragma once

#include "raster/kernels.h"

namespace pinhole::raster {

class BinnedDepth {
 public:
  // Takes a pass whose first primitive is its only clear. It makes copies of all that the lists refer to, and has them
  // refer to those. The lists must be moved into `storage`, in the same order, before anything else is called. If this
  // throws std::bad_alloc, the lists are as they were.
  void prepare(const Target& target, std::span<PrimitiveList* const> lists);
  // It has a list for each of a scene's jobs, so that the next pass can take over their memory.
  std::vector<PrimitiveList> storage;

  // Any number of threads may call the functions below at once. `buffer` is the one that the pass is for.
  std::span<const PrimitiveList* const> lists() const { return lists_; }
  format::Pixel cleared_to() const { return clear_.depth.word; }

  // If so, the buffer has the tile's content.
  bool is_drawn(int tile) const { return tiles_[tile].status.load(std::memory_order_acquire) == Status::Drawn; }
  // Draws a tile, unless another thread has begun to. Returns `is_drawn`.
  bool draw(const Buffer& buffer, int tile, Workspace& workspace);
  // The same, but it waits for that other thread.
  void finish(const Buffer& buffer, int tile, Workspace& workspace);

  // Returns what the tile has cost its readers so far, with this.
  uint32_t add_cost(int tile, uint32_t more) {
    return tiles_[tile].cost.fetch_add(more, std::memory_order_relaxed) + more;
  }

 private:
  enum class Status : uint8_t { Binned, Drawing, Drawn };
  struct Tile {
    std::atomic<Status> status;
    std::atomic<uint32_t> cost;
  };

  Shortcuts shortcuts_ = 0;
  Clear clear_;
  Arena states_;
  std::vector<const PrimitiveList*> lists_;
  std::vector<Tile> tiles_;
};

}  // namespace pinhole::raster
