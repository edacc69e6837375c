// Sends the pointer's events to the right subwindow, and keeps its cursor.
#include "glut/pointer.h"

#include <utility>

#include "glut/popup.h"

namespace pinhole::glut {
namespace {

// X's numbering, less one, which is what programs on Linux know.
constexpr int kWheelUp = 3, kWheelDown = 4, kWheelLeft = 5, kWheelRight = 6, kFirstExtraButton = 7;

constexpr SDL_SystemCursor kCursorShapes[] = {
    SDL_SYSTEM_CURSOR_ARROW,     SDL_SYSTEM_CURSOR_ARROW,      // GLUT_CURSOR_RIGHT_ARROW, LEFT_ARROW
    SDL_SYSTEM_CURSOR_HAND,      SDL_SYSTEM_CURSOR_NO,         // INFO, DESTROY
    SDL_SYSTEM_CURSOR_HAND,      SDL_SYSTEM_CURSOR_SIZEALL,    // HELP, CYCLE
    SDL_SYSTEM_CURSOR_CROSSHAIR, SDL_SYSTEM_CURSOR_WAIT,       // SPRAY, WAIT
    SDL_SYSTEM_CURSOR_IBEAM,     SDL_SYSTEM_CURSOR_CROSSHAIR,  // TEXT, CROSSHAIR
    SDL_SYSTEM_CURSOR_SIZENS,    SDL_SYSTEM_CURSOR_SIZEWE,     // UP_DOWN, LEFT_RIGHT
    SDL_SYSTEM_CURSOR_SIZENS,    SDL_SYSTEM_CURSOR_SIZENS,     // TOP_SIDE, BOTTOM_SIDE
    SDL_SYSTEM_CURSOR_SIZEWE,    SDL_SYSTEM_CURSOR_SIZEWE,     // LEFT_SIDE, RIGHT_SIDE
    SDL_SYSTEM_CURSOR_SIZENWSE,  SDL_SYSTEM_CURSOR_SIZENESW,   // TOP_LEFT_CORNER, TOP_RIGHT_CORNER
    SDL_SYSTEM_CURSOR_SIZENWSE,  SDL_SYSTEM_CURSOR_SIZENESW,   // BOTTOM_RIGHT_CORNER, BOTTOM_LEFT_CORNER
};

SDL_Point pointer;      // in the top-level window that it was last in
unsigned buttons_down;  // those that a window has been told of
int dragged_window, hovered_window;
std::array<SDL_Cursor*, SDL_NUM_SYSTEM_CURSORS> cursors;

Window& innermost(Window& window) {
  for (auto child = window.children.rbegin(); child != window.children.rend(); ++child) {
    const SDL_Rect area = (*child)->area();
    if ((*child)->shown && SDL_PointInRect(&pointer, &area)) return innermost(**child);
  }
  return window;
}

void update_cursor() {
  if (state.headless) return;
  const Window* window = popup_is_open() ? nullptr : find_window(hovered_window).get();
  while (window && window->cursor == GLUT_CURSOR_INHERIT) window = window->parent;
  const int cursor = window ? window->cursor : GLUT_CURSOR_LEFT_ARROW;
  SDL_ShowCursor(cursor != GLUT_CURSOR_NONE);
  if (cursor == GLUT_CURSOR_NONE) return;
  const SDL_SystemCursor shape = kCursorShapes[cursor == GLUT_CURSOR_FULL_CROSSHAIR ? GLUT_CURSOR_CROSSHAIR : cursor];
  if (!cursors[shape]) cursors[shape] = SDL_CreateSystemCursor(shape);
  if (cursors[shape] != SDL_GetCursor()) SDL_SetCursor(cursors[shape]);
}

void hover(int id) {
  const int left = std::exchange(hovered_window, id);
  update_cursor();
  if (left == id) return;
  if (const WindowRef window = find_window(left)) call(*window, &WindowCallbacks::entry, GLUT_LEFT);
  if (const WindowRef window = find_window(id)) call(*window, &WindowCallbacks::entry, GLUT_ENTERED);
}

bool more_motion_follows() {
  SDL_Event next;
  return SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, 0, SDL_LASTEVENT) > 0 && next.type == SDL_MOUSEMOTION;
}

}  // namespace

