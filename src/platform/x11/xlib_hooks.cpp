// Hooks into Xlib as an extension library does.
#include "platform/x11/xlib_hooks.h"

#include <cstdio>
#include <cstdlib>
#include <memory>

#include "platform/x11/xcb_imports.h"
// After those, which its macros would spoil.
#include <X11/Xlibint.h>

#define PINHOLE_EACH_HOOK_SYMBOL(X) X(XESetBeforeFlush) X(XESetCloseDisplay) X(XESetErrorString) X(_XError)

namespace pinhole::platform::x11 {
namespace {

PINHOLE_IMPORT(load_xlib_hooks, "libX11.so.6", PINHOLE_EACH_HOOK_SYMBOL)

char no_vendor[1], name[] = "(none: this program makes X requests, so give it a server, as with xvfb-run)";
::Visual only_visual = {nullptr, 0x21, TrueColor, 0xFF0000, 0xFF00, 0xFF, 8, 256};
Depth only_depth = {24, 1, &only_visual};
extern Display imaginary;
Screen only_screen = {.display = &imaginary,
                      .width = 1920,
                      .height = 1080,
                      .mwidth = 508,
                      .mheight = 286,
                      .ndepths = 1,
                      .depths = &only_depth,
                      .root_depth = 24,
                      .root_visual = &only_visual};
Display imaginary = {.fd = -1, .vendor = no_vendor, .display_name = name, .nscreens = 1, .screens = &only_screen};

}  // namespace

bool can_use_xlib() {
  static const bool loaded = [] {
    if (load_xlib() && load_xlib_hooks() && load_xlib_xcb_bridge() && load_xcb()) return true;
    std::fputs(
        "pinhole: GLX, and EGL on an Xlib display, need libX11.so.6, libX11-xcb.so.1 and libxcb.so.1. "
        "Install them (Debian: libx11-xcb1).\n",
        stderr);
    return false;
  }();
  return loaded;
}

Display* imaginary_display() {
  // Xlib's private record begins with its connection. With a dead one, a request is an I/O error and not a crash.
  static void* record[64] = {load_xcb() ? xcb_connect("closed", nullptr) : nullptr};
  [[maybe_unused]] static const auto* const linked = (imaginary.xcb = reinterpret_cast<_X11XCBPrivate*>(record));
  return &imaginary;
}

bool is_imaginary(Display* display) { return display == &imaginary; }

void on_close(Display* display, int (*hook)(Display*, XExtCodes*)) {
  if (const XExtCodes* codes = XAddExtension(display)) XESetCloseDisplay(display, codes->extension, hook);
}

// The hook is kept in the display, so that it can be found with no lock but the display's own.
void before_sending(Display* display, std::function<void()> hook) {
  using Hook = std::function<void()>;
  auto kept = std::make_unique<Hook>(std::move(hook));
  const XExtCodes* const codes = XAddExtension(display);
  auto* const data = codes ? static_cast<XExtData*>(std::calloc(1, sizeof(XExtData))) : nullptr;
  if (!data) throw std::bad_alloc();
  data->number = codes->extension;
  data->private_data = reinterpret_cast<XPointer>(kept.release());
  data->free_private = [](XExtData* own) { return delete reinterpret_cast<Hook*>(own->private_data), 0; };
  LockDisplay(display);
  XAddToExtensionList(&display->ext_data, data);
  UnlockDisplay(display);
  XESetBeforeFlush(display, codes->extension, [](Display* sender, XExtCodes* own, const char*, long) {
    (*reinterpret_cast<Hook*>(XFindOnExtensionList(&sender->ext_data, own->extension)->private_data))();
  });
}

void on_error_text(Display* display, const XExtCodes& codes, char* (*hook)(Display*, int, XExtCodes*, char*, int)) {
  XESetErrorString(display, codes.extension, hook);
}

void raise_error(Display* display, int code, int major_opcode, int minor_opcode, XID resource) {
  if (is_imaginary(display)) {
    std::fprintf(stderr, "pinhole: GLX request %d failed with error %d; there is no X server\n", minor_opcode, code);
    return;
  }
  if (!can_use_xlib()) return;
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
