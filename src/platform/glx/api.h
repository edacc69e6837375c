// The declarations of GLX and its extensions.
#pragma once

#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xmd.h>
#include <X11/Xutil.h>

#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

#include <GL/glxproto.h>

#include "platform/x11/xlib_imports.h"
