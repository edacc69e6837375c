// An OSMesa context: a Pinhole context and surface, and the caller's memory that the picture goes to.
#pragma once

#include <GL/osmesa.h>
#include <GL/pinhole.h>

#include <cstdint>
#include <memory>
#include <vector>

#include "platform/pixels.h"

namespace pinhole::platform::osmesa {

// The caller's memory, as OSMesaMakeCurrent and OSMesaPixelStore describe it.
struct Buffer {
  void* pixels = nullptr;
  GLenum type = GL_UNSIGNED_BYTE;
  int width = 0, height = 0;
  int row_length = 0;
  bool y_up = true;

  bool operator==(const Buffer&) const = default;
};

class Context {
 public:
  // Null if the format is unknown or memory is short.
  static Context* create(GLenum format, int depth_bits, int stencil_bits, int accum_bits, const Context* share);
  static Context* current();
  ~Context();

  bool make_current(const Buffer& buffer);

  GLenum format() const { return format_; }
  const Buffer& buffer() const { return buffer_; }

  // A copy of the depth buffer with depth_bytes() a value, or null if there is none.
  void* read_depth();
  int depth_bytes() const { return depth_bytes_; }

 private:
  Context() = default;

  bool accepts(const Buffer& buffer) const;
  bool attach(const Buffer& buffer);
  bool forget_buffer();
  void read_wide_channels();

  // Calls `visit(byte, wide)` for each channel of a buffer with 16-bit or float channels, and its 8-bit stand-in.
  template <typename Visit>
  void for_each_wide_channel(Visit visit);

  GLenum format_ = OSMESA_RGBA;
  PinholeFormat layout_ = PINHOLE_RGBA;
  int depth_bytes_ = 0;
  PinholeContext* context_ = nullptr;
  PinholeSurface* surface_ = nullptr;
  Buffer buffer_;
  std::vector<uint8_t> narrow_;    // what is drawn on when the caller's channels are wider than a byte
  bool may_have_changed_ = false;  // the caller's channels, since `narrow_` was made from them
  std::vector<uint8_t> depth_;
};

}  // namespace pinhole::platform::osmesa
