// Sorts the window system's events, and handles those that concern a whole window.
#include "glut/input/events.h"

#include "glut/input/keyboard.h"
#include "glut/input/pointer.h"
#include "glut/menu/popup.h"

namespace pinhole::glut {
namespace {

void close_by_user(Window& window) {
  doom_window(window);
  destroy_doomed_windows();
  if (state.action_on_close == GLUT_ACTION_GLUTMAINLOOP_RETURNS) state.leaving_main_loop = true;
  if (state.action_on_close != GLUT_ACTION_EXIT) return;
  glutExit();
  std::exit(EXIT_SUCCESS);
}

void handle_event(Window& top, const Event& event) {
  using enum Event::Kind;
  if (event.point) note_pointer(*event.point);
  switch (event.kind) {
    case kExposed: top.needs_display = top.damaged = top.needs_showing = true; return;
    case kPopupExposed: top.needs_showing = true; return;
    case kIconified: top.iconified = top.shown; return;
    case kRestored: top.iconified = false; return;
    case kWindowed: return set_full_screen(top, false);
    case kEntered: return pointer_entered(top);
    case kLeft: return pointer_left();
    case kFocusLost: return close_popup_in(top);
    case kCloseAsked: return close_by_user(top);
    case kKeyDown:
    case kKeyUp:
    case kText: return handle_key(top, event);
    case kMotion: return handle_motion(top, event);
    case kButtonDown:
    case kButtonUp: return handle_button(top, event);
  }
}

}  // namespace

void handle_events() {
  state.system->gather_events();
  // A callback may call glutExit.
  for (std::optional<Event> event; state.system && (event = state.system->next_event());) {
    if (const WindowRef window = find_window(*event->window)) handle_event(*window, *event);
  }
}

}  // namespace pinhole::glut
