// One renderer's use of the pool. With no pool, its own thread does everything.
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

  // Runs the task here, and on at most so many workers.
  void share(SharedTask& task, int workers);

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
