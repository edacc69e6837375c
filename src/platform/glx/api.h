// The declarations of GLX and its extensions, as functions that this library exports.
#pragma once

#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xmd.h>
#include <X11/Xutil.h>

#define GLX_GLXEXT_PROTOTYPES
#pragma GCC visibility push(default)
#include <GL/glx.h>
#pragma GCC visibility pop

#include <GL/glxproto.h>
