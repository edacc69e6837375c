#include <SDL_syswm.h>
// After that, which it then need not stand in for.
#include "platform/present/sdl_wayland.h"

#if defined(PINHOLE_WAYLAND) && defined(SDL_VIDEO_DRIVER_WAYLAND)
#include <cstring>

#include "platform/present/wayland_surface.h"

namespace pinhole::platform {
namespace {

class WaylandOutput final : public DirectOutput {
 public:
  explicit WaylandOutput(std::unique_ptr<WaylandSurface> surface) : surface_(std::move(surface)) {}

  void show(const Canvas& whole) override {
    const Canvas next = surface_->next_canvas({whole.clip.width(), whole.clip.height()});
    for (int y = 0; y < next.clip.height(); ++y) std::copy_n(whole.row(y), next.clip.width(), next.row(y));
    surface_->commit();
  }

 private:
  std::unique_ptr<WaylandSurface> surface_;
};

}  // namespace

std::unique_ptr<DirectOutput> DirectOutput::of(const Sdl& sdl, SDL_Window* window) {
  SDL_SysWMinfo about = {};
  SDL_VERSION(&about.version);
  const char* driver = sdl.GetCurrentVideoDriver();
  if (!driver || std::strcmp(driver, "wayland") != 0 || !sdl.GetWindowWMInfo(window, &about)) return nullptr;
  auto surface = WaylandSurface::open(about.info.wl.display, about.info.wl.surface, false);
  return surface ? std::make_unique<WaylandOutput>(std::move(surface)) : nullptr;
}

}  // namespace pinhole::platform

#else

std::unique_ptr<pinhole::platform::DirectOutput> pinhole::platform::DirectOutput::of(const Sdl&, SDL_Window*) {
  return nullptr;
}

#endif
