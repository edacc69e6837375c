// Finds the pixels of an image in a program's memory (OpenGL 1.5 section 3.6.4, "Unpacking").
#pragma once

#include <cstddef>

#include "format/client_format.h"

namespace pinhole::format {

// What glPixelStore sets (tables 3.1 and 4.5). No number is negative, and `alignment` is 1, 2, 4 or 8.
struct Packing {
  bool swap_bytes = false, lsb_first = false;
  GLint row_length = 0, image_height = 0, skip_pixels = 0, skip_rows = 0, skip_images = 0, alignment = 4;
};

struct Extent {
  int width = 1, height = 1, depth = 1;

  bool empty() const { return width <= 0 || height <= 0 || depth <= 0; }
  bool operator==(const Extent&) const = default;
};

// Pixels that follow one another in memory: what format/conversion.h reads and writes.
struct ClientRow {
  const ClientFormat& format;
  uint8_t* bytes;
  int first_bit;  // of a bitmap
  bool swap_bytes, lsb_first;

  ClientRow from(int x) const {
    const size_t bit = first_bit + static_cast<size_t>(x) * format.pixel_bits;
    return {format, bytes + bit / 8, static_cast<int>(bit % 8), swap_bytes, lsb_first};
  }
};

class ClientImage {
 public:
  static constexpr size_t kTooLarge = PTRDIFF_MAX;

  // `format` has no error. Only a volume heeds `image_height` and `skip_images`.
  ClientImage(const ClientFormat& format, const Packing& packing, Extent size, bool volume = false);

  const ClientFormat& format() const { return format_; }
  Extent size() const { return size_; }

  // From the program's pointer to the end of the last pixel, or kTooLarge.
  size_t byte_count() const { return byte_count_; }

  size_t row_stride() const { return row_stride_; }
  // If so, they must be written in order.
  bool rows_overlap() const {
    return packing_.row_length && packing_.row_length < int64_t{packing_.skip_pixels} + size_.width;
  }

  // Gives the image the program's pointer, which `row` needs.
  void place_at(const void* pointer) { pointer_ = static_cast<uint8_t*>(const_cast<void*>(pointer)); }
  const void* pointer() const { return pointer_; }
  bool is_placed() const { return pointer_ != nullptr; }

  ClientRow row(int y, int z = 0) const {
    uint8_t* const start = pointer_ + first_row_ + z * image_stride_ + y * row_stride_;
    return ClientRow{format_, start, 0, packing_.swap_bytes, packing_.lsb_first}.from(packing_.skip_pixels);
  }

 private:
  ClientFormat format_;
  Packing packing_;
  Extent size_;
  size_t row_stride_ = 0, image_stride_ = 0, first_row_ = 0, byte_count_ = 0;
  uint8_t* pointer_ = nullptr;
};

}  // namespace pinhole::format
