// Gives a surface its memory, and copies its picture out.
#include "platform/sdl/drawable.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>

namespace pinhole::platform {

bool Drawable::resize(int width, int height) {
  width = std::clamp(width, 1, PINHOLE_MAX_SIZE);
  height = std::clamp(height, 1, PINHOLE_MAX_SIZE);
  if (width == width_ && height == height_) return true;
  width_ = width;
  height_ = height;
  if (pinholeResizeSurface(surface_, width, height) && attach(GL_FRONT) &&
      (!config_.double_buffer || attach(GL_BACK))) {
    return true;
  }
  width_ = height_ = 0;
  pinholeResizeSurface(surface_, 0, 0);
  return false;
}

bool Drawable::attach(GLenum buffer) {
  const ptrdiff_t stride = config_.color_index ? width_ : 4 * width_;
  const PinholeImage image = {std::calloc(height_, stride), stride, config_.color_index ? PINHOLE_INDEX : PINHOLE_BGRA,
                              GL_TRUE};
  if (image.pixels && pinholeAttachImage(surface_, buffer, &image, std::free, image.pixels)) return true;
  std::free(image.pixels);
  return false;
}

void Drawable::copy_front(SDL_Surface* target, int x, int y, std::span<const SDL_Color> palette) const {
  PinholeImage image;
  if (width_ == 0 || !pinholeGetImage(surface_, GL_FRONT, &image)) return;
  const Uint32 format = config_.color_index ? Uint32{SDL_PIXELFORMAT_INDEX8} : kWindowPixelFormat;
  const OwnedSdlSurface front(
      SDL_CreateRGBSurfaceWithFormatFrom(image.pixels, width_, height_, 0, static_cast<int>(image.stride), format),
      SDL_FreeSurface);
  if (!front) return;
  if (config_.color_index) {
    SDL_SetPaletteColors(front->format->palette, palette.data(), 0, static_cast<int>(palette.size()));
  }
  SDL_Rect place = {x, y, width_, height_};
  SDL_BlitSurface(front.get(), nullptr, target, &place);
}

bool has_extension(const char* name) {
  if (!name || !*name || std::strchr(name, ' ')) return false;
  const auto* all = reinterpret_cast<const char*>(glGetString(GL_EXTENSIONS));
  const size_t length = std::strlen(name);
  for (const char* at = all; at && (at = std::strstr(at, name)); at += length) {
    if ((at == all || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0')) return true;
  }
  return false;
}

}  // namespace pinhole::platform
