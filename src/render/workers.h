// The threads that help one renderer. They start when there is first something to share, and sleep when there is not.
#pragma once

#include <memory>

#include "base/arena.h"
#include "raster/kernels.h"

namespace pinhole::render {

// What a thread works in.
struct Scratch {
  int thread = 0;  // the calling thread is 0
  Arena arena;
  raster::Workspace workspace;
};

class Task {
 public:
  virtual void run(Scratch& scratch) noexcept = 0;

 protected:
  ~Task() = default;
};

class Workers {
 public:
  Workers();
  ~Workers();

  // Has the task run `times` times, each on whichever thread is free.
  void post(Task& task, int times = 1);

  // Joins in until all that was posted has run.
  void wait();

  // The calling thread's.
  Scratch& scratch() { return *scratch_; }

 private:
  class Crew;

  void forget_parents_crew();

  std::unique_ptr<Scratch> scratch_;
  std::unique_ptr<Crew> crew_;
};

}  // namespace pinhole::render
