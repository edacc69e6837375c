// One image of a texture, or the storage of a renderbuffer.
#pragma once

#include <vector>

#include "format/client_image.h"
#include "gl/texture/internal_format.h"
#include "raster/buffer.h"

namespace pinhole::gl {

// Copies see the same pixels and blocks.
struct StoredImage {
  InternalFormat format;
  format::Extent size = {0, 0, 0};  // with the border; a renderbuffer's depth is its number of samples
  int border = 0;
  format::Image pixels;                          // none if the size is empty, or for a proxy
  std::shared_ptr<std::vector<uint8_t>> blocks;  // of a compressed format; `pixels` is what they decode to
  // A renderbuffer or a flat depth texture has tiles, and then `pixels` may be out of date.
  std::shared_ptr<raster::Tiles> tiles, stencil_tiles;
  std::shared_ptr<FenceSet> writers;
  format::Image uncompressed;  // of a compressed level that was generated; the next level is made from this

  // Its colours or depths, and its stencil values.
  raster::Buffer buffer() const {
    return {pixels, tiles, holds_depth(format.content) ? format.depth_format().bits : ~0u, writers};
  }
  raster::Buffer stencil() const;
  raster::Buffer part(format::Content content) const { return holds_stencil(content) ? stencil() : buffer(); }
  // A float depth leaves no room in its word, so the stencil values then have further layers, after those of `pixels`.
  int plane_count() const { return format.name == GL_DEPTH32F_STENCIL8 ? 2 : 1; }
  // `pixels`, of which this area can be read and written until the next drawing.
  const format::Image& detiled(math::Rect area) const;
  const format::Image& detiled() const { return detiled(pixels.bounds()); }

  bool is_defined() const { return format.base != GL_NONE; }
  // Whether there is anything inside the border, which the first `dimensions` axes have.
  bool has_texels(int dimensions) const;
  bool fits_in_memory() const;
  size_t pixel_bytes() const { return pixels.layer_stride * pixels.layers * plane_count(); }
  // What a scene that samples it keeps alive.
  size_t byte_count() const;
  size_t block_bytes() const { return format.s3tc ? compressed_size(*format.s3tc, size.width, size.height) : 0; }

  // The same format and size with memory of its own. A blank image is zeros, which its owner is to overwrite or
  // `clear`.
  StoredImage blank() const;
  StoredImage blank_renderbuffer() const;
  StoredImage clone() const;

  // Makes a blank image what its format would store for transparent black.
  void clear() const;

  // For a compressed format, makes the blocks of this area from the pixels, and the pixels what they decode to.
  void compress(math::Rect area) const;
};

}  // namespace pinhole::gl
