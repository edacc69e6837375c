// The colour, depth and stencil tiles that one thread is drawing.
#pragma once

#include <span>

#include "raster/kernel/deferred_shading.h"
#include "raster/kernel/depth_tile.h"

PINHOLE_BEGIN_KERNEL(raster)

// The colours of a tile are its buffers' pixels, with the deferred fragments drawn over them. So those fragments must
// be shaded before anything else writes to the pixels, and they are dropped if the pixels are replaced.
class ColorTile {
 public:
  DeferredShading deferred;

  ColorTile(const Target& target, int column, int row) : buffers_(storage_, target.color_count) {
    for (int i = 0; i < target.color_count; ++i) buffers_[i].open(target.color[i], target, column, row);
  }
  void close(const Target& target) {
    PINHOLE_ASSERT(deferred.empty());
    for (int i = 0; i < target.color_count; ++i) buffers_[i].close(target.resolved[i]);
  }

  Pixel* write(int buffer) {
    PINHOLE_ASSERT(deferred.empty());
    return buffers_[buffer].write();
  }

  // For a caller that will go on to write every sample.
  void discard() {
    deferred.drop();
    for (AttachmentTile<Pixel>& buffer : buffers_) buffer.overwrite();
  }

  // Takes the colours of an image that has the tile's size. Returns false if a buffer is not within the target.
  bool replace(const Buffer& source) {
    if (!std::ranges::all_of(buffers_, &AttachmentTile<Pixel>::is_within_target)) return false;
    deferred.drop();
    for (auto& buffer : buffers_) expand({&source, source.image.bounds(), buffer.overwrite(), InImage()});
    return true;
  }

  // Returns false, and clears nothing, if the deferred fragments must be shaded first.
  bool try_clear(math::Rect area, Clear::Value value) {
    if (std::ranges::all_of(buffers_, [&](auto& buffer) { return buffer.is_replaced_by(area, value); }))
      deferred.drop();
    if (value.mask && !deferred.empty()) return false;
    for (AttachmentTile<Pixel>& buffer : buffers_) buffer.clear(area, value);
    return true;
  }

 private:
  AttachmentTile<Pixel> storage_[kMaxColorTargets];
  const std::span<AttachmentTile<Pixel>> buffers_;
};

struct Tile {
  const Target& target;
  const math::Rect area;  // in window coordinates
  // Each of these may be used only if the target has such a buffer.
  ColorTile color;
  DepthTile depth;
  AttachmentTile<uint8_t> stencil;

  Tile(const Target& target, int column, int row)
      : target(target), area(tile_area(column, row) & target.bounds()), color(target, column, row) {
    if (target.depth) depth.open(target.depth, target, column, row);
    if (target.stencil) stencil.open(target.stencil, target, column, row);
  }
  void close() { color.close(target), depth.close(), stencil.close(); }

  // From window coordinates to those that start at the tile's first pixel.
  math::Rect local(math::Rect box) const { return box.moved(-area.x0, -area.y0); }
};

PINHOLE_END_KERNEL
