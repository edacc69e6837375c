#include "render/workers.h"

#include <pthread.h>

#include <atomic>
#include <csignal>
#include <thread>
#include <vector>

#include "base/float_mode.h"
#include "render/bell.h"
#include "render/thread_count.h"

namespace pinhole::render {
namespace {

// A child of fork() has its parent's memory but none of its threads.
int fork_count() {
  static std::atomic<int> count = (pthread_atfork(nullptr, nullptr, [] { ++count; }), 0);
  return count.load(std::memory_order_relaxed);
}

// Threads that start while one lives leave the program's signals to its own threads.
class SignalsBlocked {
 public:
  SignalsBlocked() {
    sigset_t all;
    sigfillset(&all);
    for (const int fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL}) sigdelset(&all, fault);
    pthread_sigmask(SIG_SETMASK, &all, &saved_);
  }
  ~SignalsBlocked() { pthread_sigmask(SIG_SETMASK, &saved_, nullptr); }

 private:
  sigset_t saved_;
};

}  // namespace

class Workers::Crew {
 public:
  Crew() {
    const SignalsBlocked blocked;
    try {
      while (static_cast<int>(threads_.size()) + 1 < thread_count()) {
        auto scratch = std::make_unique_for_overwrite<Scratch>();
        scratch->thread = static_cast<int>(threads_.size()) + 1;
        threads_.emplace_back([this, scratch = std::move(scratch)] { work(*scratch); });
      }
    } catch (const std::exception&) {
      // Those that did start, or the caller alone, do the same work.
    }
  }

  ~Crew() {
    stopping_ = true;
    work_bell_.ring(true);
    for (std::thread& thread : threads_) thread.join();
  }

  bool is_of_this_process() const { return forks_ == fork_count(); }
  bool has_room(int tasks) const { return posted_ - waited_for_ + tasks <= kRoom; }

  void post(Task& task, int times) {
    const uint64_t first = posted_;
    for (int i = 0; i < times; ++i) tasks_[(first + i) % kRoom] = &task;
    posted_ = first + times;
    work_bell_.ring(times > 1);
  }

  void wait(Scratch& scratch) {
    run_available(scratch);
    waited_for_ = posted_;
    if (finished_ != waited_for_) done_bell_.wait_until([this] { return finished_ == waited_for_; });
  }

 private:
  static constexpr uint64_t kRoom = 1024;

  void run_available(Scratch& scratch) {
    for (uint64_t next = claimed_; next < posted_; next = claimed_) {
      if (!claimed_.compare_exchange_weak(next, next + 1)) continue;
      tasks_[next % kRoom]->run(scratch);
      if (++finished_ == posted_) done_bell_.ring(false);
    }
  }

  void work(Scratch& scratch) {
    pthread_setname_np(pthread_self(), "pinhole");
    const DefaultFloatMode mode;
    while (!stopping_) {
      run_available(scratch);
      work_bell_.wait_until([this] { return stopping_ || claimed_ < posted_; });
    }
  }

  const int forks_ = fork_count();
  Task* tasks_[kRoom];
  uint64_t waited_for_ = 0;
  alignas(64) std::atomic<uint64_t> posted_ = 0, claimed_ = 0, finished_ = 0;
  std::atomic<bool> stopping_ = false;
  alignas(64) Bell work_bell_, done_bell_;
  std::vector<std::thread> threads_;
};

Workers::Workers() : scratch_(std::make_unique_for_overwrite<Scratch>()) {}

Workers::~Workers() { forget_parents_crew(); }

// Its threads can't be joined here, and its locks may be held for good.
void Workers::forget_parents_crew() {
  if (crew_ && !crew_->is_of_this_process())
    static_cast<void>(crew_.release());  // NOLINT(bugprone-unused-return-value)
}

void Workers::post(Task& task, int times) {
  forget_parents_crew();
  if (!crew_ && thread_count() > 1) crew_.reset(new (std::nothrow) Crew);
  if (!crew_) {
    for (int i = 0; i < times; ++i) task.run(*scratch_);
    return;
  }
  if (!crew_->has_room(times)) wait();
  crew_->post(task, times);
}

void Workers::wait() {
  forget_parents_crew();
  if (crew_) crew_->wait(*scratch_);
}

}  // namespace pinhole::render
