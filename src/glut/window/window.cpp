// Makes, finds and destroys windows, and keeps the current one.
#include "glut/window/window.h"

#include <algorithm>
#include <map>
#include <new>
#include <thread>
#include <utility>

#include "glut/input/scripted.h"
#include "glut/menu/popup.h"
#include "glut/window/frame_counting.h"
#include "glut/window/frames.h"
#include "os/version_setting.h"

namespace pinhole::glut {
namespace {

// Never destroyed, since a program's exit handlers may still call GLUT.
std::map<int, WindowRef>& windows() {
  static auto& all = *new std::map<int, WindowRef>;
  return all;
}

Window* current;
std::thread::id drawing_thread;  // the last to make a window current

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
  if (state.major_version == 2 && GlVersion::claimed().major_number < 2)
    warn(caller, "OpenGL 2 was asked for, but Pinhole offers 1.5");
  mode.config.debug = (state.context_flags & GLUT_DEBUG) != 0;
  return mode;
}

void open_native(const char* caller, Window& window, const char* title, bool borderless) {
  const bool placed = state.allow_negative_position || (window.position.x >= 0 && window.position.y >= 0);
  const auto position = placed ? std::optional(window.position) : std::nullopt;
  window.native = state.system->open_window(caller, {title, position, window.size, borderless});
  if (state.iconic && !capture::is_active()) window.native->set_presence(NativeWindow::Presence::kIconic);
}

void attach_drawable(Window& window, const PinholeConfig& config) {
  platform::X11Names names = window.top_level().native->x11_names();
  if (window.parent) names.id = 0;
  const auto flushed = [&window] { front_buffer_drawn(window), note_flush(window); };
  window.drawable = platform::ToolkitWindow::create(config, names, {[&window] { swap_buffers(window); }, flushed});
}

bool has_close_callbacks(const Window& window) {
  return window.on.close ||
         std::ranges::any_of(window.children, [](auto* child) { return has_close_callbacks(*child); });
}

void call_close_callback(Window& window) {
  const Callback<> close = std::exchange(window.on.close, {});
  if (!close) return;
  const WindowRef was_current = find_window(glutGetWindow());
  make_current(&window);
  close();
  make_current(was_current.get());
}

// The callbacks may do anything, so each step looks at the window afresh.
void destroy_window(Window& window) {
  const WindowRef held = find_window(window.id);
  finish_frame();
  while (!window.destroyed() && (!window.children.empty() || window.on.close)) {
    window.children.empty() ? call_close_callback(window) : destroy_window(*window.children.back());
  }
  close_popup_in(window);
  if (window.destroyed()) return;

  if (current == &window) current = nullptr;
  window.life = Window::Life::kDestroyed;
  window.on = {};
  if (Window* parent = std::exchange(window.parent, nullptr)) {
    std::erase(parent->children, &window);
    parent->needs_showing = true;
  }
  window.drawable->close();
  if (platform::current_binding(platform::Api::kGlx).draw == window.drawable) make_current(current);
  window.native.reset();
  windows().erase(window.id);
}

// freeglut counts a subwindow's negative position from the parent's far edge, and a negative size as a margin there.
std::pair<int, int> span_in_parent(int start, int length, int room) {
  if (state.allow_negative_position) return {start, length};
  if (start < 0) start += room - std::max(length, 0);
  if (length < 0) length += room - start;
  return length < 0 ? std::pair(start + length, -length) : std::pair(start, length);
}

}  // namespace

Rect Window::area() const {
  Rect area = rect_at({}, drawable->front_size());
  for (const Window* window = this; window->parent; window = window->parent) {
    area = area.moved(window->position.x, window->position.y);
  }
  return area;
}

WindowRef find_window(int id) {
  const auto found = windows().find(id);
  return found == windows().end() ? nullptr : found->second;
}

WindowRef find_window(const NativeWindow& native) {
  for (const auto& [id, window] : windows()) {
    if (window->native.get() == &native) return window;
  }
  return nullptr;
}

WindowRef next_window(int id) {
  const auto found = windows().upper_bound(id);
  return found == windows().end() ? nullptr : found->second;
}

Window* named_window(const char* caller, int id) {
  Window* window = find_window(id).get();
  if (!window) warn(caller, "there is no window %d", id);
  return window;
}

Window* current_window(const char* caller) {
  if (!current) warn(caller, "there is no current window");
  return current;
}

