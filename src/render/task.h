// What threads are given to do, and what they do it in.
#pragma once

#include "base/arena.h"
#include "raster/kernels.h"

namespace pinhole::render {

class Queue;
class Pool;

struct Scratch {
  int thread = 0;  // a context's own thread is 0
  Arena arena;
  raster::Workspace workspace;

  // Of a worker: where it is at work.
  const Pool* pool = nullptr;
  const Queue* queue = nullptr;

  // Whether this is a worker that another context has more need of.
  bool should_leave() const;
};

// For one thread.
class Task {
 public:
  virtual void run(Scratch& scratch) noexcept = 0;

 protected:
  ~Task() = default;
};

// For any number of threads, which take its pieces one by one.
class SharedTask {
 public:
  // True once no piece is left to take; false if the thread `should_leave` before that.
  virtual bool take_pieces(Scratch& scratch) noexcept = 0;

 protected:
  ~SharedTask() = default;
};

}  // namespace pinhole::render
