#include "platform/present/memory_window.h"

#include <cstdlib>
#include <cstring>

namespace pinhole::platform {

bool MemoryWindow::resize(Size wanted) {
  wanted = Size{std::max(wanted.width, 1), std::max(wanted.height, 1)}.fitted();
  if (wanted == size()) return true;
  const bool has_memory = pinholeResizeSurface(surface(), wanted.width, wanted.height) && attach(GL_FRONT, wanted) &&
                          (!double_buffered() || attach(GL_BACK, wanted));
  if (!has_memory) pinholeResizeSurface(surface(), 0, 0);
  fetch_front();
  return has_memory;
}

bool MemoryWindow::attach(GLenum buffer, Size size) {
  const PinholeFormat format = buffers().color_index ? PINHOLE_INDEX : PINHOLE_BGRA;
  const PinholeImage image = {std::calloc(size.height, size.width * bytes_per_pixel(format)), 0, format, GL_TRUE};
  if (image.pixels && pinholeAttachImage(surface(), buffer, &image, std::free, image.pixels)) return true;
  std::free(image.pixels);
  return false;
}

void MemoryWindow::copy_front(const Canvas& target, int x, int y, std::span<const uint32_t> palette) const {
  const Pixels& front = front_;
  const math::Rect area = target.clip & math::Rect::from_size(x, y, front.width, front.height);
  for (int line = area.y0; !area.empty() && line < area.y1; ++line) {
    const uint8_t* from =
        front.row(front.height - 1 - (line - y)) + (area.x0 - x) * bytes_per_pixel(front.image.format);
    uint32_t* to = target.row(line) + area.x0;
    if (buffers().color_index) {
      std::transform(from, from + area.width(), to, [&](uint8_t index) { return palette[index]; });
    } else {
      std::memcpy(to, from, area.width() * sizeof *to);
    }
  }
}

}  // namespace pinhole::platform
