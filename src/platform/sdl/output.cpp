// Shows a picture through SDL's framebuffer, or where that would blur it, through SDL's renderer.
#include "platform/sdl/output.h"

#include "platform/sdl/video.h"

namespace pinhole::platform {

Output::Output(SDL_Window* window) : window_(window) {
  if (!(SDL_GetWindowFlags(window) & SDL_WINDOW_ALLOW_HIGHDPI) || has_plain_framebuffer()) return;
  SDL_RendererInfo driver;
  for (int index = 0; !renderer_ && SDL_GetRenderDriverInfo(index, &driver) == 0; ++index) {
    if (SDL_strcmp(driver.name, kSystemRenderer) == 0) renderer_.reset(SDL_CreateRenderer(window, index, 0));
  }
}

std::optional<SDL_Point> Output::size() const {
  if (SDL_Point size; renderer_) {
    return SDL_GetRendererOutputSize(renderer_.get(), &size.x, &size.y) == 0 ? std::optional(size) : std::nullopt;
  }
  const SDL_Surface* pixels = window_pixels(window_);
  return pixels ? std::optional(SDL_Point{pixels->w, pixels->h}) : std::nullopt;
}

void Output::show(const Drawable& drawable) {
  if (renderer_) return show_by_renderer(drawable);
  SDL_Surface* pixels = window_pixels(window_);
  if (!pixels) return;
  drawable.copy_front(pixels, 0, 0);
  SDL_UpdateWindowSurface(window_);
}

void Output::show_by_renderer(const Drawable& drawable) {
  if (texture_size_.x != drawable.width() || texture_size_.y != drawable.height()) {
    if (texture_) SDL_DestroyTexture(texture_);
    texture_size_ = {drawable.width(), drawable.height()};
    texture_ = SDL_CreateTexture(renderer_.get(), kWindowPixelFormat, SDL_TEXTUREACCESS_STREAMING, texture_size_.x,
                                 texture_size_.y);
  }
  PinholeImage front;
  if (!texture_ || !pinholeGetImage(drawable.surface(), GL_FRONT, &front)) return;
  SDL_UpdateTexture(texture_, nullptr, front.pixels, static_cast<int>(front.stride));
  SDL_RenderCopy(renderer_.get(), texture_, nullptr, nullptr);
  SDL_RenderPresent(renderer_.get());
}

}  // namespace pinhole::platform
