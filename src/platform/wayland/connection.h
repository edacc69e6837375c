// EGL's side of Wayland. In a build without it, no connection can be made.
#pragma once

#include <memory>

#include "platform/present/drawable.h"

namespace pinhole::platform::wayland {

class Connection {
 public:
  // To a wl_display of the program's, or if that is null, to $WAYLAND_DISPLAY. Null if no compositor answers.
  static std::shared_ptr<Connection> open(void* display);

  virtual ~Connection() = default;

  // `native` is a wl_egl_window. The second gives null if it is a bad one, and throws std::bad_alloc.
  virtual bool has_window_for(void* native) const = 0;
  virtual std::shared_ptr<Drawable> create_window(void* native, int config_id, const PinholeConfig& buffers) = 0;
};

}  // namespace pinhole::platform::wayland
