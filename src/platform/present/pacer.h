// Holds swaps to a steady rate.
#pragma once

#include <algorithm>
#include <chrono>
#include <thread>

#include "capture/capture.h"

namespace pinhole::platform {

// False if PINHOLE_VSYNC is off. A bad value is reported once, and counts as on.
bool vsync_allowed();

class Pacer {
 public:
  // Returns so many refreshes after the last call did, unless a setting says never to wait. A rate of 0 is not known. A
  // late frame does not wait, and the next one need not make up for it. Returns whether it waited.
  bool wait(int refreshes, double hertz) {
    if (!vsync_allowed() || refreshes <= 0 || capture::is_active()) return false;
    const std::chrono::duration<double> period(refreshes / (hertz > 0 ? hertz : kUsualRefreshRate));
    const Clock::time_point now = Clock::now();
    due_ = std::max(due_ + std::chrono::duration_cast<Clock::duration>(period), now);
    std::this_thread::sleep_until(due_);
    return due_ > now;
  }

 private:
  static constexpr double kUsualRefreshRate = 60;

  using Clock = std::chrono::steady_clock;
  Clock::time_point due_;
};

}  // namespace pinhole::platform
