// The way from a picture in memory to an SDL2 program's window, at the window's full resolution.
#pragma once

#include <optional>

#include "platform/present/sdl_video.h"

namespace pinhole::platform {

class Output {
 public:
  explicit Output(SDL_Window* window);

  // In pixels, which on a high-DPI display outnumber the window's points. Empty on failure.
  std::optional<Size> size();

  void show(const ToolkitWindow& drawable);

 private:
  void show_by_renderer(const ToolkitWindow& drawable);

  Framebuffer framebuffer_;
  // For a high-DPI window alone: SDL's framebuffer has one pixel to a point.
  std::unique_ptr<SDL_Renderer, decltype(&SDL_DestroyRenderer)> renderer_ = {nullptr, SDL_DestroyRenderer};
  SDL_Texture* texture_ = nullptr;  // the renderer owns it
  Size texture_size_;
};

}  // namespace pinhole::platform
