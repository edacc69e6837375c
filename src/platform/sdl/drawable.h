// A Pinhole surface whose colour buffers are laid out as a window's pixels are, so that showing them converts nothing.
#pragma once

#include <GL/pinhole.h>
#include <SDL.h>

#include <memory>
#include <span>

namespace pinhole::platform {

constexpr Uint32 kWindowPixelFormat = SDL_PIXELFORMAT_RGB888;  // PINHOLE_BGRA, with alpha unused

using OwnedSdlSurface = std::unique_ptr<SDL_Surface, decltype(&SDL_FreeSurface)>;

class Drawable {
 public:
  // It has no pixels until it is resized. Check surface() for failure.
  explicit Drawable(const PinholeConfig& config) : config_(config), surface_(pinholeCreateSurface(&config, 0, 0)) {}
  ~Drawable() { pinholeDestroySurface(surface_); }
  Drawable(const Drawable&) = delete;
  Drawable& operator=(const Drawable&) = delete;

  PinholeSurface* surface() const { return surface_; }
  const PinholeConfig& config() const { return config_; }
  int width() const { return width_; }
  int height() const { return height_; }

  // Each side is held between 1 and PINHOLE_MAX_SIZE. Without the memory, it is left with no pixels.
  bool resize(int width, int height);

  // Copies the front buffer to (x, y) of `target`, within its clip rectangle. `palette` is for colour indices.
  void copy_front(SDL_Surface* target, int x, int y, std::span<const SDL_Color> palette = {}) const;

 private:
  bool attach(GLenum buffer);

  PinholeConfig config_;
  PinholeSurface* surface_;
  int width_ = 0, height_ = 0;
};

// Whether the current context's GL_EXTENSIONS has this whole name.
bool has_extension(const char* name);

}  // namespace pinhole::platform
