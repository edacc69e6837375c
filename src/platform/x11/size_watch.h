// Learns of a window's new size with no round trip, and without touching the program's own events.
#pragma once

#include <memory>
#include <optional>

#include "platform/x11/connection.h"

namespace pinhole::platform::x11 {

class SizeWatch {
 public:
  SizeWatch(std::shared_ptr<Connection> connection, xcb_window_t window);
  ~SizeWatch();
  SizeWatch(const SizeWatch&) = delete;
  SizeWatch& operator=(const SizeWatch&) = delete;

  // As of the last news, which is never older than any that the program has had.
  Size latest();

  // Makes a round trip. Nothing if the window is gone.
  std::optional<Size> ask();

 private:
  std::shared_ptr<Connection> connection_;
  xcb_window_t window_;
  uint32_t selection_ = XCB_NONE;
  xcb_special_event_t* events_ = nullptr;
  Size size_;
};

}  // namespace pinhole::platform::x11