PointerPlace under_pointer(Window& top) {
  WindowRef window = buttons_down ? find_window(dragged_window) : nullptr;
  if (!window || &window->top_level() != &top) window = top.destroyed ? nullptr : find_window(innermost(top).id);
  const SDL_Rect area = window ? window->area() : SDL_Rect{};
  return {window, pointer.x - area.x, pointer.y - area.y};
}

void handle_motion(Window& top, const SDL_MouseMotionEvent& event) {
  if (state.skip_stale_motion && more_motion_follows()) return;
  pointer = {event.x, event.y};
  if (popup_takes_motion(top, pointer)) return;
  const auto [window, x, y] = under_pointer(top);
  hover(window->id);
  call(*window, buttons_down ? &WindowCallbacks::motion : &WindowCallbacks::passive_motion, x, y);
}

void handle_button(Window& top, const SDL_MouseButtonEvent& event) {
  const bool down = event.type == SDL_MOUSEBUTTONDOWN;
  const int button = event.button < SDL_BUTTON_X1 ? event.button - 1 : event.button - SDL_BUTTON_X1 + kFirstExtraButton;
  const unsigned bit = 1u << (button & 31);
  pointer = {event.x, event.y};
  const auto [window, x, y] = under_pointer(top);
  if (down ? popup_takes_press(*window, button, pointer) : !(buttons_down & bit)) {
    if (!down) popup_take_release(top, pointer);
    return update_cursor();
  }
  buttons_down = down ? buttons_down | bit : buttons_down & ~bit;
  dragged_window = window->id;
  call(*window, &WindowCallbacks::mouse, button, down ? GLUT_DOWN : GLUT_UP, x, y);
}

void handle_wheel(Window& top, const SDL_MouseWheelEvent& event) {
  if (popup_is_open()) return;
  const auto [window, x, y] = under_pointer(top);
  const int wheel = event.y != 0 ? 0 : 1, turns = wheel == 0 ? event.y : -event.x;
  const int button = wheel == 0 ? (turns > 0 ? kWheelUp : kWheelDown) : (turns > 0 ? kWheelLeft : kWheelRight);
  for (int i = 0; i < std::abs(turns); ++i) {
    if (window->on.wheel) {
      call(*window, &WindowCallbacks::wheel, wheel, turns > 0 ? 1 : -1, x, y);
    } else {
      for (const int button_state : {GLUT_DOWN, GLUT_UP}) {
        call(*window, &WindowCallbacks::mouse, button, button_state, x, y);
      }
    }
  }
}

void pointer_entered(Window& top) {
  // With subwindows, the motion that follows says which it is.
  if (top.children.empty()) hover(top.id);
}

void pointer_left() { hover(0); }

void free_cursors() {
  for (SDL_Cursor*& cursor : cursors) {
    if (cursor) SDL_FreeCursor(std::exchange(cursor, nullptr));
  }
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutSetCursor(int cursor) {
  Window* window = current_window(__func__);
  if (!window) return;
  const bool shaped = cursor >= 0 && cursor < std::ssize(kCursorShapes);
  if (!shaped && (cursor < GLUT_CURSOR_INHERIT || cursor > GLUT_CURSOR_FULL_CROSSHAIR)) {
    return warn(__func__, "%d is not a cursor", cursor);
  }
  window->cursor = cursor;
  update_cursor();
}

void glutWarpPointer(int x, int y) {
  Window* window = current_window(__func__);
  if (!window || state.headless) return;
  const SDL_Rect area = window->area();
  const SDL_Point point = within_reach({x, y});
  SDL_WarpMouseInWindow(window->top_level().native, area.x + point.x, area.y + point.y);
}
