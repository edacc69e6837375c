// Windows and subwindows. Only a top-level window is the window system's: its subwindows are copied into it.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "glut/state.h"
#include "platform/present/pacer.h"

namespace pinhole::glut {

struct WindowCallbacks {
  Callback<> init_context, display, close;
  Callback<int> visibility, status, entry;
  Callback<int, int> reshape, position, motion, passive_motion;
  Callback<unsigned char, int, int> keyboard, keyboard_up;
  Callback<int, int, int> special, special_up;
  Callback<int, int, int, int> mouse, wheel;
  Callback<unsigned, int, int, int> joystick;
};

struct Color {
  float red, green, blue;
};
constexpr int kColormapSize = 256;

struct Window {
  // A doomed window hears of nothing but its closing, which the main loop sees to.
  enum class Life { kAlive, kDoomed, kDestroyed };

  int id = 0;
  Life life = Life::kAlive;
  Window* parent = nullptr;
  std::vector<Window*> children;         // from the bottom of the stack to the top
  std::unique_ptr<NativeWindow> native;  // null for a subwindow
  std::shared_ptr<platform::ToolkitWindow> drawable;
  std::shared_ptr<platform::Context> context;
  platform::Pacer pacer;
  WindowCallbacks on;
  void* user_data = nullptr;

  // Under capture, for a top-level window.
  std::shared_ptr<capture::Window> scripted;
  std::string title;

  Point position;  // in the parent, or on the screen
  Size size;       // the drawable takes it in the main loop
  bool shown = true, iconified = false;
  std::optional<Rect> before_full_screen;

  // What the program has been told, and has yet to be.
  bool started = false, displayed = false;
  std::optional<Point> reported_position;
  std::optional<bool> reported_visible;
  bool needs_reshape = true, needs_display = true, damaged = true;
  bool needs_showing = false;       // its picture has changed without a swap or a flush
  bool swapped_this_frame = false;  // under capture

  int cursor = GLUT_CURSOR_INHERIT;
  bool ignores_key_repeat = false;
  std::array<int, 3> menus = {};  // by button
  int joystick_interval = 0;
  int64_t joystick_due = 0;
  std::array<Color, kColormapSize> colormap = {
      {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}, {1, 1, 1}}};

  Window& top_level() { return parent ? parent->top_level() : *this; }
  bool alive() const { return life == Life::kAlive; }
  bool destroyed() const { return life == Life::kDestroyed; }
  bool visible() const { return !destroyed() && shown && !iconified && (!parent || parent->visible()); }

  // Its place in its top-level window.
  Rect area() const;
};

// Held across callbacks, any of which may destroy the window. A destroyed one has no parent, children or callbacks.
using WindowRef = std::shared_ptr<Window>;

WindowRef find_window(int id);
WindowRef find_window(const NativeWindow& native);

// The window with the least id above `id`: a way to walk them that callbacks can't upset.
WindowRef next_window(int id);

template <class Action>
void for_each_window(Action action) {
  for (WindowRef window = next_window(0); window; window = next_window(window->id)) action(*window);
}

// These warn when they return null.
Window* named_window(const char* caller, int id);
Window* current_window(const char* caller);

// Warns if it is not.
bool valid_size(const char* caller, int width, int height);

// Held to what X allows of a position, so that sums of them do not overflow.
inline Point within_reach(Point point) {
  return {std::clamp<int>(point.x, INT16_MIN, INT16_MAX), std::clamp<int>(point.y, INT16_MIN, INT16_MAX)};
}

Window& create_window(const char* caller, Window* parent, const char* title, Point position, Size size);

// Marks it and its subwindows for destruction, and leaves the current context as it is.
void doom_window(Window& window);
void destroy_doomed_windows();

// For the end of the process: calls each close callback, and leaves the windows to the program's exit handlers.
void announce_closing();

void make_current(Window* window);

// Gives the drawable the size that the window now has.
void fit_drawable(Window& window);

void set_full_screen(Window& window, bool full);

// Calls one of a window's callbacks, if it is set, with that window current.
template <class... Parameters, class... Arguments>
void call(Window& window, Callback<Parameters...> WindowCallbacks::*which, Arguments... arguments) {
  if (!window.alive() || !(window.on.*which)) return;
  make_current(&window);
  (window.on.*which)(arguments...);
}

}  // namespace pinhole::glut
