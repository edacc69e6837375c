// Arguments that point to a program's memory, or into a pixel buffer object (ARB_pixel_buffer_object). Making one never
// fails: what is wrong with it is reported when a command uses it, which in a display list is later.
#pragma once

#include <memory>
#include <vector>

#include "gl/state/state.h"

namespace pinhole::gl {

struct Context;

class ClientBytes {
 public:
  ClientBytes() = default;
  ClientBytes(const PixelStore& store, const void* pointer, size_t count, size_t alignment = 1);
  explicit ClientBytes(std::vector<uint8_t> bytes);

  // Null if the program gave null.
  uint8_t* checked() const;
  bool can_be_read() const { return bytes_ != nullptr; }
  size_t size() const { return count_; }

  ClientBytes owned() const;

 private:
  uint8_t* bytes_ = nullptr;
  size_t count_ = 0;
  const char* fault_ = nullptr;
  std::shared_ptr<std::vector<uint8_t>> copy_;
};

class ClientPixels {
 public:
  ClientPixels(const PixelStore& store, format::Extent size, bool volume, GLenum format, GLenum type,
               const void* pointer);

  format::Extent size() const { return size_; }
  // Fails if the format and the type are wrong.
  const format::ClientFormat& format() const;
  // Fails for any fault. The image is placed unless it is empty or the program gave null.
  format::ClientImage image() const;

  // A copy with no gaps; of a bitmap, in the form that format::unpack_bits gives.
  ClientPixels owned() const;

 private:
  format::ClientFormat format_;
  format::Packing packing_;
  format::Extent size_;
  bool volume_;
  ClientBytes bytes_;
};

// These make the arguments of the command tables. What is too large for its command to accept is never read.
ClientPixels unpacked_rectangle(Context& context, GLsizei width, GLsizei height, GLenum format, GLenum type,
                                const void* pixels);
ClientPixels unpacked_texels(Context& context, int dimensions, GLsizei width, GLsizei height, GLsizei depth,
                             GLenum format, GLenum type, const void* pixels);
// Of a colour table or a filter, whose sides are at most `limit`.
ClientPixels unpacked_table(Context& context, int limit, GLsizei width, GLsizei height, GLenum format, GLenum type,
                            const void* pixels);
ClientBytes unpacked_blocks(Context& context, GLsizei size, const void* data);

}  // namespace pinhole::gl
