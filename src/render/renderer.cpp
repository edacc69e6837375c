#include "render/renderer.h"

#include <utility>

#include "render/tile_pass.h"

namespace pinhole::render {

void Renderer::open_job() {
  if (job_count_ == kMaxJobs) rasterize();
  std::unique_ptr<Job>& job = jobs_[job_count_];
  if (!job) job = std::make_unique<Job>();
  job->begin(raster::tiles_across(target_.height));
  open_ = job.get();
  open_in_order_ = false;
  ++job_count_;
}

void Renderer::add(Command command, size_t weight, bool in_order) {
  if (!open_) open_job();
  open_->add(command, weight);
  open_in_order_ |= in_order;
  if (!open_->is_full()) return;
  Job& job = *std::exchange(open_, nullptr);
  open_in_order_ ? job.run(workers_.scratch()) : workers_.post(job);
}

void Renderer::draw(geometry::Draw& draw, const geometry::ArrayDraw& arrays) {
  // A small draw is copied, and waits like any other. For a large one, reading the arrays is work to share.
  const uint32_t slices = arrays.slice_count();
  if (slices == 1) {
    draw.mesh = geometry::kernels().gather_slice(arrays, 0, arena_);
    return this->draw(draw);
  }
  try {
    for (uint32_t slice = 0; slice < slices; ++slice)
      add(SliceCommand{&draw, &arrays, slice}, Job::kFullWeight, draw.stipple_position);
  } catch (const std::bad_alloc&) {
    lost_work_ = true;
  }
  workers_.wait();
}

void Renderer::rasterize() noexcept {
  if (open_) std::exchange(open_, nullptr)->run(workers_.scratch());
  workers_.wait();
  const raster::PrimitiveList* lists[kMaxJobs];
  size_t list_count = 0;
  for (size_t i = 0; i < job_count_; ++i) {
    const raster::PrimitiveList* list = jobs_[i]->result();
    lost_work_ |= !list;
    if (list && !list->primitives.empty()) lists[list_count++] = list;
  }
  job_count_ = 0;
  if (list_count) draw_tiles(target_, {lists, list_count}, workers_);
}

bool Renderer::finish() noexcept {
  if (has_work()) rasterize();
  arena_.reset();
  retained_.clear();
  charged_ = 0;
  return !std::exchange(lost_work_, false);
}

}  // namespace pinhole::render
