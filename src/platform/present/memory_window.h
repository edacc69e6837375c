// A window whose colour buffers are Pinhole's own memory, laid out as a Canvas is, so that showing them converts
// nothing.
#pragma once

#include <span>

#include "platform/pixels.h"
#include "platform/present/canvas.h"
#include "platform/present/drawable.h"

namespace pinhole::platform {

class MemoryWindow : public Drawable {
 public:
  // It has no pixels until it is resized. Throws std::bad_alloc.
  MemoryWindow(int config_id, const PinholeConfig& buffers) : Drawable(Kind::kWindow, config_id, buffers, {}) {}

  // Each side is held between 1 and PINHOLE_MAX_SIZE. Without the memory, it is left with no pixels.
  bool resize(Size size);

  // Finishes the drawing on the front buffer, and notes where its pixels are.
  void fetch_front() { front_ = Pixels::of(surface(), GL_FRONT); }

  // These two use those pixels and make no call of the core's, so they work even in an exit that has interrupted one.
  // The second copies them to (x, y) of `target`; `palette` is for colour indices.
  Size front_size() const { return {front_.width, front_.height}; }
  void copy_front(const Canvas& target, int x, int y, std::span<const uint32_t> palette = {}) const;

 private:
  bool attach(GLenum buffer, Size size);

  Pixels front_;
};

}  // namespace pinhole::platform
