// Steers an X window for a script, whatever toolkit made it, by the XTEST extension of the launcher's own server.
#pragma once

#include "capture/window.h"
#include "platform/x11/connection.h"

namespace pinhole::platform::x11 {

// Null on any other server, whose keyboard and mouse may be a person's. Throws std::bad_alloc.
std::shared_ptr<capture::Window> make_scripted_window(const Connection& programs_connection, xcb_window_t window);

}  // namespace pinhole::platform::x11
