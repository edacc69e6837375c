// What threads are given to do, and what they do it in.
#pragma once

#include "base/arena.h"
#include "raster/kernels.h"
#include "render/thread_count.h"

namespace pinhole::render {

class Queue;
class Pool;

struct Scratch {
  int thread = 0;  // a context's own thread is 0
  Arena arena;
  raster::Workspace spare_workspace, workspace{&spare_workspace};

  // For a worker: its pool, and the queue that it is serving.
  const Pool* pool = nullptr;
  const Queue* queue = nullptr;

  // Whether this is a worker, and another context's queue has work and fewer workers.
  bool should_leave() const;
};

constexpr size_t kMaxTasks = 128;  // that one context may post before it waits for them

// One that is posted runs on one thread. One that is shared runs on several, which take its pieces one by one.
class Task {
 public:
  // Returns false if the thread `should_leave` while there are pieces left to take.
  virtual bool run(Scratch& scratch) noexcept = 0;

 protected:
  ~Task() = default;
};

// Each thread starts on its own range of the loop. It finds that part of the picture in its cache from the last pass,
// and shares no counter until it turns to helping the others.
template <class Action>
class ParallelLoop final : public Task {
 public:
  ParallelLoop(int count, int threads, const Action& action) : action_(action), range_count_(threads) {
    for (int i = 0; i < threads; ++i) ranges_[i].next = count * i / threads, ranges_[i].end = count * (i + 1) / threads;
  }

  bool run(Scratch& scratch) noexcept override {
    for (int i = 0; i < range_count_; ++i) {
      auto& [next, end] = ranges_[(scratch.thread + i) % range_count_];
      for (int piece; next.load(std::memory_order_relaxed) < end && (piece = next++) < end;) {
        action_(piece, scratch);
        if (scratch.should_leave()) return false;
      }
    }
    return true;
  }

 private:
  struct alignas(64) Range {
    std::atomic<int> next;
    int end;
  };

  const Action& action_;
  const int range_count_;
  Range ranges_[kMaxThreads];
};

}  // namespace pinhole::render
