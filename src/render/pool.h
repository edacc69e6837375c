// The process's one set of worker threads. They start when there is first something to share, sleep when there is not,
// and end with the last context that used them.
#pragma once

#include <atomic>
#include <memory>
#include <thread>
#include <vector>

#include "render/condition.h"
#include "render/task.h"

namespace pinhole::render {

// The work that one context has on offer. Only that context's thread calls the first group of functions.
class Queue {
 public:
  // At most kMaxTasks between one `drain` and the next.
  void post(Task& task);
  void open(Task& task, int seats);
  // Runs what no worker has taken, and waits for the rest.
  void drain(Scratch& scratch);

  bool has_work() const { return claimed_ < posted_ || seats_ > 0; }
  // Runs one task, or a share of one, if there is any left.
  void help(Scratch& scratch);
  int workers() const { return workers_.load(std::memory_order_relaxed); }

 private:
  friend class Pool;
  static constexpr int kClosed = -(1 << 20);  // stays negative when workers give their seats back

  bool run_next(Scratch& scratch);

  Task* tasks_[kMaxTasks];
  Task* shared_ = nullptr;
  Queue* next_ = nullptr;
  std::atomic<bool> taken_ = true;
  alignas(64) std::atomic<uint64_t> posted_ = 0, claimed_ = 0;
  std::atomic<int> seats_ = kClosed, workers_ = 0;
  alignas(64) Condition workers_left_;
};

class Pool {
 public:
  // Null if there is to be one thread, or memory is short.
  static std::shared_ptr<Pool> shared() noexcept;

  Pool();
  ~Pool();

  bool has_workers() const { return !threads_.empty(); }

  // A child of fork() has its parent's memory but none of its threads, and a process that exits may lose them too.
  bool has_lost_its_threads() const;

  // Queues last as long as the pool, so that workers can look through them with no lock. Null if memory is short.
  Queue* take_queue() noexcept;
  static void give_back(Queue& queue) { queue.taken_ = false; }

  // Call after adding work to a queue.
  void wake(bool all) { work_posted_.ring(all); }

  // Whether another queue has work to take, and fewer workers than this one.
  bool is_unfair_to_stay(const Queue& queue) const;

 private:
  // Workers visit each context's queue in turn. Returns null if none has work.
  Queue* next_with_work(const Queue* last) const;
  void work(Scratch& scratch);

  const int forks_;
  std::atomic<Queue*> queues_ = nullptr;
  std::atomic<bool> stopping_ = false;
  alignas(64) Condition work_posted_;
  std::vector<std::thread> threads_;
};

}  // namespace pinhole::render
