#include "render/binned_pass.h"

namespace pinhole::render {

void draw_binned(const raster::Buffer& buffer, Workers& workers) noexcept {
  const std::shared_ptr<raster::BinnedDepth> pass = buffer.tiles ? buffer.tiles->binned() : nullptr;
  if (!pass) return;
  constexpr size_t kTilesPerThread = 16;
  const size_t count = buffer.tiles->contents.size();
  workers.for_each(static_cast<int>(count), count / kTilesPerThread,
                   [&](int tile, Scratch& scratch) { pass->finish(buffer, tile, scratch.workspace); });
  buffer.tiles->exchange_binned(nullptr);
}

void BinnedPass::swap_lists(std::span<Job> all_jobs) const {
  for (size_t i = 0; i < all_jobs.size(); ++i) std::swap(all_jobs[i].list, pass_->storage[i]);
}

void BinnedPass::begin(const raster::Target& target, const raster::Clear& clear, std::span<Job> all_jobs) noexcept {
  const raster::Buffer& depth = target.depth;
  constexpr raster::Shortcuts kNeeded = raster::kBinnedDepth | raster::kTiledBuffers;
  if ((target.shortcuts & kNeeded) != kNeeded || !depth.tiles || !clear.depth.mask ||
      clear.area != depth.image.bounds())
    return;
  qualifies_ = target.samples == 1 && !clear.color.mask && !clear.stencil.mask;
  pass_ = depth.tiles->exchange_binned(nullptr);
  if (pass_.use_count() != 1) return pass_.reset();
  // Counts are read with no ordering. A copy's release orders this thread after the others that have let go.
  std::shared_ptr(pass_).reset();
  swap_lists(all_jobs);
}

bool BinnedPass::hand_over(const raster::Target& target, std::span<Job> all_jobs, size_t count) noexcept try {
  if (!qualifies_) return false;
  raster::PrimitiveList* lists[kMaxTasks];
  size_t bytes = 0;
  for (size_t i = 0; i < count; ++i) {
    lists[i] = &all_jobs[i].list;
    bytes += lists[i]->byte_count() + lists[i]->references.size() * sizeof(raster::State);
  }
  // The triangles are kept beside whatever tiles are drawn, so they must be much smaller than all of those.
  if (bytes > target.depth.tiles->byte_count() / 2) return false;

  const auto pass = pass_ ? pass_ : std::make_shared<raster::BinnedDepth>();
  pass->storage.resize(all_jobs.size());
  pass->prepare(target, {lists, count});
  pass_ = pass;
  end(all_jobs);
  target.depth.tiles->exchange_binned(pass);
  return true;
} catch (const std::bad_alloc&) {
  return false;
}

void BinnedPass::end(std::span<Job> all_jobs) noexcept {
  if (pass_) swap_lists(all_jobs);
  pass_ = nullptr, qualifies_ = false;
}

}  // namespace pinhole::render
