// Polling the joystick.
#pragma once

#include "glut/window/window.h"

namespace pinhole::glut {

// Whether the window wants regular reports, and there is a joystick to give them.
bool polls_joystick(const Window& window);

// Gives the window its report, if one is due.
void poll_joystick(Window& window);

// Undoes their calibration.
void forget_joysticks();

}  // namespace pinhole::glut
