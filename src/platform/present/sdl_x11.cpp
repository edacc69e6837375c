// Calls the Xlib that SDL has loaded, so that Pinhole needs none of its own.
#include <SDL_syswm.h>
// After that, which it then need not stand in for.
#include "platform/present/sdl_x11.h"

#include <cstdio>
#include <cstdlib>
#include <cstring>

#ifdef SDL_VIDEO_DRIVER_X11
#include <X11/Xutil.h>
#include <X11/keysym.h>
#include <poll.h>

#include "os/imports.h"

// clang-format off
#define PINHOLE_EACH_XLIB_SYMBOL(X)                                                                                    \
  X(XCloseDisplay) X(XFlush) X(XGetWindowAttributes) X(XLookupString) X(XMatchVisualInfo) X(XOpenDisplay) X(XPending)  \
  X(XSetInputFocus)
// clang-format on

namespace pinhole::platform {
namespace {

PINHOLE_IMPORT(load_xlib, "libX11.so.6", PINHOLE_EACH_XLIB_SYMBOL)

bool is_x11(const Sdl& sdl) {
  const char* driver = sdl.GetCurrentVideoDriver();
  return driver && std::strcmp(driver, "x11") == 0 && load_xlib();
}

}  // namespace

X11Names x11_names(const Sdl& sdl, SDL_Window* window) {
  SDL_SysWMinfo about = {};
  SDL_VERSION(&about.version);
  if (!is_x11(sdl) || !sdl.GetWindowWMInfo(window, &about)) return {};
  return {about.info.x11.display, about.info.x11.window};
}

void choose_known_visual(const Sdl& sdl) {
  SDL_DisplayMode desktop;
  if (!is_x11(sdl) || sdl.GetDesktopDisplayMode(0, &desktop) != 0) return;
  Display* display = desktop.format == SDL_PIXELFORMAT_UNKNOWN ? XOpenDisplay(nullptr) : nullptr;
  if (!display) return;
  if (XVisualInfo visual; XMatchVisualInfo(display, DefaultScreen(display), 32, TrueColor, &visual)) {
    char id[24];
    std::snprintf(id, sizeof id, "%lu", visual.visualid);
    sdl.SetHintWithPriority(SDL_HINT_VIDEO_X11_WINDOW_VISUALID, id, SDL_HINT_OVERRIDE);
  }
  XCloseDisplay(display);
}

bool is_bare_x_server(const Sdl& sdl) {
  Display* display = is_x11(sdl) ? XOpenDisplay(nullptr) : nullptr;
  if (!display) return false;
  XWindowAttributes root = {};
  XGetWindowAttributes(display, DefaultRootWindow(display), &root);
  XCloseDisplay(display);
  return !(root.all_event_masks & SubstructureRedirectMask);
}

void give_keyboard_to(X11Names window) {
  auto* display = static_cast<Display*>(window.display);
  XWindowAttributes about;
  if (!display || !XGetWindowAttributes(display, window.id, &about) || about.map_state != IsViewable) return;
  XSetInputFocus(display, window.id, RevertToNone, CurrentTime);
  XFlush(display);
}

void wait_for_x11(void* display, int milliseconds) {
  auto* connection = static_cast<Display*>(display);
  pollfd socket = {ConnectionNumber(connection), POLLIN};
  if (XPending(connection) == 0) poll(&socket, 1, milliseconds);
}

int start_video_without_input_method(const Sdl& sdl) {
  const char* const users = std::getenv("XMODIFIERS");
  const std::string saved = users ? users : "";
  setenv("XMODIFIERS", "@im=pinhole-has-none", true);
  const int result = sdl.InitSubSystem(SDL_INIT_VIDEO);
  users ? setenv("XMODIFIERS", saved.c_str(), true) : unsetenv("XMODIFIERS");
  return result;
}

X11Input x11_input(const SDL_SysWMEvent& event) {
  using enum X11Input::Kind;
  if (event.msg->subsystem != SDL_SYSWM_X11 || !load_xlib()) return {};
  XEvent& sent = event.msg->msg.x11.event;
  const auto of = [](X11Input::Kind kind, const auto& e) {
    return X11Input{kind, e.window, e.x, e.y, e.x_root, e.y_root};
  };
  if (sent.type == ButtonPress || sent.type == ButtonRelease) return of(kButton, sent.xbutton);
  if (sent.type == LeaveNotify) return of(kLeave, sent.xcrossing);
  if (sent.type != KeyPress && sent.type != KeyRelease) return {};

  X11Input key = of(sent.type == KeyPress ? kKeyPress : kKeyRelease, sent.xkey);
  char bytes[8];
  KeySym symbol = NoSymbol;
  key.typed.assign(bytes, XLookupString(&sent.xkey, bytes, sizeof bytes, &symbol, nullptr));
  key.is_alt_gr = symbol == XK_ISO_Level3_Shift || symbol == XK_Mode_switch;
  return key;
}

}  // namespace pinhole::platform

#else

namespace pinhole::platform {

X11Names x11_names(const Sdl&, SDL_Window*) { return {}; }
void choose_known_visual(const Sdl&) {}
bool is_bare_x_server(const Sdl&) { return false; }
void give_keyboard_to(X11Names) {}
void wait_for_x11(void*, int) {}
int start_video_without_input_method(const Sdl& sdl) { return sdl.InitSubSystem(SDL_INIT_VIDEO); }
X11Input x11_input(const SDL_SysWMEvent&) { return {}; }

}  // namespace pinhole::platform

#endif
