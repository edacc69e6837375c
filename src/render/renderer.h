// Collects a frame's commands. Workers start on their geometry at once; pixels are drawn when someone needs them, or
// when too much has piled up.
#pragma once

#include <vector>

#include "render/job.h"
#include "render/row_pass.h"
#include "render/thread_count.h"

namespace pinhole::render {

// Commands, and all that they point to, must live in `arena()` or be kept by `retain`, until `finish`.
class Renderer {
 public:
  ~Renderer() { wait_for_workers(); }

  const raster::Target& target() const { return target_; }
  // Only when nothing waits.
  void set_target(raster::Target target) {
    PINHOLE_ASSERT(!has_work());
    target_ = std::move(target);
  }
  // Gives the target other colour images, of the same size, even while work waits: only `finish` looks at them.
  template <class Replace>
  void redirect_colors(Replace replace) {
    for (raster::Buffer& buffer : target_.color) buffer.image = replace(buffer.image);
    for (format::Image& image : target_.resolved) image = replace(image);
  }
  bool has_work() const { return job_count_ > 0; }

  Arena& arena() { return arena_; }
  template <class T>
  void retain(const std::shared_ptr<T>& object) {
    if (retained_.empty() || retained_.back().get() != object.get()) retained_.push_back(object);
  }
  void charge(size_t bytes) { charged_ += bytes; }

  // Whether so much memory is tied up that the caller should `finish` before it adds more.
  bool is_full(size_t kept_alive) const {
    return arena_.size() + charged_ + retained_.size() * sizeof retained_[0] + kept_alive > kMemoryCap;
  }

  void draw(const geometry::Draw& draw) {
    add(&draw, draw.mesh.vertex_count + draw.mesh.element_count, draw.stipple_position);
  }
  void draw(const raster::Rectangle& rectangle, const raster::State& state) {
    add(RectangleCommand{&rectangle, &state}, 0);
  }
  void clear(const raster::Clear& clear) { add(&clear, 0); }

  // Has read the arrays by the time that it returns. Of the draw's mesh, only `attributes` need be set.
  void draw(geometry::Draw& draw, const geometry::ArrayDraw& arrays);

  // Draws all that waits, and empties the arena. False if some was lost for want of memory.
  bool finish() noexcept;

  // Calls `action(first, end)` for parts of 0 to `count`, on as many threads as are worth it for so many pixels. Each
  // starts at a multiple of kRowsAtOnce. The action must not throw.
  template <class Action>
  void share_rows(int count, size_t pixels, const Action& action) {
    if (pixels < 2 * kPixelsWorthAThread) return action(0, count);
    RowPass<Action> pass(count, action);
    workers_.share(pass, static_cast<int>(std::min<size_t>(pixels / kPixelsWorthAThread, thread_count())) - 1);
  }

  // Waits until no other thread is at work.
  void wait_for_workers() { workers_.wait(); }

 private:
  static constexpr size_t kMemoryCap = 32 << 20;
  static constexpr size_t kMaxJobs = 128;
  static constexpr size_t kPixelsWorthAThread = 32 << 10;

  void add(Command command, size_t weight, bool in_order = false);
  void open_job();
  void rasterize() noexcept;

  raster::Target target_;
  Arena arena_;
  std::vector<std::shared_ptr<const void>> retained_;
  size_t charged_ = 0;
  std::unique_ptr<Job> jobs_[kMaxJobs];
  size_t job_count_ = 0;
  Job* open_ = nullptr;         // the last job, until it is posted
  bool open_in_order_ = false;  // it must run on the calling thread
  bool lost_work_ = false;
  Workers workers_;
};

}  // namespace pinhole::render
