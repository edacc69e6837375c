// Something that a context of GLX, EGL or a toolkit draws on. By itself it is off screen: a pbuffer.
#pragma once

#include <GL/pinhole.h>

#include <algorithm>
#include <atomic>
#include <memory>
#include <optional>

#include "platform/attributes.h"

namespace pinhole::platform {

struct Size {
  int width = 0, height = 0;
  bool operator==(const Size&) const = default;

  // As much of it as a surface can have.
  Size fitted() const { return {std::min(width, PINHOLE_MAX_SIZE), std::min(height, PINHOLE_MAX_SIZE)}; }
};

// For what was not made from one of GLX's or EGL's configs.
constexpr int kNoConfigId = 0;

class Drawable : public std::enable_shared_from_this<Drawable> {
 public:
  enum class Kind { kWindow, kPixmap, kPbuffer };

  // Throws std::bad_alloc.
  Drawable(Kind kind, int config_id, const PinholeConfig& buffers, Size size);
  virtual ~Drawable();
  Drawable(const Drawable&) = delete;
  Drawable& operator=(const Drawable&) = delete;

  Kind kind() const { return kind_; }
  int config_id() const { return config_id_; }
  const PinholeConfig& buffers() const { return buffers_; }
  bool double_buffered() const { return buffers_.double_buffer; }
  PinholeSurface* surface() const { return surface_; }
  Size size() const;

  // Ends a frame. The caller holds no lock, since a capture may end the process here.
  virtual void swap();

  // Its maker is done with it. It can still be drawn on for as long as it is current, but need not be seen.
  virtual void close() {}

  // Whether the last swap showed that the window, or the display's server, is gone.
  virtual bool is_lost() { return false; }

  // The size that the next frame will have; nothing if the native drawable is gone. Any thread may ask, so this leaves
  // the buffers alone: they follow in the surface's `check_size` callback, on the thread that draws.
  virtual std::optional<Size> native_size() { return size(); }

  // Waits for the window system's own drawing, and takes in its result.
  virtual void wait_for_native() {}

  // Waits until the window system has shown every frame that has been swapped, if it might not have.
  virtual void wait_until_shown() {}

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
  PinholeConfig buffers_;
  PinholeSurface* surface_;
};

// Swaps, after a glFlush if asked. It is the one place where a render loop can be cancelled.
void end_frame(Drawable& drawable, bool flushes);

}  // namespace pinhole::platform
