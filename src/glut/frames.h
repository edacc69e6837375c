// Gets windows' pictures to the screen, or under capture to the file.
#pragma once

#include "glut/window.h"

namespace pinhole::glut {

// Shows the window's front buffer, with whatever lies over it.
void front_buffer_drawn(Window& window);

// Under capture, counts what has been shown since the last frame as one frame, however many windows and flushes it
// took, and moves the clock on. Does nothing if nothing has been shown.
void finish_frame();

// How many frames have been counted so.
int64_t frames_finished();

}  // namespace pinhole::glut
