// What has to be asked of X behind SDL's back. Each gives nothing, or does nothing, on another window system.
#pragma once

#include <string>

#include "platform/present/sdl_functions.h"
#include "platform/present/toolkit.h"

namespace pinhole::platform {

X11Names x11_names(const Sdl& sdl, SDL_Window* window);

// Call before making a window. SDL has no pixel format for a 30-bit screen, so there its windows get a 32-bit visual.
void choose_known_visual(const Sdl& sdl);

// Whether this is an X server with no window manager, as Xvfb usually is.
bool is_bare_x_server(const Sdl& sdl);

// SDL_SetWindowInputFocus won't do, since sdl2-compat's also raises the window.
void give_keyboard_to(X11Names window);

// Until X has an event, or for so many milliseconds if that is not negative. SDL's own wait sends a message to its
// newest window by another connection, and the process ends with BadWindow if that window has just been closed.
void wait_for_x11(void* display, int milliseconds);

// SDL_InitSubSystem for video. An input method would hold back dead keys and hide the events of others, so X is told of
// one that does not exist.
int start_video_without_input_method(const Sdl& sdl);

// What X says of a key, a button or a crossing, and SDL leaves out of the events that it makes from it.
struct X11Input {
  enum class Kind { kOther, kKeyPress, kKeyRelease, kButton, kLeave };

  Kind kind = Kind::kOther;
  unsigned long window = 0;
  int x = 0, y = 0, screen_x = 0, screen_y = 0;  // of the pointer at the time
  bool is_alt_gr = false;                        // SDL takes that for the right Alt key
  std::string typed;                             // by the key alone: a byte of Latin-1, or else UTF-8
};

X11Input x11_input(const SDL_SysWMEvent& event);

}  // namespace pinhole::platform
