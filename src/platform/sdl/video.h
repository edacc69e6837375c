// SDL's video driver, as a place to show pictures that are drawn in memory.
#pragma once

#include <SDL.h>

#include <chrono>

namespace pinhole::platform {

constexpr const char* kNoDisplay =
    "there is no display; to save a picture without one, set PINHOLE_FRAMES=1 PINHOLE_CAPTURE=out.png";

// Whether the running video driver puts windows where someone can see them.
bool has_display();

// Wayland and KMS have none. There SDL shows pixels through the system's OpenGL ES, which keeps clear of Pinhole.
bool has_plain_framebuffer();
constexpr const char* kSystemRenderer = "opengles2";

// The window's own pixels, for SDL_UpdateWindowSurface to show; null on failure. Good until the window changes size.
SDL_Surface* window_pixels(SDL_Window* window);

// Holds a window's frames to the refresh rate of its display, which SDL's plain framebuffer does not wait for.
class Pacer {
 public:
  void wait(SDL_Window* window, int refreshes = 1);

 private:
  std::chrono::steady_clock::time_point due_;
};

}  // namespace pinhole::platform
