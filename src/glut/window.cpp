// Makes, finds and destroys windows, and keeps the current one.
#include "glut/window.h"

#include <algorithm>
#include <map>
#include <new>
#include <utility>

#include "glut/frames.h"
#include "glut/popup.h"

namespace pinhole::glut {
namespace {

// Never destroyed, since a program's exit handlers may still call GLUT.
std::map<int, WindowRef>& windows() {
  static auto& all = *new std::map<int, WindowRef>;
  return all;
}

Window* current;

// As in GLUT 3.7, ids are used again: programs index small arrays by them.
int free_id() {
  int id = 1;
  while (windows().contains(id)) ++id;
  return id;
}

DisplayMode possible_display_mode(const char* caller) {
  DisplayMode mode = state.display_mode();
  if (mode.lacking) fail(caller, "no display mode has the \"%s\" that was asked for", mode.lacking);
  if (state.major_version > 2 || state.context_profile == GLUT_CORE_PROFILE) {
    fail(caller, "Pinhole offers OpenGL 1.5, not OpenGL 3 or a core profile");
  }
  if (state.major_version == 2) warn(caller, "OpenGL 2 was asked for, but Pinhole offers 1.5");
  mode.config.debug = (state.context_flags & GLUT_DEBUG) != 0;
  return mode;
}

void open_native(const char* caller, Window& window, const char* title, bool borderless) {
  const auto [x, y] = window.position;
  const bool placed = state.allow_negative_position || (x >= 0 && y >= 0);
  constexpr int kAnywhere = SDL_WINDOWPOS_UNDEFINED;
  window.native = SDL_CreateWindow(title, placed ? x : kAnywhere, placed ? y : kAnywhere, window.size.x, window.size.y,
                                   SDL_WINDOW_RESIZABLE | (borderless ? SDL_WINDOW_BORDERLESS : 0));
  if (!window.native) fail(caller, "%s", SDL_GetError());
  if (state.iconic) SDL_MinimizeWindow(window.native);
}

void show_front(void* user) { front_buffer_drawn(*static_cast<Window*>(user)); }

}  // namespace

SDL_Rect Window::area() const {
  SDL_Rect area = {0, 0, drawable.width(), drawable.height()};
  for (const Window* window = this; window->parent; window = window->parent) {
    area.x += window->position.x;
    area.y += window->position.y;
  }
  return area;
}

WindowRef find_window(int id) {
  const auto found = windows().find(id);
  return found == windows().end() ? nullptr : found->second;
}

WindowRef find_native_window(Uint32 sdl_id) {
  for (const auto& [id, window] : windows()) {
    if (window->native && SDL_GetWindowID(window->native) == sdl_id) return window;
  }
  return nullptr;
}

WindowRef next_window(int id) {
  const auto found = windows().upper_bound(id);
  return found == windows().end() ? nullptr : found->second;
}

Window* named_window(const char* caller, int id) {
  require_init(caller);
  Window* window = find_window(id).get();
  if (!window) warn(caller, "there is no window %d", id);
  return window;
}

Window* current_window(const char* caller) {
  require_init(caller);
  if (!current) warn(caller, "there is no current window");
  return current;
}

bool valid_size(const char* caller, int width, int height) {
  const bool valid = std::min(width, height) > 0 && std::max(width, height) <= PINHOLE_MAX_SIZE;
  if (!valid) warn(caller, "the size is %d by %d; each must be from 1 to %d", width, height, PINHOLE_MAX_SIZE);
  return valid;
}

Window& create_window(const char* caller, Window* parent, const char* title, SDL_Rect place) try {
  const DisplayMode mode = possible_display_mode(caller);
  const auto window = std::make_shared<Window>(mode.config);
  if (state.rendering_context == GLUT_USE_CURRENT_CONTEXT && current) {
    window->context = current->context;
  } else {
    window->context.reset(pinholeCreateContext(&mode.config, nullptr), pinholeDestroyContext);
  }
  if (!window->context || !window->drawable.surface()) fail(caller, "%s", pinholeGetFailure());
  pinholeSetSurfaceCallbacks(window->drawable.surface(), show_front, nullptr, window.get());

  window->id = free_id();
  window->parent = parent;
  window->position = {place.x, place.y};
  window->size = {std::clamp(place.w, 1, PINHOLE_MAX_SIZE), std::clamp(place.h, 1, PINHOLE_MAX_SIZE)};
  windows()[window->id] = window;
  if (parent) parent->children.push_back(window.get());
  if (!parent && !state.headless) open_native(caller, *window, title ? title : "", mode.borderless);
  fit_drawable(*window);
  make_current(window.get());
  return *window;
} catch (const std::bad_alloc&) {
  out_of_memory(caller);
}

void destroy_window(Window& window) {
  if (window.destroyed) return;
  const WindowRef held = find_window(window.id);
  const WindowRef was_current = find_window(glutGetWindow());
  finish_frame();
  close_popup_in(window);
  while (!window.children.empty()) destroy_window(*window.children.back());
  if (window.destroyed) return;  // by one of their callbacks
  if (const Callback<> close = std::exchange(window.on.close, {})) {
    make_current(&window);
    close();
    destroy_window(window);  // afresh, since the callback may have done anything
    return make_current(was_current.get());
  }

  if (current == &window) make_current(nullptr);
  if (state.game_window == window.id) state.game_window = 0;
  window.destroyed = true;
  window.on = {};
  if (Window* parent = std::exchange(window.parent, nullptr)) {
    std::erase(parent->children, &window);
    parent->needs_showing = true;
  }
  if (window.native) SDL_DestroyWindow(std::exchange(window.native, nullptr));
  windows().erase(window.id);
}

void make_current(Window* window) {
  if (window && window->destroyed) window = nullptr;
  PinholeContext* context = window ? window->context.get() : nullptr;
  if (window == current && context == pinholeGetCurrentContext()) return;
  PinholeSurface* surface = window ? window->drawable.surface() : nullptr;
  if (!pinholeMakeCurrent(context, surface, surface)) fail("glutSetWindow", "%s", pinholeGetFailure());
  current = window;
}

void fit_drawable(Window& window) {
  if (const SDL_Surface* pixels = window.native ? platform::window_pixels(window.native) : nullptr) {
    window.size = {pixels->w, pixels->h};
  }
  const SDL_Rect before = window.area();
  if (!window.drawable.resize(window.size.x, window.size.y)) out_of_memory("a window's new size");
  if (window.drawable.width() == before.w && window.drawable.height() == before.h) return;
  window.needs_reshape = window.needs_display = window.damaged = true;
  if (window.parent && before.w > 0) window.parent->needs_showing = true;
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

int glutCreateWindow(const char* title) {
  require_init(__func__);
  return create_window(__func__, nullptr, title, {state.position.x, state.position.y, state.size.x, state.size.y}).id;
}

int glutCreateSubWindow(int parent, int x, int y, int width, int height) {
  Window* window = named_window(__func__, parent);
  if (!window) return 0;
  const auto [left, top] = within_reach({x, y});
  return create_window(__func__, window, nullptr, {left, top, width, height}).id;
}

void glutDestroyWindow(int id) {
  if (Window* window = named_window(__func__, id)) destroy_window(*window);
}

int glutGetWindow() { return current ? current->id : 0; }

void glutSetWindow(int id) {
  if (Window* window = named_window(__func__, id)) make_current(window);
}

void* glutGetWindowData() {
  const Window* window = current_window(__func__);
  return window ? window->user_data : nullptr;
}

void glutSetWindowData(void* data) {
  if (Window* window = current_window(__func__)) window->user_data = data;
}
