#include "capture/clock/idling.h"

#include <utility>

#include "capture/clock/passing.h"
#include "capture/current_run.h"

namespace pinhole::capture {
namespace {

constexpr int kMostPasses = 100'000, kMostSleepingPasses = 600;

// The last passes take a real millisecond each, for the sake of a program that draws by the real clock.
constexpr int kSlowPasses = 1000;

// Passes of the main loop since the last frame, and how many in a row the program itself has slept in.
int64_t frames_at_last_pass = -1;
int empty_passes = 0, sleeping_passes = 0;
thread_local unsigned long sleeps_at_last_pass = 0;

}  // namespace

bool has_idled_too_long() {
  if (std::exchange(frames_at_last_pass, frames_so_far()) != frames_so_far()) empty_passes = sleeping_passes = 0;
  if (++empty_passes > kMostPasses - kSlowPasses) sleep_in_real_time(1'000'000);
  if (empty_passes <= kMostPasses && sleeping_passes <= kMostSleepingPasses) return false;
  with_run([](Run& run) {
    warn("the program has shown no frame in " + std::to_string(empty_passes - 1) + " passes of its main loop, so " +
         (run.verdict.frames ? "frame " + std::to_string(run.verdict.frames) + " is the last" : "the run is over"));
  });
  empty_passes = sleeping_passes = 0;
  return true;
}

IdleWait::IdleWait(bool awaits_input) : awaits_input_(awaits_input) {
  if (awaits_input_) sleeping_passes = pinholeGetSleepCount() == sleeps_at_last_pass ? 0 : sleeping_passes + 1;
}

IdleWait::~IdleWait() {
  if (awaits_input_) sleeps_at_last_pass = pinholeGetSleepCount();
}

}  // namespace pinhole::capture
