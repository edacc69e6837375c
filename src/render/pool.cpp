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

bool Scratch::should_leave() const { return lane && pool->is_unfair_to_stay(*lane); }

void Lane::post(Task& task) {
  PINHOLE_ASSERT(!is_full());
  tasks_[posted_ % kCapacity] = &task;
  ++posted_;
}

void Lane::open(SharedTask& task, int seats) {
  shared_ = &task;
  seats_ = seats;
}

bool Lane::run_next(Scratch& scratch) {
  for (uint64_t next = claimed_; next < posted_;) {
    if (claimed_.compare_exchange_weak(next, next + 1)) return tasks_[next % kCapacity]->run(scratch), true;
  }
  return false;
}

void Lane::drain(Scratch& scratch) {
  seats_ = kClosed;
  while (run_next(scratch)) continue;
  if (helpers_ > 0) helpers_left_.wait_until([this] { return helpers_ == 0; });
  waited_for_ = posted_;
}

// A helper is counted before it takes anything, so that `drain` can't miss it.
void Lane::help(Scratch& scratch) {
  ++helpers_;
  int seats = run_next(scratch) ? 0 : seats_.load();
  while (seats > 0 && !seats_.compare_exchange_weak(seats, seats - 1)) continue;
  if (seats > 0 && !shared_->take_pieces(scratch)) ++seats_;
  if (--helpers_ == 0) helpers_left_.ring(false);
}

std::shared_ptr<Pool> Pool::shared() noexcept try {
  if (thread_count() == 1) return nullptr;
  [[maybe_unused]] static const bool registered =
      (os::on_fork([] { pool_mutex.lock(); }, [] { pool_mutex.unlock(); }, [] { ++fork_count, pool_mutex.unlock(); }),
       true);
  static auto& known = *new std::weak_ptr<Pool>;  // never destroyed: other threads may still draw during exit
  const std::lock_guard lock(pool_mutex);
  std::shared_ptr<Pool> pool = known.lock();
  if (!pool || !pool->is_of_this_process()) known = pool = std::make_shared<Pool>();
  [[maybe_unused]] static auto* const kept = os::helpers_can_be_joined() ? nullptr : new std::shared_ptr(pool);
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
      threads_.push_back(os::start_helper([this, scratch] { work(*scratch); }));
    }
  } catch (const std::exception&) {
    // Those that did start, or each renderer alone, do the same work.
  }
}

Pool::~Pool() {
  const NoCancellation no_cancellation;
  stopping_ = true;
  work_posted_.ring(true);
  for (std::thread& thread : threads_) thread.join();
  for (const Lane* lane = lanes_; lane;) delete std::exchange(lane, lane->next_);
}

bool Pool::is_of_this_process() const { return forks_ == fork_count.load(std::memory_order_relaxed); }

Lane* Pool::take_lane() noexcept {
  for (Lane* lane = lanes_; lane; lane = lane->next_) {
    if (!lane->taken_.exchange(true)) return lane;
  }
  Lane* const lane = new (std::nothrow) Lane;
  while (lane && !lanes_.compare_exchange_weak(lane->next_, lane)) continue;
  return lane;
}

bool Pool::is_unfair_to_stay(const Lane& lane) const {
  for (const Lane* other = lanes_; other; other = other->next_) {
    if (other != &lane && other->has_work() && other->helpers() < lane.helpers()) return true;
  }
  return false;
}

Lane* Pool::next_with_work(const Lane* last) const {
  for (Lane* start : {last ? last->next_ : nullptr, lanes_.load()}) {
    for (Lane* lane = start; lane; lane = lane->next_) {
      if (lane->has_work()) return lane;
    }
  }
  return nullptr;
}

void Pool::work(Scratch& scratch) {
  const DefaultFloatMode mode;
  while (!stopping_) {
    if (Lane* lane = next_with_work(scratch.lane)) {
      scratch.lane = lane;
      lane->help(scratch);
    } else {
      work_posted_.wait_until([this] { return stopping_ || next_with_work(nullptr); });
    }
  }
}

}  // namespace pinhole::render
