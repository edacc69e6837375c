// The way from a picture in memory to an SDL2 program's window, at the window's full resolution.
#pragma once

#include <optional>

#include "platform/sdl/drawable.h"

namespace pinhole::platform {

class Output {
 public:
  explicit Output(SDL_Window* window);

  // In pixels, which on a high-DPI display outnumber the window's points. Empty on failure.
  std::optional<SDL_Point> size() const;

  void show(const Drawable& drawable);

 private:
  void show_by_renderer(const Drawable& drawable);

  SDL_Window* window_;
  // For a high-DPI window alone: SDL's framebuffer has one pixel to a point.
  std::unique_ptr<SDL_Renderer, decltype(&SDL_DestroyRenderer)> renderer_ = {nullptr, SDL_DestroyRenderer};
  SDL_Texture* texture_ = nullptr;  // the renderer owns it
  SDL_Point texture_size_ = {};
};

}  // namespace pinhole::platform
