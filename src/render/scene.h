// The drawing that a context has recorded for one target, and all that it keeps alive. Workers start on its geometry at
// once. Its tiles are drawn when something waits for its fence, or when it holds too much memory.
#pragma once

#include <functional>
#include <vector>

#include "render/binned_pass.h"
#include "render/queued_scene.h"

namespace pinhole::render {

class Scene {
 public:
  // `prepare_target` is called before any tiles are drawn or queued. It must finish the scene that is queued.
  Scene(Workers& workers, std::function<void()> prepare_target)
      : workers_(workers), prepare_target_(std::move(prepare_target)) {}
  ~Scene() { discard(); }

  // Each buffer of the target has this among its writers, from the first command until `draw` or `discard`.
  Fence fence() const { return fence_; }
  bool has_work() const { return has_work_; }

  const raster::Target& target() const { return target_; }
  // While there is work, the new target must have the same size, and the same buffers in other memory.
  void set_target(raster::Target target) { target_ = std::move(target); }

  // All that a command points to must be in the arena or be kept. `bytes` is how much only the scene keeps alive.
  Arena& arena() { return arena_; }
  template <class T>
  void keep(const std::shared_ptr<T>& object, size_t bytes = 0) {
    if (!kept_.empty() && kept_.back().get() == object.get()) return;
    kept_.push_back(object);
    kept_bytes_ += bytes + kBytesOfAnyObject;
  }
  size_t byte_count() const { return arena_.size() + kept_bytes_; }

  // If one of these throws std::bad_alloc, it has added nothing.
  void add(const geometry::Draw& draw) {
    note_draw(draw, draw.mesh.topology);
    append(make_command({&draw}), draw.mesh.vertex_count + draw.mesh.element_count, draw.stipple_position);
  }
  void add(const raster::Rectangle& rectangle, const raster::State& state) {
    binned_.follow(false);
    append(make_command({RectangleCommand{&rectangle, &state}}));
  }
  void add(const raster::Clear& clear);
  // Has read the arrays by the time that it returns. Of the draw's mesh, only `attributes` need be set.
  void add(geometry::Draw& draw, const geometry::ArrayDraw& arrays);
  // The same, but the workers read the arrays later. So the scene must keep the memory that they are in.
  void add_deferred(const geometry::Draw& draw, const geometry::ArrayDraw& arrays);

  struct Result {
    math::Rect area;       // no pixel outside it has changed
    bool is_whole = true;  // false if some drawing was lost for want of memory
  };
  // These two leave the scene empty, with a new fence. A pass of depths alone may be left binned in its buffer, and
  // a small scene goes into `queue` if there is one.
  Result draw(QueuedScene* queue) noexcept;
  void discard() noexcept;
  // Frees the memory that an empty scene keeps for its next use.
  void free_memory() noexcept;

 private:
  // In vertices and primitives: enough to be worth handing to another thread, and few enough to stay in its cache.
  static constexpr size_t kWeightOfJob = 4096, kWeightOfAnyCommand = 16;
  static constexpr size_t kBytesOfAnyObject = 64;  // the pointer to it, its counts and the heap's header
  static constexpr size_t kReserveBytes = 2 << 20;

  void note_draw(const geometry::Draw& draw, geometry::Topology topology) {
    binned_.follow(draw.raster->plan.allows(raster::kBinnedDepth) && topology == geometry::Topology::Triangles &&
                   !draw.state->outlines());
  }
  Command& make_command(const Command& command) { return *new (allocate_commands(1)) Command(command); }
  Command* allocate_commands(size_t count);
  void append(Command& command, size_t weight = 0, int* stipple_position = nullptr) noexcept;
  void append_slices(const geometry::Draw& draw, const geometry::ArrayDraw& arrays);
  void open_job() noexcept;
  void post_job(Job& job);
  void finish_jobs() noexcept;
  void draw_jobs(size_t count) noexcept;
  void free_lists() noexcept;

  Workers& workers_;
  const std::function<void()> prepare_target_;
  raster::Target target_;
  Fence fence_ = new_fence();
  bool has_work_ = false;
  Result result_;
  BinnedPass binned_;
  Arena arena_;
  std::vector<std::shared_ptr<const void>> kept_;
  size_t kept_bytes_ = 0;
  // If a large scene takes the last of the memory, this is freed so that the scene can still be drawn.
  std::unique_ptr<std::byte[]> reserve_;

  size_t job_count_ = 0, open_weight_ = 0;
  Command* last_command_ = nullptr;  // of the last job, until that is full
  alignas(64) std::atomic<size_t> waiting_bytes_ = 0;
  Job jobs_[kMaxTasks];
};

}  // namespace pinhole::render
