// Xlib, and its bridge to XCB. x11::can_use_xlib opens them.
#pragma once

#include <X11/Xlib-xcb.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include "os/imports.h"

// clang-format off
#define PINHOLE_EACH_XLIB_SYMBOL(X)                                                                                    \
  X(XAddExtension) X(XAddToExtensionList) X(XCreateGC) X(XCreatePixmap) X(XDrawString16) X(XFillRectangle)             \
  X(XFindOnExtensionList) X(XFree) X(XFreeFontInfo) X(XFreeGC) X(XFreePixmap) X(XGetImage) X(XGetVisualInfo)           \
  X(XInitExtension) X(XOpenDisplay) X(XQueryFont) X(XSetForeground) X(XSync) X(XVisualIDFromVisual)
#define PINHOLE_EACH_BRIDGE_SYMBOL(X) X(XGetXCBConnection)
// clang-format on

namespace pinhole::platform {

PINHOLE_IMPORT(load_xlib, "libX11.so.6", PINHOLE_EACH_XLIB_SYMBOL)
PINHOLE_IMPORT(load_xlib_xcb_bridge, "libX11-xcb.so.1", PINHOLE_EACH_BRIDGE_SYMBOL)

}  // namespace pinhole::platform
