#include "platform/web/pauses.h"

#include <emscripten/emscripten.h>

#include <algorithm>
#include <array>

#include "capture/clock/clock.h"
#include "platform/web/page.h"

namespace pinhole::platform {
namespace {

constexpr double kLongestBusyLoop = 8, kLongestUnshown = 50;  // milliseconds

// Since the last pause. With more windows than this, the rest are paced by these.
std::array<const Pacer*, 64> swapped;
size_t swapped_count;
double resumed_at;

double milliseconds_busy() { return emscripten_get_now() - resumed_at; }

void pause_page(double milliseconds, bool ends_at_input) {
  pinhole_page_plan_pause(milliseconds, ends_at_input, swapped_count > 0);
  swapped_count = 0;
  if (pinhole_page_can_suspend()) pinhole_page_suspend();
  resumed_at = emscripten_get_now();
}

// What can't be spent in a pause is spent spinning, since the page's thread has no other way to wait.
void sleep_on_real_clock(double milliseconds) {
  const double end = emscripten_get_now() + milliseconds;
  const bool is_worth_a_pause = milliseconds >= 1 || milliseconds_busy() > kLongestBusyLoop;
  if (is_worth_a_pause && pinhole_page_can_suspend()) pause_page(milliseconds, false);
  while (emscripten_get_now() < end) continue;
}

}  // namespace

void pause_between_passes(std::optional<int64_t> milliseconds) {
  if (milliseconds == 0 && swapped_count == 0 && milliseconds_busy() < kLongestBusyLoop) return;
  pause_page(static_cast<double>(milliseconds.value_or(-1)), true);
}

void pause_for_swap(const Pacer& pacer) {
  if (std::count(swapped.begin(), swapped.begin() + swapped_count, &pacer) > 0) pause_page(0, false);
  if (swapped_count < swapped.size()) swapped[swapped_count++] = &pacer;
}

void pause_if_overdue() {
  if (swapped_count == 0 && milliseconds_busy() > kLongestUnshown && pinhole_page_can_suspend()) pause_page(0, false);
}

void sleep_on_program_clock(double milliseconds) {
  if (!capture::is_active()) return sleep_on_real_clock(milliseconds);
  capture::sleep_until(capture::now() + static_cast<capture::Ticks>(milliseconds * capture::kMillisecond));
}

void await_toolkit_input() {
  if (!capture::is_active()) return sleep_on_real_clock(kLongestBusyLoop);
  capture::wait({capture::Wait::Kind::kInput, capture::kNever, [](int64_t /*real_time*/) { return false; }});
}

}  // namespace pinhole::platform

// Emscripten's own needs -sASYNCIFY, which can't be had with WebAssembly's exceptions.
extern "C" void __wrap_emscripten_sleep(unsigned milliseconds) {
  pinhole::platform::sleep_on_program_clock(milliseconds);
}

// sleep, usleep and nanosleep end here, by the linker's --wrap. Emscripten's own spins, and nothing is seen meanwhile.
extern "C" void __wrap_emscripten_thread_sleep(double milliseconds) {
  pinhole::platform::sleep_on_real_clock(milliseconds);
}
