// Moves, resizes, stacks, hides and names windows.
#include <algorithm>

#include "glut/window.h"

namespace pinhole::glut {
namespace {

Window* current_top_level(const char* caller) {
  Window* window = current_window(caller);
  if (!window || !window->parent) return window;
  warn(caller, "the current window is a subwindow");
  return nullptr;
}

void move(Window& window, SDL_Point position) {
  window.position = within_reach(position);
  if (window.parent) window.parent->needs_showing = true;
  if (window.native) SDL_SetWindowPosition(window.native, window.position.x, window.position.y);
}

void resize(Window& window, SDL_Point size) {
  window.size = size;
  if (window.native) SDL_SetWindowSize(window.native, size.x, size.y);
}

void set_shown(const char* caller, bool shown) {
  Window* window = current_window(caller);
  if (!window) return;
  if (window->native && shown) SDL_ShowWindow(window->native);
  if (window->native && shown && window->iconified) SDL_RestoreWindow(window->native);
  if (window->native && !shown) SDL_HideWindow(window->native);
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
  SDL_Rect place = {0, 0, screen_mode().w, screen_mode().h};
  if (window.before_full_screen) {
    place = *window.before_full_screen;
    window.before_full_screen.reset();
    if (window.native) SDL_SetWindowFullscreen(window.native, 0);
  } else {
    if (window.native) {
      SDL_GetWindowPosition(window.native, &window.position.x, &window.position.y);
      SDL_GetWindowSize(window.native, &window.size.x, &window.size.y);
      SDL_GetDisplayBounds(SDL_GetWindowDisplayIndex(window.native), &place);
    }
    window.before_full_screen = {window.position.x, window.position.y, window.size.x, window.size.y};
  }
  // With no window manager to ask, this is all that happens.
  move(window, {place.x, place.y});
  resize(window, {place.w, place.h});
  if (window.native && full) SDL_SetWindowFullscreen(window.native, SDL_WINDOW_FULLSCREEN_DESKTOP);
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutPostRedisplay() {
  if (Window* window = current_window(__func__)) window->needs_display = true;
}

void glutPostWindowRedisplay(int id) {
  if (Window* window = named_window(__func__, id)) window->needs_display = true;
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
  if (window && window->native) SDL_RaiseWindow(window->native);
}

void glutPushWindow() {
  Window* window = current_window(__func__);
  if (window && window->parent) restack(*window, false);
  if (!window || !window->native) return;
  // SDL can't lower a window, but it can raise the program's others.
  for_each_window([&](Window& other) {
    if (other.native && other.visible() && &other != window) SDL_RaiseWindow(other.native);
  });
}

void glutShowWindow() { set_shown(__func__, true); }

void glutHideWindow() { set_shown(__func__, false); }

void glutIconifyWindow() {
  Window* window = current_top_level(__func__);
  if (window && window->native) SDL_MinimizeWindow(window->native);
  if (window && state.headless) window->iconified = true;
}

void glutSetWindowTitle(const char* title) {
  const Window* window = current_top_level(__func__);
  if (window && window->native) SDL_SetWindowTitle(window->native, title);
}

// An SDL window has one title, which its icon shows too.
void glutSetIconTitle(const char*) { current_top_level(__func__); }
