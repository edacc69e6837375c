#include "capture/capture.h"

#include <atomic>

#include "capture/clock/passing.h"
#include "capture/clock/threads.h"
#include "capture/current_run.h"
#include "capture/system.h"

namespace pinhole::capture {
namespace {

std::atomic<bool> had_window = false;

// Until now the program may have been waiting for other processes, in real time.
void begin_steering() {
  threads::become_drawing_thread();
  static std::atomic_flag has_begun;
  if (!has_script() || has_begun.test_and_set()) return;
  threads::keep_in_step();
  if (system::take_over_clocks()) return;
  with_run([](Run&) {
    warn("this program does not run under pinhole-run --script, so the C library's clocks, sleeps and seeds are real");
  });
}

}  // namespace

bool is_active() { return checked_settings() && checked_settings()->is_capture(); }

bool has_script() { return is_active() && checked_settings()->script; }

bool seems_active() try {
  Settings settings("");
  settings.check();
  return settings.is_capture();
} catch (const std::exception&) {
  return false;
}

int64_t frames_wanted() {
  const Settings& settings = *checked_settings();
  return (settings.script ? settings.script->frames + 1 : settings.last_frame) - frames_so_far();
}

void count_frame(const Frame& frame) {
  if (!is_active() || frame.width <= 0 || frame.height <= 0) return;
  own_the_run();
  begin_steering();
  with_run([&](Run& run) { run.count_frame(frame, now()); });
  // The other programs keep the real clock, and may be drawing beside a toolkit's window.
  if (!frame.window && !has_script()) return;
  await_refresh();
  if (has_script()) with_run([](Run& run) { run.pause_between_frames(now(), false); });
}

void count_frame(PinholeSurface* surface, Window* window) {
  Frame frame = {.window = window};
  if (!is_active() || !pinholeGetImage(surface, GL_FRONT, &frame.image)) return;
  pinholeGetSurfaceSize(surface, &frame.width, &frame.height);
  count_frame(frame);
}

void show_window(const Frame& frame) {
  with_run([&](Run& run) { run.show(frame); });
}

void fail(const std::string& why) {
  with_run([&](Run&) { throw std::runtime_error(why); });
}

void note_window(const std::shared_ptr<Window>& window) {
  had_window = true;
  if (!window) return;
  own_the_run();
  begin_steering();
  with_run([&](Run& run) { run.screen.add(window); });
}

bool has_had_window() { return had_window; }

void set_frame_inspector(FrameInspector& inspector) {
  if (!is_active()) return;
  own_the_run();
  with_run([&](Run& run) { run.set_inspector(inspector); });
}

}  // namespace pinhole::capture
