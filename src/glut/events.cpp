// Sorts SDL's events, and handles those that concern a whole window.
#include "glut/events.h"

#include "glut/keyboard.h"
#include "glut/pointer.h"
#include "glut/popup.h"
#include "glut/window.h"

namespace pinhole::glut {
namespace {

void close_by_user(Window& window) {
  destroy_window(window);
  if (state.action_on_close == GLUT_ACTION_GLUTMAINLOOP_RETURNS) state.leaving_main_loop = true;
  if (state.action_on_close != GLUT_ACTION_EXIT) return;
  glutExit();
  std::exit(EXIT_SUCCESS);
}

void handle_window_event(Window& window, const SDL_WindowEvent& event) {
  switch (event.event) {
    case SDL_WINDOWEVENT_EXPOSED: window.needs_display = window.damaged = window.needs_showing = true; return;
    case SDL_WINDOWEVENT_MINIMIZED: window.iconified = window.shown; return;
    case SDL_WINDOWEVENT_MAXIMIZED:
    case SDL_WINDOWEVENT_RESTORED: window.iconified = false; return;
    case SDL_WINDOWEVENT_ENTER: return pointer_entered(window);
    case SDL_WINDOWEVENT_LEAVE: return pointer_left();
    case SDL_WINDOWEVENT_FOCUS_LOST: return close_popup_in(window);
    case SDL_WINDOWEVENT_CLOSE: return close_by_user(window);
    default: return;
  }
}

template <class Event>
void deliver(const Event& event, void (*handler)(Window&, const Event&)) {
  if (const WindowRef window = find_native_window(event.windowID)) handler(*window, event);
}

}  // namespace

void handle_events() {
  // One pump, so that a stream of events can't keep the windows from being drawn.
  SDL_PumpEvents();
  for (SDL_Event event; state.initialized && SDL_PeepEvents(&event, 1, SDL_GETEVENT, 0, SDL_LASTEVENT) > 0;) {
    switch (event.type) {
      case SDL_WINDOWEVENT: deliver(event.window, handle_window_event); break;
      case SDL_KEYDOWN:
      case SDL_KEYUP: deliver(event.key, handle_key); break;
      case SDL_TEXTINPUT: deliver(event.text, handle_text); break;
      case SDL_MOUSEMOTION: deliver(event.motion, handle_motion); break;
      case SDL_MOUSEBUTTONDOWN:
      case SDL_MOUSEBUTTONUP: deliver(event.button, handle_button); break;
      case SDL_MOUSEWHEEL: deliver(event.wheel, handle_wheel); break;
      default: break;
    }
  }
  catch_up_modifiers();
}

}  // namespace pinhole::glut
