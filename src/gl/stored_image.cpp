#include "gl/stored_image.h"

#include <cstring>

#include "gl/error.h"
#include "gl/limits.h"

namespace pinhole::gl {

bool StoredImage::has_texels(int dimensions) const {
  const int sizes[] = {size.width, size.height, size.depth};
  return *std::min_element(sizes, sizes + dimensions) > 2 * border;
}

bool StoredImage::fits_in_memory() const { return 1.0 * size.width * size.height * size.depth <= kImagePixels; }

StoredImage StoredImage::blank() const {
  StoredImage image = {format, size, border};
  if (size.empty()) return image;
  if (!fits_in_memory()) fail(GL_OUT_OF_MEMORY, "an image can have at most 2^28 pixels");
  image.pixels = size.depth == 1 ? format::Image::with_apron(size.width, size.height, format.channels)
                                 : format::Image::allocate(size.width, size.height, size.depth, format.channels);
  if (format.s3tc) image.blocks = std::make_shared<std::vector<uint8_t>>(block_bytes());
  return image;
}

StoredImage StoredImage::clone() const {
  StoredImage image = blank();
  if (pixels) std::memcpy(image.pixels.origin, pixels.origin, pixel_bytes());
  if (blocks) *image.blocks = *blocks;
  return image;
}

void StoredImage::clear() const {
  if (blocks) return decode_s3tc(*format.s3tc, blocks->data(), pixels, pixels.bounds());
  if (!has_alpha(format.channels))
    std::fill_n(pixels.words(0), pixel_bytes() / sizeof(format::Pixel), format::kAlphaBits);
}

void StoredImage::compress(math::Rect area) const {
  if (!blocks) return;
  encode_s3tc(*format.s3tc, pixels, blocks->data(), area);
  decode_s3tc(*format.s3tc, blocks->data(), pixels, area);
}

}  // namespace pinhole::gl
