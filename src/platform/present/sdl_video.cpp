// Tells real displays from invisible ones, and finds a window's pixels.
#include "platform/present/sdl_video.h"

#include <strings.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <initializer_list>
#include <new>

namespace pinhole::platform {
namespace {

bool is_among(const char* driver, std::initializer_list<const char*> names) {
  return driver && std::ranges::any_of(names, [&](const char* name) { return strcasecmp(name, driver) == 0; });
}

}  // namespace

bool can_look_for_wayland() {
  const auto is_absolute = [](const char* path) { return path && *path == '/'; };
  return is_absolute(std::getenv("XDG_RUNTIME_DIR")) || is_absolute(std::getenv("WAYLAND_DISPLAY")) ||
         std::getenv("WAYLAND_SOCKET");
}

bool is_visible_driver(const char* name) { return name && *name && !is_among(name, {"offscreen", "dummy", "evdev"}); }

std::string drivers_worth_trying(const Sdl& sdl, bool visible_only) {
  const char* variable = std::getenv("SDL_VIDEODRIVER");
  std::string preferred, others;
  for (int i = 0; i < sdl.GetNumVideoDrivers(); ++i) {
    const char* name = sdl.GetVideoDriver(i);
    if ((visible_only && !is_visible_driver(name)) || (is_among(name, {"wayland"}) && !can_look_for_wayland()))
      continue;
    const bool is_preferred = variable && strncasecmp(variable, name, std::strlen(name)) == 0;
    (is_preferred ? preferred : others).append(",").append(name);
  }
  return (preferred + others).erase(0, 1);
}

bool has_plain_framebuffer(const Sdl& sdl) { return !is_among(sdl.GetCurrentVideoDriver(), {"wayland", "KMSDRM"}); }

int refresh_rate(const Sdl& sdl, SDL_Window* window) {
  SDL_DisplayMode mode;
  return sdl.GetCurrentDisplayMode(sdl.GetWindowDisplayIndex(window), &mode) == 0 ? mode.refresh_rate : 0;
}

Framebuffer::Framebuffer(const Sdl& sdl, SDL_Window* window)
    : sdl_(sdl), window_(window), direct_(DirectOutput::of(sdl, window)) {
  // Left to choose, or told to by the user, SDL shows the pixels through libGL.so.1, which may be Pinhole itself.
  sdl.SetHintWithPriority(SDL_HINT_FRAMEBUFFER_ACCELERATION, has_plain_framebuffer(sdl) ? "0" : kSystemRenderer,
                          SDL_HINT_OVERRIDE);
}

Canvas Framebuffer::make_own_canvas(Size size) try {
  own_pixels_.resize(size_t{1} * size.width * size.height);
  return own_canvas_ = {own_pixels_.data(), size.width, {0, 0, size.width, size.height}};
} catch (const std::bad_alloc&) {
  return {};
}

Canvas Framebuffer::canvas() {
  if (Size size; direct_) return sdl_.GL_GetDrawableSize(window_, &size.width, &size.height), make_own_canvas(size);
  const SDL_Surface* pixels = surface_ = sdl_.GetWindowSurface(window_);
  if (!pixels) return {};
  if (pixels->format->format != SDL_PIXELFORMAT_RGB888) return make_own_canvas({pixels->w, pixels->h});
  return {static_cast<uint32_t*>(pixels->pixels), pixels->pitch / 4, {0, 0, pixels->w, pixels->h}};
}

void Framebuffer::show(const Canvas& changed) {
  if (changed.clip.empty()) return;
  if (direct_) {
    // A buffer on a surface that has no role yet is a protocol error.
    if (!(sdl_.GetWindowFlags(window_) & SDL_WINDOW_HIDDEN)) direct_->show(own_canvas_);
    return;
  }
  const SDL_Surface* pixels = surface_;
  const SDL_Rect area = {changed.clip.x0, changed.clip.y0, changed.clip.width(), changed.clip.height()};
  if (changed.pixels != pixels->pixels) {
    auto* to = static_cast<uint8_t*>(pixels->pixels) + area.y * pixels->pitch + area.x * pixels->format->BytesPerPixel;
    sdl_.ConvertPixels(area.w, area.h, SDL_PIXELFORMAT_RGB888, changed.row(area.y) + area.x,
                       static_cast<int>(4 * changed.pitch), pixels->format->format, to, pixels->pitch);
  }
  sdl_.UpdateWindowSurfaceRects(window_, &area, 1);
}

}  // namespace pinhole::platform
