// The way from a picture in memory to an SDL2 program's window, at the window's full resolution.
#pragma once

#include <mutex>
#include <optional>

#include "platform/present/sdl_video.h"

namespace pinhole::platform {

// One thread may draw while another takes the events and asks for the size.
class Output {
 public:
  explicit Output(SDL_Window* window);
  ~Output() { SDL_DelEventWatch(watch_size, this); }
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  // In pixels, which on a high-DPI display outnumber the window's points. Empty on failure.
  std::optional<Size> size();

  void show(const ToolkitWindow& drawable);

  // Gives back all that it has of SDL's, until it is next used.
  void release();

 private:
  void acquire();
  static int SDLCALL watch_size(void* self, SDL_Event* event);
  void show_by_renderer(const ToolkitWindow& drawable);

  SDL_Window* const window_;
  const Uint32 window_id_;
  std::recursive_mutex mutex_;  // guards the rest, and SDL's framebuffer
  std::optional<Framebuffer> framebuffer_;
  // For a high-DPI window alone: SDL's framebuffer has one pixel to a point.
  std::unique_ptr<SDL_Renderer, decltype(&SDL_DestroyRenderer)> renderer_ = {nullptr, SDL_DestroyRenderer};
  SDL_Texture* texture_ = nullptr;  // the renderer owns it
  Size texture_size_;
};

}  // namespace pinhole::platform
