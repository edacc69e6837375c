// The main loop: events, timers, what each window has waiting, and then idling or sleep.
#include <chrono>
#include <utility>

#include "glut/events.h"
#include "glut/frames.h"
#include "glut/joystick.h"
#include "glut/timers.h"
#include "glut/window.h"
#include "platform/capture.h"
#include "platform/sdl/clock.h"

namespace pinhole::glut {
namespace {

namespace virtual_clock = platform::virtual_clock;

constexpr int kFrameMilliseconds = 1000 / virtual_clock::kFramesPerSecond;

bool has_moved(const Window& window) {
  const auto& reported = window.reported_position;
  return !reported || reported->x != window.position.x || reported->y != window.position.y;
}

void report_position(Window& window) {
  if (window.native) SDL_GetWindowPosition(window.native, &window.position.x, &window.position.y);
  if (!has_moved(window)) return;
  window.reported_position = window.position;
  call(window, &WindowCallbacks::position, window.position.x, window.position.y);
}

void report_size(Window& window) {
  if (window.destroyed) return;
  fit_drawable(window);
  if (!std::exchange(window.needs_reshape, false)) return;
  const SDL_Rect area = window.area();
  if (window.on.reshape) return call(window, &WindowCallbacks::reshape, area.w, area.h);
  make_current(&window);
  glViewport(0, 0, area.w, area.h);
}

void report_visibility(Window& window) {
  const bool visible = window.visible();
  if (std::exchange(window.reported_visible, visible) == visible) return;
  window.needs_display |= visible;
  call(window, &WindowCallbacks::visibility, visible ? GLUT_VISIBLE : GLUT_NOT_VISIBLE);
  call(window, &WindowCallbacks::status, visible ? GLUT_FULLY_RETAINED : GLUT_HIDDEN);
}

void report_changes(Window& window) {
  if (!std::exchange(window.started, true)) call(window, &WindowCallbacks::init_context);
  report_position(window);
  report_size(window);
  report_visibility(window);
}

void redisplay(Window& window) {
  if (!window.started || !window.visible() || !std::exchange(window.needs_display, false)) return;
  if (!window.on.display) fail("glutMainLoop", "window %d has no display callback; see glutDisplayFunc", window.id);
  call(window, &WindowCallbacks::display);
  window.damaged = false;
}

// Shows front-buffer drawing that the program forgot to flush, and changes that needed no drawing.
void show_the_rest() {
  if (glutGetWindow() != 0) {
    glFlush();
    if (state.report_gl_errors) glutReportErrors();
  }
  for_each_window([](Window& window) {
    if (window.needs_showing) front_buffer_drawn(window);
  });
  finish_frame();
}

bool has_work(const Window& window) {
  const bool resized =
      !window.native && (window.size.x != window.drawable.width() || window.size.y != window.drawable.height());
  return resized || has_moved(window) || window.needs_showing || window.reported_visible != window.visible() ||
         (window.needs_display && window.visible());
}

// How long nothing is due for. Empty if that is until the user does something.
std::optional<int64_t> milliseconds_free() {
  std::optional<int64_t> due = next_timer();
  bool busy = false, seen = false;
  for_each_window([&](const Window& window) {
    busy |= has_work(window);
    seen |= window.visible();
    if (polls_joystick(window)) due = std::min(due.value_or(INT64_MAX), window.joystick_due);
  });
  if (busy || (state.idle && seen)) return 0;
  const int64_t now = elapsed_milliseconds();
  if (state.idle) due = std::min(due.value_or(INT64_MAX), now + kFrameMilliseconds);  // no swap will pace it
  return due ? std::optional(std::max<int64_t>(*due - now, 0)) : std::nullopt;
}

// Under capture, waiting takes no real time, and a program that has stopped drawing is ended.
void virtually_wait(std::optional<int64_t> milliseconds) {
  using namespace std::chrono_literals;
  static int64_t frames = -1, empty_passes;
  static std::chrono::steady_clock::time_point last_frame;
  const auto now = std::chrono::steady_clock::now();
  if (std::exchange(frames, frames_finished()) == frames_finished()) {
    ++empty_passes;
  } else {
    empty_passes = 0;
    last_frame = now;
  }
  // Real time has a say, for programs that go by a clock of their own or work at length between frames.
  const bool stopped =
      (empty_passes > 100'000 && now - last_frame > 1s) || (empty_passes > 600 && now - last_frame > 10s);
  if (!milliseconds || stopped) platform::end_capture();
  if (*milliseconds > 0) virtual_clock::sleep(*milliseconds - 1);
  if (*milliseconds > 0 || empty_passes > 0) virtual_clock::next_frame();
}

void really_wait(std::optional<int64_t> milliseconds) {
  if (milliseconds == 0) return;
  SDL_WaitEventTimeout(nullptr, milliseconds ? static_cast<int>(std::min<int64_t>(*milliseconds, INT_MAX)) : -1);
}

bool running() { return state.initialized && !state.leaving_main_loop && next_window(0); }

void run_once() {
  finish_frame();
  if (!state.headless) handle_events();
  run_timers();
  for_each_window(poll_joystick);
  for_each_window(report_changes);
  for_each_window(redisplay);
  show_the_rest();
}

}  // namespace
}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutMainLoopEvent() {
  require_init(__func__);
  run_once();
  if (state.headless) virtually_wait(0);
}

void glutMainLoop() {
  require_init(__func__);
  if (!next_window(0)) fail(__func__, "there is no window; make one with glutCreateWindow");
  state.leaving_main_loop = false;
  while (running()) {
    run_once();
    if (state.idle && running()) {
      if (glutGetWindow() == 0) make_current(next_window(0).get());
      state.idle();
      show_the_rest();
    }
    if (running()) state.headless ? virtually_wait(milliseconds_free()) : really_wait(milliseconds_free());
  }

  const bool returns = state.action_on_close != GLUT_ACTION_EXIT, captured = state.headless;
  glutExit();
  if (returns) return;
  if (captured) pinhole::platform::end_capture();
  std::exit(EXIT_SUCCESS);
}

void glutLeaveMainLoop() {
  require_init(__func__);
  state.leaving_main_loop = true;
}
