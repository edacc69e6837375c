// The pointer: which window it is in, its buttons, and its shape.
#pragma once

#include "glut/window.h"

namespace pinhole::glut {

struct PointerPlace {
  WindowRef window;
  int x, y;
};

// The innermost of `top` and its subwindows that the pointer is over, or was over when a drag began. The
// window is null if `top` has been destroyed.
PointerPlace under_pointer(Window& top);

// `top` is the top-level window that SDL gave the event to.
void handle_motion(Window& top, const SDL_MouseMotionEvent& event);
void handle_button(Window& top, const SDL_MouseButtonEvent& event);
void handle_wheel(Window& top, const SDL_MouseWheelEvent& event);
void pointer_entered(Window& top);
void pointer_left();

void free_cursors();

}  // namespace pinhole::glut
