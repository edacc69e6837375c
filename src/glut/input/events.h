// The window system's events, turned into callbacks.
#pragma once

namespace pinhole::glut {

// Handles those that are waiting, and returns.
void handle_events();

}  // namespace pinhole::glut
