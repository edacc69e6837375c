// What counts as a frame under capture: all that has been shown since the last one, however many windows and flushes it
// took. Without a capture nothing is ever added, and so the rest do nothing.
#pragma once

#include "glut/window/window.h"

namespace pinhole::glut {

void add_to_frame(const Window& window);

// Call after adding a window that the program flushed. One that goes on flushing, and never swaps or returns to the
// main loop, gets a frame for each flush.
void note_flush(const Window& window);

bool frame_is_unfinished();

// Counts the frame and moves the clock on, if anything has been added.
void finish_frame();

}  // namespace pinhole::glut
