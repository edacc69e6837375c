// How one thread waits for another.
#pragma once

#include <pthread.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>

#include "os/no_cancellation.h"
#include "os/real_time.h"
#include "os/sleeps.h"

namespace pinhole::render {

// Lets threads wait for a condition on atomics. Waking from sleep takes tens of microseconds, so they spin about as
// long before they go to sleep.
class Condition {
 public:
  template <class Condition>
  void wait_until(Condition holds) {
    const auto give_up = os::real_time() + kSpin;
    do {
      for (int i = 0; i < 32; ++i) {
        if (holds()) return;
        relax();
      }
    } while (os::real_time() < give_up);
    const NoCancellation no_cancellation;
    const long sleeps_before = os::count_sleeps();
    const std::lock_guard lock(mutex_);
    ++sleepers_;
    // The C++ library's wait needs GCC 12's runtime, and a program may bring an older one, as Anaconda's do.
    while (!holds()) pthread_cond_wait(asleep_.native_handle(), mutex_.native_handle());
    --sleepers_;
    os::sleeps_for_workers() += os::count_sleeps() - sleeps_before;
  }

  // Call after making the condition true.
  void ring(bool for_all) {
    if (sleepers_ == 0) return;
    { const std::lock_guard lock(mutex_); }
    for_all ? asleep_.notify_all() : asleep_.notify_one();
  }

 private:
  static constexpr std::chrono::microseconds kSpin{100};

  static void relax() {
#if defined(__x86_64__)
    __builtin_ia32_pause();
#elif defined(__aarch64__)
    asm volatile("yield");
#endif
  }

  std::mutex mutex_;
  std::condition_variable asleep_;
  std::atomic<int> sleepers_ = 0;
};

}  // namespace pinhole::render
