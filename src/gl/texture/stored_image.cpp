#include "gl/texture/stored_image.h"

#include <cstring>

#include "base/limits.h"
#include "gl/error.h"

namespace pinhole::gl {
namespace {

void require_room(const StoredImage& image) {
  if (!image.fits_in_memory()) fail(GL_OUT_OF_MEMORY, "an image can have at most 2^28 pixels");
}

}  // namespace

bool StoredImage::has_texels(int dimensions) const {
  const int sizes[] = {size.width, size.height, size.depth};
  return *std::min_element(sizes, sizes + dimensions) > 2 * border;
}

bool StoredImage::fits_in_memory() const { return 1.0 * size.width * size.height * size.depth <= kImagePixels; }

StoredImage StoredImage::blank() const {
  StoredImage image = {format, size, border};
  if (size.empty()) return image;
  require_room(*this);
  image.pixels = format::Image::with_padding(size.width, size.height, size.depth, format.channels);
  if (format.s3tc) image.blocks = std::make_shared<std::vector<uint8_t>>(block_bytes());
  if (holds_depth(format.content) && size.depth == 1 && size.height > 1 && !border)
    image.tiles = std::make_shared<raster::Tiles>(image.pixels);
  return image;
}

StoredImage StoredImage::blank_renderbuffer() const {
  if (size.empty()) return {format, size};
  require_room(*this);
  const auto [image, tiles] =
      raster::Buffer::in_tiles(format::Image::allocate(size.width, size.height, size.depth, format.channels));
  return {format, size, 0, image, nullptr, tiles};
}

StoredImage StoredImage::clone() const {
  StoredImage image = blank();
  if (pixels) std::memcpy(image.pixels.origin, buffer().detiled().origin, pixel_bytes());
  if (blocks) *image.blocks = *blocks;
  return image;
}

void StoredImage::clear() const {
  if (!pixels) return;
  if (blocks) return decode_s3tc(*format.s3tc, blocks->data(), pixels, pixels.bounds());
  if (tiles) std::ranges::fill(tiles->statuses, raster::TileStatus::cleared_to(0));
  if (!has_alpha(format.channels))
    std::fill_n(pixels.words(0), pixel_bytes() / sizeof(format::Pixel), format::kAlphaBits);
}

void StoredImage::compress(math::Rect area) const {
  if (!blocks) return;
  encode_s3tc(*format.s3tc, pixels, blocks->data(), area);
  decode_s3tc(*format.s3tc, blocks->data(), pixels, area);
}

}  // namespace pinhole::gl
