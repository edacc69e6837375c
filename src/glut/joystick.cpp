// Joysticks, by way of SDL, with freeglut's calibration.
#include "glut/joystick.h"

#include <cmath>
#include <span>

#include "glut/timers.h"
#include "math/vector.h"

namespace pinhole::glut {
namespace {

struct Axis {
  float least = SDL_JOYSTICK_AXIS_MIN, center = 0, most = SDL_JOYSTICK_AXIS_MAX;
  float dead_band = 0, saturation = 1;

  // From -1000 to 1000.
  int calibrated(float raw) const {
    const float share = (raw - center) / ((raw < center ? least : most) - center);
    const float beyond_dead_band = math::saturate((share - dead_band) / (saturation - dead_band));
    return static_cast<int>(std::lround(std::copysign(1000 * beyond_dead_band, raw - center)));
  }
};

struct Joystick {
  SDL_Joystick* device = nullptr;
  std::array<Axis, 16> calibration;

  std::span<Axis> axes() {
    return std::span(calibration).first(std::clamp<int>(SDL_JoystickNumAxes(device), 0, calibration.size()));
  }
};

std::array<Joystick, 2> joysticks;
bool searched;

// Null if there is no such joystick. Looking for them is slow, so it waits until a program asks.
Joystick* joystick(int index) {
  if (!state.initialized || state.headless || index < 0 || index >= std::ssize(joysticks)) return nullptr;
  if (!searched) {
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    SDL_SetHint(SDL_HINT_AUTO_UPDATE_JOYSTICKS, "0");  // or SDL would wake every millisecond
    searched = true;
    SDL_InitSubSystem(SDL_INIT_JOYSTICK);
    SDL_JoystickEventState(SDL_IGNORE);
    for (int i = 0; i < std::ssize(joysticks); ++i) joysticks[i].device = SDL_JoystickOpen(i);
  }
  return joysticks[index].device ? &joysticks[index] : nullptr;
}

std::span<Axis> axes_of(int index) {
  Joystick* found = joystick(index);
  return found ? found->axes() : std::span<Axis>();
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

void report(Window& window) {
  const Joystick* first = joystick(0);
  if (!first) return;
  SDL_JoystickUpdate();
  unsigned buttons = 0;
  for (int i = 0; i < std::min(glutJoystickGetNumButtons(0), 32); ++i) {
    buttons |= unsigned{SDL_JoystickGetButton(first->device, i)} << i;
  }
  const auto axis = [&](int i) { return first->calibration[i].calibrated(SDL_JoystickGetAxis(first->device, i)); };
  call(window, &WindowCallbacks::joystick, buttons, axis(0), axis(1), axis(2));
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
  report(window);
}

void close_joysticks() {
  if (!searched) return;
  for (const Joystick& open : joysticks) {
    if (open.device) SDL_JoystickClose(open.device);
  }
  SDL_QuitSubSystem(SDL_INIT_JOYSTICK);
  joysticks = {};
  searched = false;
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutJoystickFunc(void (*callback)(unsigned int, int, int, int), int milliseconds) {
  set_callback(__func__, callback, milliseconds);
}

void glutJoystickFuncUcall(void (*callback)(unsigned int, int, int, int, void*), int milliseconds, void* user) {
  set_callback(__func__, {callback, user}, milliseconds);
}

void glutForceJoystickFunc() {
  if (Window* window = current_window(__func__)) report(*window);
}

int glutJoystickNotWorking(int index) { return joystick(index) == nullptr; }

int glutJoystickGetNumAxes(int index) { return static_cast<int>(axes_of(index).size()); }

int glutJoystickGetNumButtons(int index) {
  const Joystick* found = joystick(index);
  return found ? SDL_JoystickNumButtons(found->device) : 0;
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
