// Hooks into Xlib as an extension library does.
#include "platform/x11/xlib_hooks.h"

#include <X11/Xlibint.h>

namespace pinhole::platform::x11 {

void on_close(Display* display, int (*hook)(Display*, XExtCodes*)) {
  if (const XExtCodes* codes = XAddExtension(display)) XESetCloseDisplay(display, codes->extension, hook);
}

void on_error_text(Display* display, const XExtCodes& codes, char* (*hook)(Display*, int, XExtCodes*, char*, int)) {
  XESetErrorString(display, codes.extension, hook);
}

void raise_error(Display* display, int code, int major_opcode, int minor_opcode, XID resource) {
  // The error needs a request of its own, later than any that the program has seen and already answered.
  XSync(display, False);
  LockDisplay(display);
  xError error = {};
  error.type = X_Error;
  error.errorCode = code;
  error.sequenceNumber = LastKnownRequestProcessed(display);
  error.resourceID = resource;
  error.minorCode = minor_opcode;
  error.majorCode = major_opcode;
  _XError(display, &error);
  UnlockDisplay(display);
}

}  // namespace pinhole::platform::x11
