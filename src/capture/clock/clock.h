// The virtual clock that a program sees under capture. It starts at 0, and moves only when the thread that draws shows
// a frame, sleeps or waits. The program's other threads sleep until it reaches their time.
#pragma once

#include <pthread.h>

#include <functional>

#include "capture/ticks.h"

namespace pinhole::capture {

// The time, for Pinhole's own use.
Ticks now();

// The time, for the program. It moves on for a program that spins on the clock, or times its own drawing.
Ticks read_clock();

struct Wait {
  enum class Kind {
    kSleep,
    kInput,  // for events, which only a script or another thread can bring
    kOther,  // for something that takes real time, such as a pipe or a semaphore
  };

  Kind kind;
  Ticks deadline;
  // Waits for at most so many real nanoseconds, and says whether the thing has come. A sleep need not have one.
  std::function<bool(int64_t)> attempt;
  pthread_cond_t* condition = nullptr;  // if that is what `attempt` waits on
};

// True if the thing came before the deadline. The run may end here, and with it the process.
bool wait(const Wait& wait);

inline void sleep_until(Ticks deadline) { wait({Wait::Kind::kSleep, deadline}); }

}  // namespace pinhole::capture
