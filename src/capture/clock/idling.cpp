#include "capture/clock/idling.h"

#include <utility>

#include "capture/clock/passing.h"
#include "capture/current_run.h"
#include "capture/system.h"

namespace pinhole::capture {
namespace {

constexpr int kMostPasses = 100'000, kMostSleepingPasses = 600;

// The last passes take a real millisecond each, for the sake of a program that draws by the real clock.
constexpr int kSlowPasses = 1000;

// Passes of the main loop since the last frame, and those in which the program itself has slept.
int64_t frames_at_last_pass = -1;
int empty_passes = 0, sleeping_passes = 0;
thread_local long sleeps_at_last_pass = 0;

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
  if (awaits_input_ && system::count_sleeps() != sleeps_at_last_pass) ++sleeping_passes;
}

IdleWait::~IdleWait() {
  if (awaits_input_) sleeps_at_last_pass = system::count_sleeps();
}

}  // namespace pinhole::capture
