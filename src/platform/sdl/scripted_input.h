// The keyboard, the mouse and the focus under capture. SDL's drivers for no display have none, and it has no call to
// give it any, so Pinhole keeps their state and pushes their events.
#pragma once

#include <SDL.h>

#include "capture/window.h"

namespace pinhole::platform {

// Throws std::bad_alloc.
std::shared_ptr<capture::Window> make_scripted_window(SDL_Window* window);

// Call on each event that is taken from SDL's queue. It returns `has_event`.
int replace_placeholder(int has_event, SDL_Event* event);

void give_focus(SDL_Window* window);

}  // namespace pinhole::platform
