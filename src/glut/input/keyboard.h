// Keys and their modifiers.
#pragma once

#include "glut/window/window.h"

namespace pinhole::glut {

// `top` is the top-level window that has the keyboard. The subwindow under the pointer gets the callback.
void handle_key(Window& top, const Event& event);

}  // namespace pinhole::glut
