// glutTimerFunc.
#include "glut/timers.h"

#include <chrono>
#include <map>
#include <new>

#include "capture/capture.h"
#include "capture/clock/clock.h"
#include "glut/loop.h"
#include "glut/state.h"

namespace pinhole::glut {
namespace {

struct Timer {
  Callback<int> callback;
  int value;
  int64_t serial;
};

int64_t timers_set;

// By the time that each is due. Never destroyed, since a program's exit handlers may still call GLUT.
std::multimap<int64_t, Timer>& timers() {
  static auto& all = *new std::multimap<int64_t, Timer>;
  return all;
}

void set_timer(const char* caller, unsigned milliseconds, Callback<int> callback, int value) try {
  if (callback) timers().emplace(elapsed_milliseconds() + milliseconds, Timer{callback, value, timers_set++});
  wake_main_loop();
} catch (const std::bad_alloc&) {
  out_of_memory(caller);
}

}  // namespace

int64_t elapsed_milliseconds() {
  if (capture::is_active()) return capture::read_clock() / capture::kMillisecond;
  static const auto start = std::chrono::steady_clock::now();
  return std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start).count();
}

void run_timers() {
  const int64_t now = elapsed_milliseconds(), set_before = timers_set;
  while (!timers().empty()) {
    const auto [due, timer] = *timers().begin();
    if (due > now || timer.serial >= set_before) return;
    timers().erase(timers().begin());
    timer.callback(timer.value);
  }
}

std::optional<int64_t> next_timer() { return timers().empty() ? std::nullopt : std::optional(timers().begin()->first); }

void cancel_timers() { timers().clear(); }

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutTimerFunc(unsigned int milliseconds, void (*callback)(int), int value) {
  set_timer(__func__, milliseconds, callback, value);
}

void glutTimerFuncUcall(unsigned int milliseconds, void (*callback)(int, void*), int value, void* user) {
  set_timer(__func__, milliseconds, {callback, user}, value);
}