bool valid_size(const char* caller, int width, int height) {
  const bool valid = std::min(width, height) > 0 && std::max(width, height) <= PINHOLE_MAX_SIZE;
  if (!valid) warn(caller, "the size is %d by %d; each must be from 1 to %d", width, height, PINHOLE_MAX_SIZE);
  return valid;
}

Window& create_window(const char* caller, Window* parent, const char* title, Point position, Size size) try {
  window_system(caller);
  const DisplayMode mode = possible_display_mode(caller);
  // A window that has no last words can go now, which frees its id.
  if (!parent) {
    for_each_window([](Window& old) {
      if (old.life == Window::Life::kDoomed && !has_close_callbacks(old)) destroy_window(old);
    });
  }

  const auto window = std::make_shared<Window>();
  window->id = free_id();
  window->parent = parent;
  window->position = position;
  window->size = Size{std::max(size.width, 1), std::max(size.height, 1)}.fitted();
  if (state.rendering_context == GLUT_USE_CURRENT_CONTEXT && current) {
    window->context = current->context;
  } else {
    const auto context = std::make_shared<platform::Context>(platform::kNoConfigId, mode.config, nullptr);
    window->context = publish_toolkit_context(context);
  }
  if (!parent) open_native(caller, *window, title ? title : "", mode.borderless);
  attach_drawable(*window, mode.config);
  // A 2D program may leave the depth test on, and count on having no depth buffer. One that forgot to ask will clear
  // it.
  if (!mode.mentions_depth) pinholeHideDepthUntilCleared(window->drawable->surface());
  windows()[window->id] = window;
  if (parent) parent->children.push_back(window.get());
  fit_drawable(*window);
  make_current(window.get());
  if (!parent && capture::is_active()) {
    window->title = title ? title : "";
    capture::note_window(window->scripted = make_scripted_window(window));
  }
  return *window;
} catch (const std::bad_alloc&) {
  out_of_memory(caller);
}

void doom_window(Window& window) {
  for (Window* child : window.children) doom_window(*child);
  window.life = Window::Life::kDoomed;
  if (current == &window) current = nullptr;
  if (state.game_window == window.id) state.game_window = 0;
}

void destroy_doomed_windows() {
  // From the start each time, since a close callback may doom others.
  for (WindowRef window = next_window(0); window;) {
    const bool doomed = !window->alive();
    if (doomed) destroy_window(*window);
    window = next_window(doomed ? 0 : window->id);
  }
}

void announce_closing() {
  // Another thread than the main loop's must leave the contexts alone, for that may be drawing.
  const bool may_draw = drawing_thread == std::this_thread::get_id();
  const auto announce = [&](Window& window, const auto& recurse) -> void {
    for (size_t i = window.children.size(); i-- > 0;) {
      if (i < window.children.size()) recurse(*find_window(window.children[i]->id), recurse);
    }
    if (may_draw) return call_close_callback(window);
    if (window.on.close) current = &window;
    std::exchange(window.on.close, {})();
  };
  for_each_window([&](Window& window) {
    if (!window.parent) announce(window, announce);
  });
}

void make_current(Window* window) try {
  if (window && window->destroyed()) window = nullptr;
  // As on freeglut, the main loop may run on another thread than made the window.
  if (!bind(window ? window->drawable->binding(window->context) : platform::Binding(), pinholeTakeCurrent)) {
    fail("glutSetWindow", "%s", pinholeGetFailure());
  }
  current = window;
  drawing_thread = std::this_thread::get_id();
} catch (const std::bad_alloc&) {
  out_of_memory("glutSetWindow");
}

void fit_drawable(Window& window) {
  if (window.native) window.size = window.native->size();
  const Size before = window.drawable->size();
  if (!window.drawable->resize(window.size)) out_of_memory("a window's new size");
  if (window.drawable->size() == before) return;
  window.needs_reshape = window.needs_display = window.damaged = true;
  if (window.parent && before.width > 0) window.parent->needs_showing = true;
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

int glutCreateWindow(const char* title) {
  return create_window(__func__, nullptr, title, state.position, state.size).id;
}

int glutCreateSubWindow(int parent, int x, int y, int width, int height) {
  Window* window = named_window(__func__, parent);
  if (!window) return 0;
  const Point corner = within_reach({x, y}), extent = within_reach({width, height});
  const auto [left, across] = span_in_parent(corner.x, extent.x, window->size.width);
  const auto [top, down] = span_in_parent(corner.y, extent.y, window->size.height);
  return create_window(__func__, window, nullptr, {left, top}, {across, down}).id;
}

void glutDestroyWindow(int id) {
  if (Window* window = named_window(__func__, id)) doom_window(*window);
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
