// Functions by name, for glXGetProcAddress and eglGetProcAddress.
#pragma once

#include <GL/pinhole.h>

namespace pinhole::platform {

// The GLX or EGL function of this name that the calling library exports, or the OpenGL function. Programs take any
// name that begins with "gl" to have an address, so an unknown one gets a function that sets GL_INVALID_OPERATION.
PinholeProc find_function(const char* name);

}  // namespace pinhole::platform
