// Moves, resizes, stacks, hides and names windows.
#include <algorithm>

#include "glut/loop.h"
#include "glut/window/window.h"

namespace pinhole::glut {
namespace {

using Presence = NativeWindow::Presence;

Window* current_top_level(const char* caller) {
  Window* window = current_window(caller);
  if (!window || !window->parent) return window;
  warn(caller, "the current window is a subwindow");
  return nullptr;
}

void move(Window& window, Point position) {
  window.position = within_reach(position);
  if (window.parent) window.parent->needs_showing = true;
  if (window.native) window.native->move(window.position);
}

Point corner_of_frame(NativeWindow& native) {
  const Point inside = native.position();
  const Size frame = native.frame_size();
  return {inside.x - frame.width, inside.y - frame.height};
}

void resize(Window& window, Size size) {
  window.size = size;
  if (window.native) window.native->resize(size);
}

void set_shown(const char* caller, bool shown) {
  Window* window = current_window(caller);
  if (!window) return;
  if (window->native) window->native->set_presence(shown ? Presence::kShown : Presence::kHidden);
  if (window->parent && window->shown != shown) window->parent->needs_showing = true;
  window->shown = shown;
  window->iconified = false;
}

void restack(Window& window, bool to_top) {
  std::vector<Window*>& stack = window.parent->children;
  std::erase(stack, &window);
  stack.insert(to_top ? stack.end() : stack.begin(), &window);
  window.parent->needs_showing = true;
}

}  // namespace

void set_full_screen(Window& window, bool full) {
  if (full == window.before_full_screen.has_value()) return;
  NativeWindow& native = *window.native;
  const Rect place = full ? state.system->monitor_of(native) : *window.before_full_screen;
  window.before_full_screen = full ? std::optional(rect_at(corner_of_frame(native), native.size())) : std::nullopt;
  if (!full) native.set_full_screen(false);
  // With no window manager to ask, this is all that happens.
  move(window, {place.x0, place.y0});
  resize(window, size_of(place).fitted());
  if (full) native.set_full_screen(true);
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutPostRedisplay() {
  if (Window* window = current_window(__func__)) window->needs_display = true;
  wake_main_loop();
}

void glutPostWindowRedisplay(int id) {
  if (Window* window = named_window(__func__, id)) window->needs_display = true;
  wake_main_loop();
}

void glutPositionWindow(int x, int y) {
  Window* window = current_window(__func__);
  if (!window) return;
  set_full_screen(*window, false);
  move(*window, {x, y});
}

void glutReshapeWindow(int width, int height) {
  Window* window = current_window(__func__);
  if (!window || !valid_size(__func__, width, height)) return;
  set_full_screen(*window, false);
  resize(*window, {width, height});
}

void glutFullScreen() {
  if (Window* window = current_top_level(__func__)) set_full_screen(*window, true);
}

void glutLeaveFullScreen() {
  if (Window* window = current_top_level(__func__)) set_full_screen(*window, false);
}

void glutFullScreenToggle() {
  if (Window* window = current_top_level(__func__)) set_full_screen(*window, !window->before_full_screen);
}

void glutPopWindow() {
  Window* window = current_window(__func__);
  if (window && window->parent) restack(*window, true);
  if (window && window->native) window->native->raise();
}

void glutPushWindow() {
  Window* window = current_window(__func__);
  if (window && window->parent) restack(*window, false);
  if (!window || !window->native) return;
  // Not every window system can lower a window, but each can raise the program's others.
  for_each_window([&](Window& other) {
    if (other.native && other.visible() && &other != window) other.native->raise();
  });
}

void glutShowWindow() { set_shown(__func__, true); }

void glutHideWindow() { set_shown(__func__, false); }

void glutIconifyWindow() {
  if (Window* window = current_top_level(__func__)) window->native->set_presence(Presence::kIconic);
}

void glutSetWindowTitle(const char* title) try {
  Window* const window = current_top_level(__func__);
  if (!window) return;
  window->title = title ? title : "";
  window->native->set_title(title);
} catch (const std::bad_alloc&) {
  out_of_memory("glutSetWindowTitle");
}

// A window has one title, which its icon shows too.
void glutSetIconTitle(const char*) { current_top_level(__func__); }
