#include "platform/wayland/connection.h"

#ifdef PINHOLE_WAYLAND
#include "platform/present/wayland_imports.h"
#include "platform/wayland/window.h"

namespace pinhole::platform::wayland {
namespace {

class Compositor final : public Connection {
 public:
  Compositor(wl_display* display, bool owned) : display_(display), owned_(owned) {}
  ~Compositor() override {
    if (owned_) wl_display_disconnect(display_);
  }

  bool has_window_for(void* native) const override { return static_cast<wl_egl_window*>(native)->driver_private; }

  // The program can have made no surface on a connection of ours.
  std::shared_ptr<Drawable> create_window(void* native, int config_id, const PinholeConfig& buffers) override {
    return owned_ ? nullptr : EglWindow::create(display_, *static_cast<wl_egl_window*>(native), config_id, buffers);
  }

 private:
  wl_display* display_;
  bool owned_;
};

}  // namespace

std::shared_ptr<Connection> Connection::open(void* given) {
  if (!load_wayland()) return nullptr;
  wl_display* display = given ? static_cast<wl_display*>(given) : wl_display_connect(nullptr);
  if (!display) return nullptr;
  const auto compositor = std::make_shared<Compositor>(display, !given);
  return WaylandSurface::open(display, nullptr, false) ? compositor : nullptr;
}

}  // namespace pinhole::platform::wayland

#else

std::shared_ptr<pinhole::platform::wayland::Connection> pinhole::platform::wayland::Connection::open(void*) {
  return nullptr;
}

#endif
