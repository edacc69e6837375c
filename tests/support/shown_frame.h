// A frame that is swapped by pinholeQueueSwap if it can be, and its picture at the moment when it is shown.
#pragma once

#include <atomic>
#include <span>

#include "support/canvas.h"

class ShownFrame {
 public:
  explicit ShownFrame(const Canvas& canvas, bool may_queue = true) : pixel_count_(canvas.width * canvas.height) {
    if (may_queue && pinholeQueueSwap(canvas.surface, &image_, show, this)) return;
    pinholeSwapBuffers(canvas.surface);
    pinholeGetImage(canvas.surface, GL_FRONT, &image_);
    show(this);
  }

  // 0 until it has been shown.
  size_t hash() const { return hash_; }

 private:
  static void show(void* user) {
    auto& self = *static_cast<ShownFrame*>(user);
    // The fourth byte is left out, since it means nothing in a surface that has no alpha.
    size_t hash = 0;
    for (const uint32_t pixel : std::span(static_cast<const uint32_t*>(self.image_.pixels), self.pixel_count_))
      hash = hash * 1000003 + (pixel & 0xFFFFFF);
    self.hash_ = 2 * hash + 1;
  }

  const int pixel_count_;
  PinholeImage image_ = {};
  std::atomic<size_t> hash_ = 0;
};
