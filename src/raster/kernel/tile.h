// The colour, depth and stencil tiles that one thread is drawing.
#pragma once

#include <span>

#include "raster/kernel/attachment_tile.h"
#include "raster/kernel/deferred_shading.h"
#include "raster/kernel/hi_z.h"

PINHOLE_BEGIN_KERNEL(raster)

using StencilTile = AttachmentTile<uint8_t>;

class DepthTile : public AttachmentTile<Pixel, HiZ> {
 public:
  // For a caller that will store only depths which pass this test.
  Pixel* write_if(Compare compare) {
    if (passes_greater(compare)) return write();
    read();
    summary_->note_nearer_depths();
    return write_keeping_summary();
  }

  // Does the depth test and write for a plane that covers the tile, if that needs no pixels. Returns whether all its
  // fragments pass, or nothing if they must be tested one by one.
  std::optional<bool> test_whole(const DepthPlane& plane, const State& state);

  // Only after `read` or a write.
  void note_hidden(int blocks) { summary_->note_hidden(blocks); }
  // The part of `box` outside which `plane` is behind the stored depths.
  math::Rect visible_part(math::Rect box, const DepthPlane& plane) {
    return summary_ && summary_->is_worth_asking() ? summary_->visible_part(box, plane, view()) : box;
  }
};

// The colours of a tile are its buffers' pixels, with the deferred fragments drawn over them. So those fragments must
// be shaded before anything else writes to the pixels, and they are dropped if the pixels are replaced.
class ColorTile {
 public:
  DeferredShading deferred;

  void open(const Target& target, int column, int row);
  void close(const Target& target);

  Pixel* write(int buffer) {
    PINHOLE_ASSERT(deferred.empty());
    return buffers_[buffer].write();
  }
  // For a caller that will go on to write every sample.
  void discard();
  // Takes the colours of an image that has the tile's size, unless a buffer is not within the target.
  bool replace(const Buffer& source);
  // False if the deferred fragments must be shaded first.
  bool clear(math::Rect area, Clear::Value value);

 private:
  std::span<AttachmentTile<Pixel>> buffers() { return {buffers_, count_}; }

  AttachmentTile<Pixel> buffers_[kMaxColorTargets];
  size_t count_;
};

class Tile {
 public:
  Tile(const Target& target, int column, int row);
  // Stores what has changed. No deferred fragments may be left.
  void close();

  const Target& target() const { return target_; }
  const math::Rect& area() const { return area_; }
  // From window coordinates to those that start at the tile's first pixel.
  math::Rect local(math::Rect box) const { return box.moved(-area_.x0, -area_.y0); }

  // Each may be used only if the target has such a buffer.
  ColorTile color;
  DepthTile depth;
  StencilTile stencil;

 private:
  const Target& target_;
  const math::Rect area_;
};

PINHOLE_END_KERNEL
