// Keeps the program's other threads in step with the virtual clock. The clock moves only when they are all blocked, so
// their work takes no virtual time; and those whose time has come run one after another, each until it blocks again.
#pragma once

#include "capture/clock/clock.h"

namespace pinhole::capture::threads {

// The drawing thread is the one that last made a window or showed a frame.
void become_drawing_thread();
bool is_drawing_thread();

// Until this or `wait_in_step` is called, other threads run freely.
void keep_in_step();

// For any other thread than the drawing one. It returns as `capture::wait` does.
bool wait_in_step(const Wait& wait);

// These are for the thread that moves the clock. The first returns once all the others are blocked.
void settle();
Ticks next_deadline();
void wake_those_due();

// When the drawing thread is blocked on another, the clock moves without it, but not past this.
void limit_clock(Ticks limit);

// Ends every wait, since the run is over.
void release();

// For the child of a fork.
void forget_all();

}  // namespace pinhole::capture::threads
