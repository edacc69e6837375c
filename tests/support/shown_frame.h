// A frame that is swapped by pinholeQueueSwap if it can be, and its picture at the moment when it is shown.
#pragma once

#include <atomic>
#include <functional>
#include <string_view>

#include "support/canvas.h"

class ShownFrame {
 public:
  explicit ShownFrame(const Canvas& canvas, bool may_queue = true) : height_(canvas.height) {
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
    const std::string_view bytes(static_cast<const char*>(self.image_.pixels), self.image_.stride * self.height_);
    self.hash_ = std::hash<std::string_view>()(bytes) | 1;
  }

  const int height_;
  PinholeImage image_ = {};
  std::atomic<size_t> hash_ = 0;
};
