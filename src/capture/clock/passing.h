// How virtual time passes, for the rest of capture.
#pragma once

#include "capture/clock/clock.h"

namespace pinhole::capture {

// While one lives, this thread's waits are Pinhole's own: they take real time, and leave the clock alone.
class RealTime {
 public:
  RealTime();
  ~RealTime();
  RealTime(const RealTime&) = delete;
  RealTime& operator=(const RealTime&) = delete;

  static bool is_on();
};

void sleep_in_real_time(int64_t nanoseconds);

// Moves the clock to the next refresh, as after a frame.
void await_refresh();

// Moves it to the next thing that is due, for a drawing thread that can't. `is_stuck` is asked once no other thread can
// be moving it.
void move_clock_for_stuck_thread(const Wait& wait, const std::function<bool()>& is_stuck);

// For the child of a fork.
void forget_other_threads();

}  // namespace pinhole::capture
