// Pixels laid out as a window's usually are, and the few things that are drawn on them without OpenGL.
#pragma once

#include <GL/pinhole.h>

#include <algorithm>
#include <cstdint>

#include "math/rect.h"

namespace pinhole::platform {

struct Canvas {
  uint32_t* pixels = nullptr;  // 0xRRGGBB, from the top left; the high byte is unused
  ptrdiff_t pitch = 0;         // in pixels
  math::Rect clip;             // all that may be touched

  uint32_t* row(int y) const { return pixels + y * pitch; }
  Canvas within(math::Rect area) const { return {pixels, pitch, clip & area}; }
  PinholeImage image() const { return {pixels, 4 * pitch, PINHOLE_BGRA, GL_TRUE}; }

  void fill(math::Rect area, uint32_t color) const {
    area = area & clip;
    for (int y = area.y0; !area.empty() && y < area.y1; ++y) std::fill(row(y) + area.x0, row(y) + area.x1, color);
  }
};

}  // namespace pinhole::platform
