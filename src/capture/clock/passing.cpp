// Moves the virtual clock from one thing that is due to the next: the end of a wait, another thread's, or a script's
// step.
#include "capture/clock/passing.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <new>
#include <thread>

#include "capture/clock/idling.h"
#include "capture/clock/threads.h"
#include "capture/current_run.h"
#include "os/no_cancellation.h"

namespace pinhole::capture {
namespace {

constexpr int64_t kRealSecond = 1'000'000'000;

std::atomic<Ticks> clock_time = 0;
std::mutex clock_mutex;  // held by the thread that moves the clock
thread_local int real_time_depth = 0;

void move_clock_to(Ticks time) {
  for (Ticks old = clock_time; old < time && !clock_time.compare_exchange_weak(old, time);) continue;
}

bool has_come(const Wait& wait, int64_t real_nanoseconds = 0) {
  return wait.kind == Wait::Kind::kInput && wait.attempt(real_nanoseconds);
}

bool wait_in_real_time(const Wait& wait) {
  const int64_t nanoseconds =
      wait.deadline == kNever ? INT64_MAX : std::max<Ticks>(wait.deadline - now(), 0) / kNanosecond;
  if (wait.attempt) return wait.attempt(nanoseconds);
  sleep_in_real_time(nanoseconds);
  return false;
}

// With no script, nothing but another thread can bring input. One that sleeps in real time gets a second for that.
void end_if_stopped_drawing(const Wait& wait, bool is_still) {
  if (is_still ? has_come(wait, kRealSecond) : !has_idled_too_long()) return;
  with_run([](Run& run) { run.stop(Run::Ending::kStoppedDrawing, now()); });
}

// One move of the clock, with its lock held. Returns the wait's result if it is over.
std::optional<bool> move_once(const Wait& wait) {
  threads::settle();
  if (has_come(wait)) return true;
  const Ticks next = std::min(wait.deadline, threads::next_deadline());
  const bool awaits_input = wait.kind == Wait::Kind::kInput, is_still = awaits_input && next == kNever;
  Ticks script_due = kNever;
  if (has_script()) {
    with_run([&](Run& run) {
      script_due = awaits_input ? run.pause_between_frames(now(), is_still) : run.pause_in_sleep(now());
    });
  } else if (awaits_input && now() < wait.deadline) {
    end_if_stopped_drawing(wait, is_still);
  }
  if (has_come(wait)) return true;
  if (now() >= wait.deadline) return false;
  if (const Ticks time = std::min(next, script_due); time != kNever) move_clock_to(time);
  threads::wake_those_due();
  return std::nullopt;
}

bool wait_as_drawing_thread(const Wait& wait) {
  if (wait.kind == Wait::Kind::kOther) {
    threads::limit_clock(wait.deadline);
    const bool has_ended_early = wait_in_real_time(wait);
    threads::limit_clock(kNever);
    if (has_ended_early) return true;
  }
  const NoCancellation no_cancellation;
  const IdleWait idle_wait(wait.kind == Wait::Kind::kInput);
  const std::lock_guard lock(clock_mutex);
  while (is_running()) {
    if (const std::optional<bool> result = move_once(wait)) return *result;
  }
  return false;
}

}  // namespace

RealTime::RealTime() { ++real_time_depth; }
RealTime::~RealTime() { --real_time_depth; }
bool RealTime::is_on() { return real_time_depth > 0; }

void sleep_in_real_time(int64_t nanoseconds) {
  const RealTime real_time;
  std::this_thread::sleep_for(std::chrono::nanoseconds(nanoseconds));
}

Ticks now() { return clock_time; }

bool wait(const Wait& wait) {
  if (RealTime::is_on() && is_running()) return wait_in_real_time(wait);
  const RealTime real_time;
  if (is_running()) return threads::is_drawing_thread() ? wait_as_drawing_thread(wait) : threads::wait_in_step(wait);
  if (wait_in_real_time(wait)) return true;
  if (wait.deadline != kNever) move_clock_to(wait.deadline);
  return false;
}

void await_refresh() {
  if (RealTime::is_on()) return move_clock_to(refresh_after(now()));  // a signal's handler has drawn, within a wait
  const RealTime real_time;
  const NoCancellation no_cancellation;
  const std::lock_guard lock(clock_mutex);
  threads::settle();
  for (const Ticks refresh = refresh_after(now()); now() < refresh; threads::wake_those_due()) {
    move_clock_to(std::min(refresh, threads::next_deadline()));
  }
}

void move_clock_for_stuck_thread(const Wait& wait, const std::function<bool()>& is_stuck) {
  const std::unique_lock lock(clock_mutex, std::try_to_lock);
  if (lock && is_running() && is_stuck()) move_once(wait);
}

void forget_other_threads() {
  new (&clock_mutex) std::mutex;
  threads::forget_all();
}

}  // namespace pinhole::capture
