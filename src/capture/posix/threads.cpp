// Keeps the list of threads that wait on the virtual clock, and wakes them.
#include "capture/clock/threads.h"

#include <semaphore.h>

#include <algorithm>
#include <atomic>
#include <list>
#include <mutex>
#include <thread>

#include "capture/clock/passing.h"
#include "capture/current_run.h"
#include "capture/posix/thread_states.h"
#include "os/real_time.h"
#include "os/signals_blocked.h"
#include "os/threads.h"

namespace pinhole::capture::threads {
namespace {

using namespace std::chrono_literals;

struct Sleeper {
  Ticks deadline;
  Wait::Kind kind;
  pthread_cond_t* condition;
  sem_t alarm = {};  // for one that only sleeps
  std::atomic<bool> is_due = false;

  void wake() {
    is_due = true;
    condition ? pthread_cond_broadcast(condition) : sem_post(&alarm);
  }
};

struct Sleepers {
  std::mutex mutex;
  std::list<Sleeper> all;  // in the order in which they began
  bool has_timekeeper = false;
};

// It is never destroyed, since threads outlive the exit handlers.
Sleepers*& sleepers() {
  static auto* current = new Sleepers;
  return current;
}

// A signal's handler may exit, which ends the run and needs this lock.
struct SleepersLock {
  os::SignalsBlocked signals_blocked;
  std::lock_guard<std::mutex> lock{sleepers()->mutex};
};

std::atomic<pthread_t> drawing_thread;
std::atomic<int> drawing_thread_number;
std::atomic<clockid_t> drawing_thread_clock;
std::atomic<Ticks> clock_limit = kNever;
std::atomic<int64_t> waits_ended_early = 0;
std::atomic<bool> is_in_step = false, has_lost_patience = false;

template <class Test>
bool any_sleeper(Test test) {
  const SleepersLock lock;
  return std::ranges::any_of(sleepers()->all, test);
}

// Watches for a drawing thread that waits for another thread, which in turn waits for the clock.
class Timekeeper {
 public:
  void operator()() {
    const RealTime real_time;
    pthread_setname_np(pthread_self(), os::kWorkerName);
    while (is_running()) {
      sleep_in_real_time(1'000'000);
      if (!is_idle()) continue;
      const bool awaits_input = any_sleeper([](const Sleeper& sleeper) { return sleeper.kind == Wait::Kind::kInput; });
      const Ticks next = next_deadline();
      if (next > clock_limit || (next == kNever && !awaits_input)) continue;
      const auto has_input = [before = waits_ended_early.load()](int64_t nanoseconds) {
        sleep_in_real_time(std::max<int64_t>(nanoseconds, 2'000'000));
        return waits_ended_early != before;
      };
      move_clock_for_stuck_thread({awaits_input ? Wait::Kind::kInput : Wait::Kind::kSleep, kNever, has_input},
                                  [this] { return is_stuck(); });
    }
  }

 private:
  // Whether the drawing thread has not run since this was last asked. One that has ended has no clock.
  bool is_idle() {
    timespec used = {};
    clock_gettime(drawing_thread_clock, &used);
    if (used.tv_sec == used_.tv_sec && used.tv_nsec == used_.tv_nsec) return true;
    used_ = used;
    idle_since_ = os::real_time();
    return false;
  }

  // Any other kind of wait, such as for a pipe, may be for something outside the process, and gets a real second.
  bool is_stuck() {
    const bool may_be = waits_for_another_thread(drawing_thread_number) || os::real_time() - idle_since_ > 1s;
    return may_be && are_other_threads_blocked(true) && is_idle();
  }

