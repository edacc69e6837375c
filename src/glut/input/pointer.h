// The pointer: which window it is in, its buttons, and its shape.
#pragma once

#include "glut/window/window.h"

namespace pinhole::glut {

struct PointerPlace {
  WindowRef window;
  int x, y;
};

// The innermost of `top` and its subwindows that the pointer is over, or was over when a drag began. The
// window is null if `top` has been destroyed.
PointerPlace under_pointer(Window& top);

// In the top-level window of the event in hand.
void note_pointer(Point point);

void handle_motion(Window& top, const Event& event);
void handle_button(Window& top, const Event& event);
void pointer_entered(Window& top);
void pointer_left();

}  // namespace pinhole::glut
