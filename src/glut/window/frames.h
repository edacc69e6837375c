// Gets windows' pictures to the screen.
#pragma once

#include "glut/window/window.h"

namespace pinhole::glut {

// Paints a window and its subwindows on the canvas of its top-level window.
void compose(const Window& window, const Canvas& canvas);

// Shows the window's front buffer, with whatever lies over it.
void front_buffer_drawn(Window& window);

void swap_buffers(Window& window);

}  // namespace pinhole::glut
