// One context's use of the pool. With no pool, its own thread does everything.
#pragma once

#include <memory>

#include "render/task.h"

namespace pinhole::render {

class Workers {
 public:
  Workers();
  ~Workers();

  // Has the task run on whichever thread is free.
  void post(Task& task);

  // Joins in until all that was posted has run.
  void wait();

  // Has at most so many workers start on a shared task. False if there are none.
  bool offer(Task& task, int workers);

  // Runs a shared task here too, and returns when all of it is done.
  void join(Task& task);

  // Calls `action(i, scratch)` for each i below `count`, on at most so many threads. The action must not throw.
  template <class Action>
  void for_each(int count, size_t threads, const Action& action) {
    const auto used = static_cast<int>(std::min<size_t>(threads, std::min(thread_count(), count)));
    for (int i = 0; used <= 1 && i < count; ++i) action(i, *scratch_);
    if (used <= 1) return;
    ParallelLoop<Action> loop(count, used, action);
    offer(loop, used - 1);
    join(loop);
  }

  // Calls `action(first, end)` for parts of 0 to `count`, on as many threads as are worth it for so many pixels. Each
  // part starts at a multiple of 16.
  template <class Action>
  void share_rows(int count, size_t pixels, const Action& action) {
    constexpr int kRows = 16, kPixelsWorthAThread = 32 << 10;
    if (pixels < size_t{2} * kPixelsWorthAThread) return action(0, count);
    for_each((count + kRows - 1) / kRows, pixels / kPixelsWorthAThread,
             [&](int part, Scratch& /*scratch*/) { action(part * kRows, std::min((part + 1) * kRows, count)); });
  }

  // The calling thread's.
  Scratch& scratch() { return *scratch_; }

 private:
  bool find_queue();
  void forget_lost_pool();

  std::unique_ptr<Scratch> scratch_;
  std::unique_ptr<std::shared_ptr<Pool>> pool_;  // boxed, so that it can be dropped without being destroyed
  Queue* queue_ = nullptr;                       // held only while there is work in it
};

}  // namespace pinhole::render
