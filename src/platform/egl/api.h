// The declarations of EGL and its extensions, as functions that this library exports.
#pragma once

#define EGL_NO_X11
#define EGL_EGLEXT_PROTOTYPES
#pragma GCC visibility push(default)
#include <EGL/egl.h>
#include <EGL/eglext.h>
#pragma GCC visibility pop
