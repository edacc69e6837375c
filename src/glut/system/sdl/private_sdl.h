// GLUT's own SDL2. SDL has one event queue, one set of hints and one SDL_Quit for each copy of it in a process, and
// shares function names with SDL 1.2. So beside a program's SDL GLUT loads a second copy, which the program's calls can
// never reach.
#pragma once

#include "platform/present/sdl_functions.h"

namespace pinhole::glut {

// Loads it at the first call. Failure is fatal, and names `caller`.
const platform::Sdl& private_sdl(const char* caller = "glutInit");

}  // namespace pinhole::glut
