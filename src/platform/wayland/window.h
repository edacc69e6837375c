// A wl_egl_window that OpenGL draws on.
#pragma once

#include <wayland-egl-backend.h>

#include <mutex>

#include "platform/present/memory_window.h"
#include "platform/present/pacer.h"
#include "platform/present/wayland_surface.h"

namespace pinhole::platform::wayland {

class EglWindow final : public MemoryWindow {
 public:
  // Null if the compositor does not answer. Throws std::bad_alloc.
  static std::shared_ptr<EglWindow> create(wl_display* display, wl_egl_window& native, int config_id,
                                           const PinholeConfig& buffers);
  ~EglWindow() override;

  void swap() override;
  std::optional<Size> native_size() override;
  bool is_lost() override;
  void close() override;

 private:
  using MemoryWindow::MemoryWindow;

  void check_size();
  void show();
  void show_front();

  std::recursive_mutex mutex_;  // the program may resize or destroy the window on another thread
  wl_egl_window* native_ = nullptr;
  std::unique_ptr<WaylandSurface> output_;  // null when `native_` is
  Pacer pacer_;
};

}  // namespace pinhole::platform::wayland
