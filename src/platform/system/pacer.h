// Holds swaps to a steady rate.
#pragma once

#include <algorithm>
#include <chrono>
#include <thread>

namespace pinhole::platform {

class Pacer {
 public:
  // Returns `seconds` after the last call did. A late frame does not wait, and the next one need not make up for it.
  void wait(double seconds) {
    const auto period = std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
    due_ = std::max(due_ + period, Clock::now());
    std::this_thread::sleep_until(due_);
  }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point due_;
};

}  // namespace pinhole::platform
