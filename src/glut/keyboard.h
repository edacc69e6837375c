// Keys and their modifiers.
#pragma once

#include "glut/window.h"

namespace pinhole::glut {

// `top` is the top-level window that has the keyboard. The subwindow under the pointer gets the callback.
void handle_key(Window& top, const SDL_KeyboardEvent& event);
void handle_text(Window& top, const SDL_TextInputEvent& event);

// Call when the queue is empty: a modifier may have come up in a window that is gone.
void catch_up_modifiers();

}  // namespace pinhole::glut
