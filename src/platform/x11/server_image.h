// Pixels on their way to an X server: in memory that the server shares if it can, and otherwise over the socket.
#pragma once

#include <cstdint>
#include <memory>

#include "platform/x11/connection.h"
#include "platform/x11/pixel_layout.h"

namespace pinhole::platform::x11 {

class Image {
 public:
  // Starts as zeros. Throws std::bad_alloc.
  Image(std::shared_ptr<Connection> connection, const PixelLayout& layout, Size size);
  ~Image();
  Image(const Image&) = delete;
  Image& operator=(const Image&) = delete;

  Size size() const { return size_; }

  // The memory stays mapped for as long as anyone holds it.
  const std::shared_ptr<uint8_t>& memory() const { return memory_; }

  bool is_shared() const { return segment_ != XCB_NONE; }

  // Sends the image to the top left corner of a drawable, without waiting for the server. It goes `through` a second
  // connection if there is one, and must then be shared.
  void put(xcb_drawable_t drawable, xcb_gcontext_t gc, std::shared_ptr<SecondConnection> through = nullptr);

  // Returns once the server has read what was put, so that the memory may change.
  void wait_until_read();

  // Whether the server refused the last put that has been waited for, as it does if the drawable is gone.
  bool was_refused() const { return refused_; }

 private:
  xcb_connection_t* sender() const { return through_ ? through_->xcb() : connection_->xcb(); }
  void forget_last_put();
  bool map_shared(size_t bytes);
  bool map(size_t bytes, int flags, int file);

  std::shared_ptr<Connection> connection_;
  Size size_;
  int depth_;
  size_t stride_;
  std::shared_ptr<uint8_t> memory_;
  uint32_t segment_ = XCB_NONE;
  std::shared_ptr<SecondConnection> through_;          // for the last put
  std::optional<xcb_get_input_focus_cookie_t> fence_;  // a request that the server answers after the put
  std::optional<xcb_void_cookie_t> last_put_;
  bool refused_ = false;
};

}  // namespace pinhole::platform::x11
