// One context's use of the pool. With no pool, its own thread does everything.
#pragma once

#include <memory>

#include "render/row_pass.h"
#include "render/thread_count.h"

namespace pinhole::render {

class Workers {
 public:
  Workers();
  ~Workers();

  // Has the task run on whichever thread is free.
  void post(Task& task);

  // Joins in until all that was posted has run.
  void wait();

  // Runs the task here, and on at most so many workers.
  void share(SharedTask& task, int workers);

  // Calls `action(first, end)` for parts of 0 to `count`, on as many threads as are worth it for so many pixels. Each
  // part starts at a multiple of kRowsAtOnce. The action must not throw.
  template <class Action>
  void share_rows(int count, size_t pixels, const Action& action) {
    constexpr size_t kPixelsWorthAThread = 32 << 10;
    if (pixels < 2 * kPixelsWorthAThread) return action(0, count);
    RowPass<Action> pass(count, action);
    share(pass, static_cast<int>(std::min<size_t>(pixels / kPixelsWorthAThread, thread_count())) - 1);
  }

  // The calling thread's.
  Scratch& scratch() { return *scratch_; }

 private:
  bool find_queue();
  void forget_parents_pool();

  std::unique_ptr<Scratch> scratch_;
  std::unique_ptr<std::shared_ptr<Pool>> pool_;  // boxed, so that a forked child can drop it without destroying it
  Queue* queue_ = nullptr;                       // held only while there is work in it
};

}  // namespace pinhole::render
