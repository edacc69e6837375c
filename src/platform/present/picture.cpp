// Writes each format of capture file.
#include "platform/present/picture.h"

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "os/settings.h"

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace pinhole::platform {

// Windows are BGRA, and a pbuffer is RGBA.
Picture::Picture(const Pixels& frame) : Picture(frame.width, frame.height) {
  const int red = frame.image.format == PINHOLE_BGRA ? 2 : 0;
  uint8_t* to = rgb_.data();
  for (int y = height_ - 1; y >= 0; --y) {
    for (const uint8_t *from = frame.row(y), *end = from + frame.row_bytes(); from < end; from += 4) {
      for (const int channel : {red, 1, 2 - red}) *to++ = from[channel];
    }
  }
}

const char* Picture::save(const std::string& path) {
  constexpr int kJpegQuality = 95;  // above 90, colour keeps its full resolution
  const Setting ending(std::strrchr(path.c_str(), '.'));
  const bool is_jpeg = ending.is(".jpg") || ending.is(".jpeg");
  if (!is_jpeg && !ending.is(".bmp") && !ending.is(".ppm")) return save_png(path);

  std::FILE* file = std::fopen(path.c_str(), "wbe");
  if (!file) return std::strerror(errno);
  const auto write = [](void* to, void* bytes, int size) { std::fwrite(bytes, 1, size, static_cast<std::FILE*>(to)); };
  if (is_jpeg) {
    stbi_write_jpg_to_func(write, file, width_, height_, 3, rgb_.data(), kJpegQuality);
  } else if (ending.is(".bmp")) {
    stbi_write_bmp_to_func(write, file, width_, height_, 3, rgb_.data());
  } else {
    std::fprintf(file, "P6\n%d %d\n255\n", width_, height_);
    std::fwrite(rgb_.data(), 1, rgb_.size(), file);
  }
  const bool failed = std::ferror(file);
  return std::fclose(file) != 0 || failed ? std::strerror(errno) : nullptr;
}

const char* Picture::save_png(const std::string& path) {
  const PinholeConfig config = {};
  const PinholeImage image = {rgb_.data(), 0, PINHOLE_RGB, GL_TRUE};
  PinholeSurface* surface = pinholeCreateSurface(&config, width_, height_);
  const bool saved = surface && pinholeAttachImage(surface, GL_FRONT, &image, nullptr, nullptr) &&
                     pinholeSavePng(surface, GL_FRONT, path.c_str());
  pinholeDestroySurface(surface);
  return saved ? nullptr : pinholeGetFailure();
}

}  // namespace pinhole::platform
