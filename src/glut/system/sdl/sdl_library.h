// Loads SDL2's file, in each system's way.
#pragma once

namespace pinhole::glut {

// Failure is fatal, and names `caller`.
void* load_sdl_library(const char* caller);

// Null if it has no such function.
void* find_in_library(void* library, const char* name);

}  // namespace pinhole::glut
