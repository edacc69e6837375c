// Input from a script, which takes the place of the window system's under capture.
#pragma once

#include "capture/window.h"
#include "glut/window/window.h"

namespace pinhole::glut {

// What capture knows a top-level window by. Throws std::bad_alloc.
std::shared_ptr<capture::Window> make_scripted_window(const WindowRef& top);

bool has_scripted_input();

// Does what needs no event, such as a menu's choice, and returns the next event if there is one.
std::optional<Event> next_scripted_event();

// GLUT_ACTIVE_ bits, as of the event in hand.
int scripted_modifiers();

// As on X, a program that moves the pointer hears of it. There is no pointer until a script has moved it.
void warp_scripted_pointer(NativeWindow& window, Point point);

}  // namespace pinhole::glut
