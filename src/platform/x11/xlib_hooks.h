// The few things that need Xlib's interface for extensions, whose header defines macros such as min and max.
#pragma once

#include <functional>

#include "platform/x11/xlib_imports.h"

namespace pinhole::platform::x11 {

// Opens all the libraries that work on an Xlib display needs. If one is missing, the first call says so.
bool can_use_xlib();

// Calls `hook` from XCloseDisplay, while the connection still works. The last hook to be added runs first.
void on_close(Display* display, int (*hook)(Display*, XExtCodes*));

// Calls `hook` whenever Xlib is about to send requests, with the display locked. It is kept until that is closed.
void before_sending(Display* display, std::function<void()> hook);

// Lets XGetErrorText name an extension's errors.
void on_error_text(Display* display, const XExtCodes& codes, char* (*hook)(Display*, int, XExtCodes*, char*, int));

// A display with one screen and no server, for GLX to be asked about. Xlib's macros work on it, and its requests do
// not.
Display* imaginary_display();
bool is_imaginary(Display* display);

// Calls the program's error handler, as if the server had sent this error.
void raise_error(Display* display, int code, int major_opcode, int minor_opcode, XID resource);

}  // namespace pinhole::platform::x11
