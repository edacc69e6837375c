// Finding one's way about a PinholeImage.
#pragma once

#include <GL/pinhole.h>

#include <cstdint>

namespace pinhole::platform {

constexpr int bytes_per_pixel(PinholeFormat format) {
  switch (format) {
    case PINHOLE_INDEX: return 1;
    case PINHOLE_RGB_565: return 2;
    case PINHOLE_RGB:
    case PINHOLE_BGR: return 3;
    default: return 4;
  }
}

// An image with its size.
struct Pixels {
  PinholeImage image = {};
  int width = 0, height = 0;

  // A buffer of a surface, or no pixels if it has no such buffer.
  static Pixels of(PinholeSurface* surface, GLenum buffer) {
    Pixels pixels;
    if (pinholeGetImage(surface, buffer, &pixels.image)) pinholeGetSurfaceSize(surface, &pixels.width, &pixels.height);
    return pixels;
  }

  bool empty() const { return width <= 0 || height <= 0; }
  ptrdiff_t row_bytes() const { return ptrdiff_t{width} * bytes_per_pixel(image.format); }

  // Row 0 is the bottom one, as in OpenGL.
  uint8_t* row(int y) const {
    const ptrdiff_t stride = image.stride ? image.stride : row_bytes();
    return static_cast<uint8_t*>(image.pixels) + (image.top_down ? height - 1 - y : y) * stride;
  }
};

}  // namespace pinhole::platform
