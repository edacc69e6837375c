#include "gl/texture/stored_image.h"

#include <cstring>

#include "base/limits.h"
#include "gl/error.h"

namespace pinhole::gl {
namespace {

void require_room(const StoredImage& image) {
  if (!image.fits_in_memory()) fail(GL_OUT_OF_MEMORY, "an image can have at most 2^28 pixels");
}

void add_tiles(StoredImage& image, raster::TileContent content) {
  if (image.format.content != format::Content::Stencil)
    image.tiles = std::make_shared<raster::Tiles>(image.pixels, image.buffer().bits, content);
  if (holds_stencil(image.format.content))
    image.stencil_tiles = std::make_shared<raster::Tiles>(image.pixels, format::kStencilBits, content);
}

}  // namespace

raster::Buffer StoredImage::stencil() const {
  raster::Buffer buffer = {pixels, stencil_tiles, format::kStencilBits, writers};
  if (pixels) buffer.image.origin = pixels.address(0, 0, (plane_count() - 1) * size.depth);
  return buffer;
}

const format::Image& StoredImage::detiled(math::Rect area) const {
  buffer().detiled(area);
  stencil().detiled(area);
  return pixels;
}

bool StoredImage::has_texels(int dimensions) const {
  const int sizes[] = {size.width, size.height, size.depth};
  return *std::min_element(sizes, sizes + dimensions) > 2 * border;
}

bool StoredImage::fits_in_memory() const { return 1.0 * size.width * size.height * size.depth <= kImagePixels; }

size_t StoredImage::byte_count() const {
  constexpr size_t kBookkeeping = 512;  // its owner, its fences, and the padding and alignment before its first row
  return pixels ? pixel_bytes() + 2 * pixels.stride + (tiles ? tiles->byte_count() : 0) + kBookkeeping : 0;
}

StoredImage StoredImage::blank() const {
  StoredImage image = {format, size, border};
  if (size.empty()) return image;
  require_room(*this);
  image.pixels = format::Image::with_padding(size.width, size.height, size.depth * plane_count(), format.channels);
  image.pixels.layers = size.depth;
  image.writers = std::make_shared<FenceSet>();
  if (format.s3tc) image.blocks = std::make_shared<std::vector<uint8_t>>(block_bytes());
  if (holds_depth(format.content) && size.depth == 1 && size.height > 1 && !border) add_tiles(image, raster::InImage());
  return image;
}

StoredImage StoredImage::blank_renderbuffer() const {
  if (size.empty()) return {format, size};
  require_room(*this);
  StoredImage image = {format, size};
  image.pixels = format::Image::allocate(size.width, size.height, size.depth * plane_count(), format.channels);
  image.pixels.layers = size.depth;
  image.writers = std::make_shared<FenceSet>();
  add_tiles(image, raster::Solid{0});
  return image;
}

StoredImage StoredImage::clone() const {
  StoredImage image = blank();
  if (pixels) std::memcpy(image.pixels.origin, detiled().origin, pixel_bytes());
  if (blocks) *image.blocks = *blocks;
  image.uncompressed = uncompressed;  // no scene reads it
  return image;
}

void StoredImage::clear() const {
  if (!pixels) return;
  if (blocks) return decode_s3tc(*format.s3tc, blocks->data(), pixels, pixels.bounds());
  for (raster::Tiles* const each : {tiles.get(), stencil_tiles.get()}) {
    if (each) std::ranges::fill(each->contents, raster::Solid{0});
  }
  if (!has_alpha(format.channels))
    std::fill_n(pixels.words(0), pixel_bytes() / sizeof(format::Pixel), format::kAlphaBits);
}

void StoredImage::compress(math::Rect area) const {
  if (!blocks) return;
  encode_s3tc(*format.s3tc, pixels, blocks->data(), area);
  decode_s3tc(*format.s3tc, blocks->data(), pixels, area);
}

}  // namespace pinhole::gl
