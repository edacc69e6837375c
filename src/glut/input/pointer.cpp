// Sends the pointer's events to the right subwindow, and keeps its cursor.
#include "glut/input/pointer.h"

#include <utility>

#include "glut/menu/popup.h"

namespace pinhole::glut {
namespace {

Point pointer;          // in the top-level window that it was last in
unsigned buttons_down;  // those that a window has been told of
int dragged_window, hovered_window;

Window& innermost(Window& window) {
  for (auto child = window.children.rbegin(); child != window.children.rend(); ++child) {
    if ((*child)->shown && holds((*child)->area(), pointer)) return innermost(**child);
  }
  return window;
}

void update_cursor() {
  if (!state.system) return;
  const Window* window = popup_is_open() ? nullptr : find_window(hovered_window).get();
  while (window && window->cursor == GLUT_CURSOR_INHERIT) window = window->parent;
  state.system->set_cursor(window ? window->cursor : GLUT_CURSOR_LEFT_ARROW);
}

void hover(int id) {
  const int left = std::exchange(hovered_window, id);
  update_cursor();
  if (left == id) return;
  if (const WindowRef window = find_window(left)) call(*window, &WindowCallbacks::entry, GLUT_LEFT);
  if (const WindowRef window = find_window(id)) call(*window, &WindowCallbacks::entry, GLUT_ENTERED);
}

}  // namespace

void note_pointer(Point point) { pointer = point; }

PointerPlace under_pointer(Window& top) {
  WindowRef window = buttons_down ? find_window(dragged_window) : nullptr;
  if (!window || &window->top_level() != &top) window = top.destroyed() ? nullptr : find_window(innermost(top).id);
  const Rect area = window ? window->area() : Rect{};
  return {window, pointer.x - area.x0, pointer.y - area.y0};
}

// As in freeglut, the wheel callback has only the upright wheel. Sideways scrolling is always two buttons.
static void handle_wheel(Window& top, int button, bool down) {
  if (popup_is_open()) return;
  const auto [window, x, y] = under_pointer(top);
  if (!window->on.wheel || button > kWheelDown) {
    call(*window, &WindowCallbacks::mouse, button, down ? GLUT_DOWN : GLUT_UP, x, y);
  } else if (down) {
    call(*window, &WindowCallbacks::wheel, 0, button == kWheelUp ? 1 : -1, x, y);
  }
}

void handle_motion(Window& top, const Event& event) {
  if (state.skip_stale_motion && event.superseded) return;
  if (popup_takes_motion(top, pointer)) return;
  const auto [window, x, y] = under_pointer(top);
  hover(window->id);
  call(*window, buttons_down ? &WindowCallbacks::motion : &WindowCallbacks::passive_motion, x, y);
}

void handle_button(Window& top, const Event& event) {
  const bool down = event.kind == Event::Kind::kButtonDown;
  const int button = event.code;
  if (button >= kWheelUp && button <= kWheelRight) return handle_wheel(top, button, down);
  const unsigned bit = 1u << (button & 31);
  const auto [window, x, y] = under_pointer(top);
  if (down ? popup_takes_press(*window, button, pointer) : !(buttons_down & bit)) {
    if (!down) popup_take_release(top, pointer);
    return update_cursor();
  }
  buttons_down = down ? buttons_down | bit : buttons_down & ~bit;
  dragged_window = window->id;
  call(*window, &WindowCallbacks::mouse, button, down ? GLUT_DOWN : GLUT_UP, x, y);
}

void pointer_entered(Window& top) {
  // With subwindows, the motion that follows says which it is.
  if (top.children.empty()) hover(top.id);
}

void pointer_left() { hover(0); }

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutSetCursor(int cursor) {
  Window* window = current_window(__func__);
  if (!window) return;
  const bool shaped = cursor >= 0 && cursor <= GLUT_CURSOR_BOTTOM_LEFT_CORNER;
  if (!shaped && (cursor < GLUT_CURSOR_INHERIT || cursor > GLUT_CURSOR_FULL_CROSSHAIR)) {
    return warn(__func__, "%d is not a cursor", cursor);
  }
  window->cursor = cursor;
  update_cursor();
}

void glutWarpPointer(int x, int y) {
  Window* window = current_window(__func__);
  if (!window) return;
  const Rect area = window->area();
  const Point point = within_reach({x, y});
  window->top_level().native->warp_pointer({area.x0 + point.x, area.y0 + point.y});
}
