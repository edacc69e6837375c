// Tells real displays from invisible ones, finds a window's pixels, and paces frames.
#include "platform/sdl/video.h"

#include <algorithm>
#include <initializer_list>
#include <string_view>
#include <thread>

#include "platform/capture.h"

namespace pinhole::platform {
namespace {

constexpr int kUsualRefreshRate = 60;

bool driver_is(std::initializer_list<std::string_view> names) {
  const char* driver = SDL_GetCurrentVideoDriver();
  return driver && std::find(names.begin(), names.end(), driver) != names.end();
}

}  // namespace

bool has_display() { return SDL_GetCurrentVideoDriver() && !driver_is({"offscreen", "dummy", "evdev"}); }

bool has_plain_framebuffer() { return !driver_is({"wayland", "KMSDRM"}); }

SDL_Surface* window_pixels(SDL_Window* window) {
  // Left to choose, SDL shows these pixels through libGL.so.1, which may be Pinhole itself.
  [[maybe_unused]] static const bool chosen =
      SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, has_plain_framebuffer() ? "0" : kSystemRenderer);
  return SDL_GetWindowSurface(window);
}

void Pacer::wait(SDL_Window* window, int refreshes) {
  if (refreshes == 0 || capturing() || !vsync_allowed()) return;
  SDL_DisplayMode mode;
  const bool known = SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(window), &mode) == 0 && mode.refresh_rate > 0;
  const auto period =
      std::chrono::nanoseconds(std::chrono::seconds(refreshes)) / (known ? mode.refresh_rate : kUsualRefreshRate);
  const auto now = std::chrono::steady_clock::now();
  std::this_thread::sleep_until(due_);
  due_ = (now > due_ + period ? now : due_) + period;  // after a pause, do not rush to catch up
}

}  // namespace pinhole::platform
