#include "glut/loop.h"

#include <utility>

#include "glut/input/events.h"
#include "glut/input/joystick.h"
#include "glut/timers.h"
#include "glut/window/frame_counting.h"
#include "glut/window/frames.h"

namespace pinhole::glut {
namespace {

constexpr int kUnseenIdleMilliseconds = 16;

void report_position(Window& window) {
  if (window.native) window.position = window.native->position();
  if (std::exchange(window.reported_position, window.position) == window.position) return;
  call(window, &WindowCallbacks::position, window.position.x, window.position.y);
}

void report_size(Window& window) {
  if (!window.alive()) return;
  if (window.native) window.native->set_resizable(bool(window.on.reshape));
  fit_drawable(window);
  if (!std::exchange(window.needs_reshape, false)) return;
  const auto [width, height] = window.drawable->size();
  if (window.on.reshape) return call(window, &WindowCallbacks::reshape, width, height);
  make_current(&window);
  glViewport(0, 0, width, height);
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

// Programs hide their window and render off screen in its first display callback, which freeglut calls regardless.
bool wants_display(const Window& window) {
  return window.alive() && window.needs_display && (window.visible() || (!window.displayed && window.on.display));
}

void redisplay(Window& window) {
  if (!window.started || !wants_display(window)) return;
  if (!window.on.display && !has_other_loop()) {
    fail("glutMainLoop", "window %d has no display callback; see glutDisplayFunc", window.id);
  }
  window.needs_display = false;
  window.displayed = true;
  call(window, &WindowCallbacks::display);
  window.damaged = false;
}

// Shows front-buffer drawing that the program forgot to flush, and changes that needed no drawing.
void show_the_rest() {
  if (glutGetWindow() != 0 && pinholeGetCurrentContext()) {
    glFlush();
    if (state.report_gl_errors) glutReportErrors();
  }
  for_each_window([](Window& window) {
    if (window.needs_showing) front_buffer_drawn(window);
  });
  finish_frame();
  destroy_doomed_windows();
}

bool has_work(const Window& window) {
  const bool resized = !window.native && window.size != window.drawable->size();
  return resized || window.reported_position != window.position || window.needs_showing ||
         window.reported_visible != window.visible() || wants_display(window);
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
  if (state.idle) due = std::min(due.value_or(INT64_MAX), now + kUnseenIdleMilliseconds);  // no swap will pace it
  return due ? std::optional(std::max<int64_t>(*due - now, 0)) : std::nullopt;
}

bool running() { return state.system && !state.leaving_main_loop && next_window(0); }

void run_once() {
  // What the program flushed while it was setting up belongs to the first frame.
  if (std::exchange(state.loop_has_run, true)) finish_frame();
  // On another thread than made the window, timers and the idle callback need its context too.
  if (!pinholeGetCurrentContext() && glutGetWindow() != 0) glutSetWindow(glutGetWindow());
  handle_events();
  run_timers();
  for_each_window(poll_joystick);
  for_each_window(report_changes);
  for_each_window(redisplay);
  show_the_rest();
}

void run_idle() {
  if (!state.idle || !running()) return;
  if (glutGetWindow() == 0) make_current(next_window(0).get());
  state.idle();
  show_the_rest();
}

void run_pass() {
  run_once();
  run_idle();
  if (running()) state.system->wait(milliseconds_free());
}

[[noreturn]] void end_program() {
  glutExit();
  std::exit(EXIT_SUCCESS);
}

bool program_has_run_pass = false;

}  // namespace

void run_pass_for_other_loop() {
  if (state.leaving_main_loop) end_program();
  if (std::exchange(program_has_run_pass, false) || !running()) return;
  run_once();
  run_idle();
  if (running()) state.system->wait(0);
}

void wake_main_loop() {
  if (state.system) state.system->wake();
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutMainLoopEvent() {
  window_system(__func__);
  program_has_run_pass = true;
  run_once();
  if (state.system) state.system->wait(0);
}

void glutMainLoop() {
  if (!next_window(0)) fail(__func__, "there is no window; make one with glutCreateWindow");
  state.leaving_main_loop = false;
  take_over_loop([] { running() ? run_pass() : end_program(); });
  while (running()) run_pass();
  state.action_on_close == GLUT_ACTION_EXIT ? end_program() : glutExit();
}

void glutLeaveMainLoop() {
  state.leaving_main_loop = true;
  wake_main_loop();
}
