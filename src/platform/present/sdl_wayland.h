// SDL has no plain framebuffer on Wayland, so Pinhole shows its pictures there itself.
#pragma once

#include "platform/present/canvas.h"
#include "platform/present/drawable.h"
#include "platform/present/sdl_functions.h"

namespace pinhole::platform {

class DirectOutput {
 public:
  // Null on another window system, and in a build without Wayland.
  static std::unique_ptr<DirectOutput> of(const Sdl& sdl, SDL_Window* window);

  virtual ~DirectOutput() = default;
  virtual void show(const Canvas& whole) = 0;
};

}  // namespace pinhole::platform