  timespec used_ = {};
  std::chrono::nanoseconds idle_since_ = os::real_time();
};

// Lists the calling thread for as long as it lives, which may end by the thread's cancellation.
class Listing {
 public:
  explicit Listing(const Wait& wait) : list_(*sleepers()) {
    const os::SignalsBlocked signals_blocked;
    const std::lock_guard lock(list_.mutex);
    if (!list_.has_timekeeper) {
      std::thread(Timekeeper()).detach();
      list_.has_timekeeper = true;
    }
    entry_ = list_.all.emplace(list_.all.end());
    entry_->deadline = wait.deadline, entry_->kind = wait.kind, entry_->condition = wait.condition;
    entry_->is_due = wait.deadline <= now() || !is_running();
    sem_init(&entry_->alarm, 0, 0);
  }

  ~Listing() {
    const os::SignalsBlocked signals_blocked;
    const std::lock_guard lock(list_.mutex);
    if (!entry_->is_due) ++waits_ended_early;
    list_.all.erase(entry_);
  }

  Sleeper& sleeper() const { return *entry_; }

 private:
  Sleepers& list_;
  std::list<Sleeper>::iterator entry_;
};

bool wake_first_due() {
  const SleepersLock lock;
  Sleeper* first = nullptr;
  for (Sleeper& sleeper : sleepers()->all) {
    if (!sleeper.is_due && sleeper.deadline <= now() && (!first || sleeper.deadline < first->deadline))
      first = &sleeper;
  }
  if (first) first->wake();
  return first != nullptr;
}

}  // namespace

void become_drawing_thread() {
  if (is_drawing_thread()) return;
  clockid_t clock = {};
  pthread_getcpuclockid(pthread_self(), &clock);
  drawing_thread = pthread_self(), drawing_thread_number = thread_number(), drawing_thread_clock = clock;
}

bool is_drawing_thread() { return pthread_equal(drawing_thread, pthread_self()); }

void keep_in_step() { is_in_step = true; }

bool wait_in_step(const Wait& wait) {
  constexpr int64_t kSlice = 500'000, kSliceForCondition = 1'000'000'000;
  keep_in_step();
  const Listing listing(wait);
  Sleeper& sleeper = listing.sleeper();
  if (wait.kind == Wait::Kind::kSleep) {
    while (!sleeper.is_due) sem_wait(&sleeper.alarm);
    return false;
  }
  // Between two waits on a condition its signal could be missed, so there is one, and then a spurious wake-up.
  if (wait.condition) return wait.attempt(sleeper.is_due ? 0 : kSliceForCondition), !sleeper.is_due;
  // Nothing can interrupt any other wait, so it is made in slices.
  for (int64_t slice = 0; !wait.attempt(slice); slice = kSlice) {
    if (sleeper.is_due) return false;
  }
  return true;
}

void settle() {
  if (!is_in_step || has_lost_patience) return;
  // A thread that has been woken from a condition may be blocked on its mutex, which the caller may hold.
  const auto is_waking = [](const Sleeper& sleeper) { return sleeper.is_due && !sleeper.condition; };
  const auto give_up = os::real_time() + 10s;
  while (any_sleeper(is_waking) || !are_other_threads_blocked(false)) {
    sleep_in_real_time(20'000);
    if (os::real_time() < give_up) continue;
    has_lost_patience = true;
    return with_run([](Run&) {
      warn(
          "another thread of the program has been busy for ten real seconds, so the virtual clock no longer waits for "
          "other threads, and this run may not repeat");
    });
  }
}

Ticks next_deadline() {
  if (!is_in_step) return kNever;
  const SleepersLock lock;
  Ticks next = kNever;
  for (const Sleeper& sleeper : sleepers()->all) next = sleeper.is_due ? next : std::min(next, sleeper.deadline);
  return next;
}

void wake_those_due() {
  while (is_in_step && wake_first_due()) settle();
}

void limit_clock(Ticks limit) { clock_limit = limit; }

void release() {
  if (!is_in_step) return;
  const SleepersLock lock;
  for (Sleeper& sleeper : sleepers()->all) sleeper.wake();
}

void forget_all() {
  if (is_in_step) sleepers() = new Sleepers;
  drawing_thread = pthread_t();
  become_drawing_thread();
}

}  // namespace pinhole::capture::threads
