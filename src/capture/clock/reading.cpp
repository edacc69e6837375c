// The clock stands still within a frame, which two kinds of program would wait on for ever. Both are known by counts.
#include <algorithm>
#include <utility>

#include "capture/clock/passing.h"
#include "capture/clock/threads.h"
#include "capture/current_run.h"

namespace pinhole::capture {
namespace {

// What this thread has done since the last frame.
thread_local struct {
  int64_t frames = 0;
  Ticks time = 0, end_of_last_timing = 0;
  int readings_of_that_time = 0, readings_since_timing = 0, timings = 0, doublings = 0;
  bool has_spun = false;
} since_frame;
thread_local unsigned long finishes_at_last_reading = 0;

// Under a script, a loop that only polls for events is a spin too, and each of its passes is slow.
bool is_spinning() {
  if (std::exchange(since_frame.time, now()) != now()) since_frame.readings_of_that_time = 0;
  const int most = !has_script() ? 100'000 : since_frame.has_spun ? 1000 : 10'000;
  if (++since_frame.readings_of_that_time <= most) return false;
  return since_frame.has_spun = true;
}

// A program times its drawing by reading the clock after glFinish. A few such timings in a frame are only a profile. If
// it reads a start as well as an end, it may be adding work until one round takes long enough, so each takes twice as
// long as the last.
Ticks time_of_timed_drawing() {
  constexpr int kFreeTimings = 8, kMostDoublings = 10;
  ++since_frame.readings_since_timing;
  if (std::exchange(finishes_at_last_reading, pinholeGetFinishCount()) == pinholeGetFinishCount()) return 0;
  const bool has_start = std::exchange(since_frame.readings_since_timing, 0) > 1;
  if (std::exchange(since_frame.end_of_last_timing, now()) != now()) since_frame.timings = 0;  // it has not stood still
  if (++since_frame.timings <= kFreeTimings) return 0;
  with_run([](Run&) {
    static bool has_warned = false;
    if (!std::exchange(has_warned, true))
      warn("the program times its own drawing, so the virtual clock moves on within a frame");
  });
  const Ticks time = kFrameTime << (has_start ? std::min(since_frame.doublings++, kMostDoublings) : 0);
  since_frame.end_of_last_timing += time;
  return time;
}

}  // namespace

Ticks read_clock() {
  if (RealTime::is_on() && is_running()) return now();
  if (since_frame.frames != frames_so_far()) since_frame = {frames_so_far()};
  if (is_spinning()) sleep_until(refresh_after(now()));
  if (const Ticks time = threads::is_drawing_thread() ? time_of_timed_drawing() : 0) sleep_until(now() + time);
  return now();
}

}  // namespace pinhole::capture
