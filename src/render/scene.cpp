#include "render/scene.h"

#include <utility>

#include "base/bits.h"

namespace pinhole::render {

Command* Scene::allocate_commands(size_t count) {
  Command* const commands = arena_.allocate<Command>(count);
  if (has_work_) return commands;
  target_.for_each_writers([&](FenceSet& writers) { writers.add(fence_); });
  has_work_ = true;
  return commands;
}

void Scene::open_job() noexcept {
  if (job_count_ == kMaxTasks) finish_jobs(), draw_jobs(job_count_);
  Job& job = jobs_[job_count_++];
  job.stipple_position = nullptr;
  job.tile_rows = raster::tiles_across(target_.height);
  job.waiting_bytes = &waiting_bytes_;
  open_weight_ = 0;
}

void Scene::post_job(Job& job) {
  if (!job.is_done && !job.stipple_position) workers_.post(job);
}

void Scene::append(Command& command, size_t weight, int* stipple_position) noexcept {
  if (!reserve_ && byte_count() > kReserveBytes) reserve_.reset(new (std::nothrow) std::byte[kReserveBytes]);
  if (!last_command_) open_job();
  Job& job = jobs_[job_count_ - 1];
  (last_command_ ? last_command_->next : job.commands) = &command;
  if (stipple_position) job.stipple_position = stipple_position;
  open_weight_ += weight + kWeightOfAnyCommand;
  last_command_ = open_weight_ < kWeightOfJob ? &command : nullptr;
  if (!last_command_) post_job(job);
}

void Scene::add(const raster::Clear& clear) {
  const bool is_first = !has_work_;
  Command& command = make_command({&clear});
  is_first ? binned_.begin(target_, clear, jobs_) : binned_.follow(false);
  append(command);
}

void Scene::append_slices(const geometry::Draw& draw, const geometry::ArrayDraw& arrays) {
  const uint32_t slices = arrays.slice_count();
  note_draw(draw, topology_of(arrays.mode));
  Command* const commands = slices ? allocate_commands(slices) : nullptr;
  const size_t weight = slices > 1 ? kWeightOfJob : arrays.count / (arrays.indices.data ? 2 : 1);
  for (uint32_t slice = 0; slice < slices; ++slice)
    append(*new (commands + slice) Command{SliceCommand{&draw, &arrays, slice}}, weight, draw.stipple_position);
}

void Scene::add(geometry::Draw& draw, const geometry::ArrayDraw& arrays) {
  // A small draw is copied, and waits like any other. For a large one, reading the arrays is work to share.
  if (arrays.slice_count() == 1) {
    draw.mesh = geometry::kernels().gather_slice(arrays, 0, arena_);
    return add(draw);
  }
  append_slices(draw, arrays);
  finish_jobs();
}

void Scene::add_deferred(const geometry::Draw& draw, const geometry::ArrayDraw& arrays) {
  const int count = std::bit_width(arrays.attributes);
  geometry::VertexArray* const sources = arena_.allocate<geometry::VertexArray>(count);
  for (const int attribute : EachBit(arrays.attributes)) sources[attribute] = arrays.arrays[attribute];
  geometry::ArrayDraw& kept = arena_.make<geometry::ArrayDraw>() = arrays;
  kept.arrays = sources;
  append_slices(draw, kept);
}

// Runs, in order, the jobs that no worker has done. Whenever their lists reach the cap, or memory runs out, the jobs so
// far are drawn to make room. So where the passes end depends on the commands alone, unless memory is short.
void Scene::finish_jobs() noexcept {
  if (std::exchange(last_command_, nullptr) && !jobs_[job_count_ - 1].stipple_position)
    jobs_[job_count_ - 1].run(workers_.scratch());
  workers_.wait();
  for (size_t count = 0, bytes = 0; count < job_count_;) {
    if (!jobs_[count].is_done && !jobs_[count].transform(workers_.scratch())) {
      draw_jobs(std::exchange(count, 0));
      free_lists();
      bytes = 0;
      result_.is_whole &= jobs_[0].transform(workers_.scratch());
      jobs_[0].is_done = true;
    }
    if ((bytes += jobs_[count++].list.byte_count()) < kMemoryCap) continue;
    draw_jobs(std::exchange(count, 0));
    bytes = 0;
    for (Job& job : std::span(jobs_, job_count_)) post_job(job);
    workers_.wait();
  }
}

// Draws the first `count` jobs, which are done, and moves the others to the front.
void Scene::draw_jobs(size_t count) noexcept {
  if (const TilePass pass(target_, {jobs_, count}); pass.tile_count()) {
    prepare_target_();
    binned_.follow(false), draw_binned(target_.depth, workers_);
    workers_.for_each(pass.tile_count(), pass.useful_threads(),
                      [&](int tile, Scratch& scratch) { pass.draw(tile, scratch); });
    result_.area = result_.area | pass.area();
  }
  for (Job& job : std::span(jobs_, count)) waiting_bytes_ -= job.list.byte_count(), job.is_done = false;

  for (size_t i = count; i < job_count_; ++i) {
    Job &from = jobs_[i], &to = jobs_[i - count];
    to.commands = from.commands, to.stipple_position = from.stipple_position;
    if (from.is_done) std::swap(from, to);  // otherwise it takes over the memory of a list that has been drawn
  }
  job_count_ -= count;
  if (count > 1) limit_spare_memory(jobs_, kMemoryCap * 3 / 2);
}

Scene::Result Scene::draw(QueuedScene* queue) noexcept {
  finish_jobs();
  if (result_.is_whole && binned_.hand_over(target_, jobs_, job_count_)) {
    result_.area = target_.bounds();
  } else if (queue && job_count_ && arena_.size() + waiting_bytes_ <= QueuedScene::kMostBytes) {
    prepare_target_();
    queue->take(target_, {jobs_, job_count_}, arena_, kept_);
    result_.area = target_.bounds();
  } else {
    draw_jobs(job_count_);
  }
  const Result result = result_;
  discard();
  return result;
}

void Scene::discard() noexcept {
  workers_.wait();
  for (Job& job : std::span(jobs_, std::exchange(job_count_, 0))) job.is_done = false;
  binned_.end(jobs_);
  if (has_work_) target_.for_each_writers([&](FenceSet& writers) { writers.remove(fence_); });
  fence_ = new_fence(), has_work_ = false, result_ = {};
  last_command_ = nullptr, waiting_bytes_ = kept_bytes_ = 0;
  arena_.reset();
  kept_.clear();
}

void Scene::free_lists() noexcept {
  reserve_ = nullptr;
  for (Job& job : jobs_) job.free_list();
  waiting_bytes_ = 0;
}

void Scene::free_memory() noexcept {
  free_lists();
  arena_ = {};
  kept_ = decltype(kept_)();
}

}  // namespace pinhole::render
