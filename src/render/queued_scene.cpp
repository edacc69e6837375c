#include "render/queued_scene.h"

namespace pinhole::render {

void QueuedScene::DrawTile::operator()(int tile, Scratch& scratch) const {
  scene.pass_->draw(tile, scratch);
  if (--scene.tiles_left_ == 0 && scene.listener_) scene.listener_->scene_is_drawn();
}

void QueuedScene::take(const raster::Target& target, std::span<Job> jobs, Arena& arena,
                       std::vector<std::shared_ptr<const void>>& kept) noexcept {
  target_ = target;
  listener_ = nullptr;
  std::swap_ranges(jobs.begin(), jobs.end(), jobs_);
  std::swap(arena, arena_);
  kept.swap(kept_);
  pass_.emplace(target_, std::span(jobs_, jobs.size()));
  tiles_left_ = pass_->tile_count();
  loop_.emplace(pass_->tile_count(), thread_count(), draw_tile_);
}

void QueuedScene::start(Listener& listener) noexcept {
  listener_ = &listener;
  if (tiles_left_ == 0) return listener.scene_is_drawn();
  const auto workers = static_cast<int>(std::clamp<size_t>(pass_->useful_threads(), 1, kMaxThreads));
  if (!workers_.offer(*loop_, workers)) finish();
}

void QueuedScene::finish() noexcept {
  if (!loop_) return;
  workers_.join(*loop_);
  loop_.reset(), pass_.reset();
  target_ = {};
  kept_.clear();
  for (Job& job : jobs_) job.is_done = false;
  limit_spare_memory(jobs_, 2 * kMostBytes);
}

}  // namespace pinhole::render
