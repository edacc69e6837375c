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

  // The latest size, if there is news of it. It is never older than any that the program has heard of.
  std::optional<Size> poll();

 private:
  std::shared_ptr<Connection> connection_;
  xcb_window_t window_;
  uint32_t selection_ = XCB_NONE;
  xcb_special_event_t* events_ = nullptr;
};

}  // namespace pinhole::platform::x11
