#include "format/client_image.h"

#include <algorithm>

namespace pinhole::format {
namespace {

// start + count * step, stopping at kTooLarge.
size_t advance(size_t start, size_t count, size_t step) {
  size_t end = 0;
  if (__builtin_mul_overflow(count, step, &end) || __builtin_add_overflow(end, start, &end)) end = SIZE_MAX;
  return std::min(end, ClientImage::kTooLarge);
}

}  // namespace

ClientImage::ClientImage(const ClientFormat& format, const Packing& packing, Extent size, bool volume)
    : format_(format), packing_(packing), size_(size) {
  if (size.empty()) return;
  const auto bytes_of = [&](size_t pixels) { return (pixels * format.pixel_bits + 7) / 8; };
  const size_t alignment = packing.alignment;
  row_stride_ = (bytes_of(packing.row_length ? packing.row_length : size.width) + alignment - 1) & -alignment;
  if (volume) image_stride_ = advance(0, packing.image_height ? packing.image_height : size.height, row_stride_);
  first_row_ = advance(advance(0, packing.skip_images, image_stride_), packing.skip_rows, row_stride_);

  const size_t last_row = advance(advance(first_row_, size.depth - 1, image_stride_), size.height - 1, row_stride_);
  byte_count_ = advance(last_row, 1, bytes_of(static_cast<size_t>(packing.skip_pixels) + size.width));
}

}  // namespace pinhole::format
