// Something that a GLX or EGL context draws on. By itself it is off screen: a pbuffer.
#pragma once

#include <GL/pinhole.h>

#include <algorithm>
#include <atomic>

#include "platform/attributes.h"

namespace pinhole::platform {

struct Size {
  int width = 0, height = 0;
  bool operator==(const Size&) const = default;

  // As much of it as a surface can have.
  Size fitted() const { return {std::min(width, PINHOLE_MAX_SIZE), std::min(height, PINHOLE_MAX_SIZE)}; }
};

class Drawable {
 public:
  enum class Kind { kWindow, kPixmap, kPbuffer };

  // Throws std::bad_alloc.
  Drawable(Kind kind, int config_id, const PinholeConfig& buffers, Size size);
  virtual ~Drawable();
  Drawable(const Drawable&) = delete;
  Drawable& operator=(const Drawable&) = delete;

  Kind kind() const { return kind_; }
  int config_id() const { return config_id_; }
  bool double_buffered() const { return double_buffered_; }
  PinholeSurface* surface() const { return surface_; }
  Size size() const;

  // Ends a frame. The caller holds no lock, since a capture may end the process here.
  virtual void swap();

  // Takes on a size that the window system has announced, without asking it.
  virtual void notice_size() {}

  // Asks the window system for the size. False if the native drawable is gone.
  virtual bool fetch_size() { return true; }

  // Waits for the window system's own drawing, and takes in its result and the size.
  virtual void wait_for_native() {}

  // Refreshes between swaps. Until it is set, a window follows its display's rate, if that has one.
  static constexpr int kUnsetInterval = -1;
  static constexpr int kMaxInterval = 1000;
  std::atomic<int> swap_interval = kUnsetInterval;
  int reported_interval() const { return swap_interval == kUnsetInterval ? 1 : swap_interval.load(); }

  std::atomic<int> bindings = 0;  // how often it is current, for drawing or reading, on any thread
  Attributes attributes;          // what the program set and may ask for again; guarded by the API's lock

 private:
  Kind kind_;
  int config_id_;
  bool double_buffered_;
  PinholeSurface* surface_;
};

}  // namespace pinhole::platform
