// Joysticks, with freeglut's calibration.
#include "glut/input/joystick.h"

#include <cmath>
#include <span>

#include "glut/timers.h"
#include "math/vector.h"

namespace pinhole::glut {
namespace {

struct Axis {
  float least = JoystickState::kLeast, center = 0, most = JoystickState::kMost;
  float dead_band = 0, saturation = 1;

  // From -1000 to 1000.
  int calibrated(float raw) const {
    const float share = (raw - center) / ((raw < center ? least : most) - center);
    const float beyond_dead_band = math::saturate((share - dead_band) / (saturation - dead_band));
    return static_cast<int>(std::lround(std::copysign(1000 * beyond_dead_band, raw - center)));
  }
};

std::array<std::array<Axis, JoystickState::kMostAxes>, WindowSystem::kJoysticks> calibrations;

std::optional<JoystickState> joystick(int index) {
  const bool possible = state.system && index >= 0 && index < WindowSystem::kJoysticks;
  return possible ? state.system->read_joystick(index) : std::nullopt;
}

std::span<Axis> axes_of(int index) {
  const auto found = joystick(index);
  return found ? std::span(calibrations[index]).first(found->axis_count) : std::span<Axis>();
}

Axis* axis_of(const char* caller, int index, int axis) {
  const std::span<Axis> axes = axes_of(index);
  if (axis >= 0 && axis < std::ssize(axes)) return &axes[axis];
  warn(caller, "there is no axis %d on joystick %d", axis, index);
  return nullptr;
}

void get_each(int index, float Axis::*field, float* values) {
  if (!values) return;
  for (const Axis& axis : axes_of(index)) *values++ = axis.*field;
}

void set_each(int index, float Axis::*field, const float* values) {
  if (!values) return;
  for (Axis& axis : axes_of(index)) axis.*field = *values++;
}

void report_joystick(Window& window) {
  const auto first = joystick(0);
  if (!first) return;
  const auto axis = [&](int i) { return calibrations[0][i].calibrated(first->axes[i]); };
  call(window, &WindowCallbacks::joystick, first->buttons, axis(0), axis(1), axis(2));
}

void set_callback(const char* caller, Callback<unsigned, int, int, int> callback, int milliseconds) {
  Window* window = current_window(caller);
  if (!window) return;
  window->on.joystick = callback;
  window->joystick_interval = milliseconds;
}

}  // namespace

bool polls_joystick(const Window& window) { return window.on.joystick && window.joystick_interval > 0 && joystick(0); }

void poll_joystick(Window& window) {
  if (!polls_joystick(window) || elapsed_milliseconds() < window.joystick_due) return;
  window.joystick_due = elapsed_milliseconds() + window.joystick_interval;
  report_joystick(window);
}

void forget_joysticks() { calibrations = {}; }

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutJoystickFunc(void (*callback)(unsigned int, int, int, int), int milliseconds) {
  set_callback(__func__, callback, milliseconds);
}

void glutJoystickFuncUcall(void (*callback)(unsigned int, int, int, int, void*), int milliseconds, void* user) {
  set_callback(__func__, {callback, user}, milliseconds);
}

void glutForceJoystickFunc() {
  if (Window* window = current_window(__func__)) report_joystick(*window);
}

int glutJoystickNotWorking(int index) { return !joystick(index); }

int glutJoystickGetNumAxes(int index) { return static_cast<int>(axes_of(index).size()); }

int glutJoystickGetNumButtons(int index) {
  const auto found = joystick(index);
  return found ? found->button_count : 0;
}

float glutJoystickGetDeadBand(int index, int axis) {
  const Axis* found = axis_of(__func__, index, axis);
  return found ? found->dead_band : 0;
}

void glutJoystickSetDeadBand(int index, int axis, float fraction) {
  if (Axis* found = axis_of(__func__, index, axis)) found->dead_band = fraction;
}

float glutJoystickGetSaturation(int index, int axis) {
  const Axis* found = axis_of(__func__, index, axis);
  return found ? found->saturation : 0;
}

void glutJoystickSetSaturation(int index, int axis, float fraction) {
  if (Axis* found = axis_of(__func__, index, axis)) found->saturation = fraction;
}

void glutJoystickGetMinRange(int index, float* axes) { get_each(index, &Axis::least, axes); }
void glutJoystickSetMinRange(int index, float* axes) { set_each(index, &Axis::least, axes); }
void glutJoystickGetCenter(int index, float* axes) { get_each(index, &Axis::center, axes); }
void glutJoystickSetCenter(int index, float* axes) { set_each(index, &Axis::center, axes); }
void glutJoystickGetMaxRange(int index, float* axes) { get_each(index, &Axis::most, axes); }
void glutJoystickSetMaxRange(int index, float* axes) { set_each(index, &Axis::most, axes); }
