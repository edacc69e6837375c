#include "render/pool.h"

#include <mutex>
#include <utility>

#include "base/float_mode.h"
#include "os/threads.h"
#include "render/thread_count.h"

namespace pinhole::render {
namespace {

std::mutex pool_mutex;  // held across a fork, so that the child finds it free
std::atomic<int> fork_count = 0;

}  // namespace

bool Scratch::should_leave() const { return queue && pool->is_unfair_to_stay(*queue); }

void Queue::post(Task& task) {
  tasks_[posted_ % kMaxTasks] = &task;
  ++posted_;
}

void Queue::open(Task& task, int seats) {
  shared_ = &task;
  seats_ = seats;
}

bool Queue::run_next(Scratch& scratch) {
  for (uint64_t next = claimed_; next < posted_;) {
    if (claimed_.compare_exchange_weak(next, next + 1)) return tasks_[next % kMaxTasks]->run(scratch), true;
  }
  return false;
}

void Queue::drain(Scratch& scratch) {
  seats_ = kClosed;
  while (run_next(scratch)) continue;
  if (workers_ > 0) workers_left_.wait_until([this] { return workers_ == 0; });
}

// A worker is counted before it takes anything, so that `drain` can't miss it.
void Queue::help(Scratch& scratch) {
  ++workers_;
  int seats = run_next(scratch) ? 0 : seats_.load();
  while (seats > 0 && !seats_.compare_exchange_weak(seats, seats - 1)) continue;
  if (seats > 0 && !shared_->run(scratch)) ++seats_;
  if (--workers_ == 0) workers_left_.ring(false);
}

std::shared_ptr<Pool> Pool::shared() noexcept try {
  if (thread_count() == 1 || os::other_threads_are_stopped()) return nullptr;
  [[maybe_unused]] static const bool registered =
      (os::on_fork([] { pool_mutex.lock(); }, [] { pool_mutex.unlock(); }, [] { ++fork_count, pool_mutex.unlock(); }),
       true);
  static auto& known = *new std::weak_ptr<Pool>;  // never destroyed: other threads may still draw during exit
  const std::lock_guard lock(pool_mutex);
  std::shared_ptr<Pool> pool = known.lock();
  if (!pool || pool->has_lost_its_threads()) known = pool = std::make_shared<Pool>();
  [[maybe_unused]] static auto* const kept = os::workers_can_be_joined() ? nullptr : new std::shared_ptr(pool);
  return pool;
} catch (const std::bad_alloc&) {
  return nullptr;
}

Pool::Pool() : forks_(fork_count) {
  try {
    threads_.reserve(thread_count() - 1);  // so that no thread is left outside it, unjoined
    while (static_cast<int>(threads_.size()) + 1 < thread_count()) {
      const std::shared_ptr<Scratch> scratch(new Scratch);
      scratch->thread = static_cast<int>(threads_.size()) + 1;
      scratch->pool = this;
      threads_.push_back(os::start_worker([this, scratch] { work(*scratch); }));
    }
  } catch (const std::exception&) {
    // The threads that did start, or each context's own thread, will do the work.
  }
}

Pool::~Pool() {
  const NoCancellation no_cancellation;
  stopping_ = true;
  work_posted_.ring(true);
  for (std::thread& thread : threads_) thread.join();
  for (const Queue* queue = queues_; queue;) delete std::exchange(queue, queue->next_);
}

bool Pool::has_lost_its_threads() const {
  return forks_ != fork_count.load(std::memory_order_relaxed) || os::other_threads_are_stopped();
}

Queue* Pool::take_queue() noexcept {
  for (Queue* queue = queues_; queue; queue = queue->next_) {
    if (!queue->taken_.exchange(true)) return queue;
  }
  Queue* const queue = new (std::nothrow) Queue;
  while (queue && !queues_.compare_exchange_weak(queue->next_, queue)) continue;
  return queue;
}

bool Pool::is_unfair_to_stay(const Queue& queue) const {
  for (const Queue* other = queues_; other; other = other->next_) {
    if (other != &queue && other->has_work() && other->workers() < queue.workers()) return true;
  }
  return false;
}

Queue* Pool::next_with_work(const Queue* last) const {
  for (Queue* start : {last ? last->next_ : nullptr, queues_.load()}) {
    for (Queue* queue = start; queue; queue = queue->next_) {
      if (queue->has_work()) return queue;
    }
  }
  return nullptr;
}

void Pool::work(Scratch& scratch) {
  const DefaultFloatMode mode;
  while (!stopping_) {
    if (Queue* queue = next_with_work(scratch.queue)) {
      scratch.queue = queue;
      queue->help(scratch);
    } else {
      work_posted_.wait_until([this] { return stopping_ || next_with_work(nullptr); });
    }
  }
}

}  // namespace pinhole::render
