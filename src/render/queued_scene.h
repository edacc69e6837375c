// A scene whose geometry is done, and whose tiles the workers draw while its context records the next scene.
#pragma once

#include <optional>
#include <vector>

#include "render/tile_pass.h"

namespace pinhole::render {

class QueuedScene {
 public:
  // A queued scene's memory is held beside the next scene's, so a larger scene is drawn at once.
  static constexpr size_t kMostBytes = 4 << 20;

  class Listener {
   public:
    // Is called on the thread that draws the last tile.
    virtual void scene_is_drawn() noexcept = 0;

   protected:
    ~Listener() = default;
  };

  ~QueuedScene() { finish(); }

  // Takes over a scene's contents, and leaves the memory of the last scene in their place. That must be finished.
  void take(const raster::Target& target, std::span<Job> jobs, Arena& arena,
            std::vector<std::shared_ptr<const void>>& kept) noexcept;

  // Hands the tiles to the workers. With no tiles or no workers, the listener has been told when this returns.
  void start(Listener& listener) noexcept;

  // Joins in until every tile is drawn, and lets go of all that the scene kept alive.
  void finish() noexcept;

 private:
  struct DrawTile {
    QueuedScene& scene;
    void operator()(int tile, Scratch& scratch) const;
  };

  Workers workers_;  // a queue apart from the one for the next scene's jobs, so that waiting for those does not end it
  raster::Target target_;
  Arena arena_;
  std::vector<std::shared_ptr<const void>> kept_;
  Listener* listener_ = nullptr;
  const DrawTile draw_tile_ = {*this};
  std::optional<TilePass> pass_;
  std::optional<ParallelLoop<DrawTile>> loop_;
  alignas(64) std::atomic<int> tiles_left_ = 0;
  Job jobs_[kMaxTasks];
};

}  // namespace pinhole::render
