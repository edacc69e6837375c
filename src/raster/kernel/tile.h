// A tile's pixels while it is being drawn: in the first-level cache, and in the order that the stages want.
#pragma once

#include <utility>

#include "raster/kernel/coarse_depth.h"
#include "raster/kernel/tile_transfer.h"
#include "raster/primitive_list.h"
#include "raster/render_target.h"

PINHOLE_BEGIN_KERNEL(raster)

// One buffer's part of a tile. Its planes are filled when a fragment first needs them, so a tile that is only cleared,
// or only sloped, costs next to nothing.
struct TileBuffer {
  const format::Image* image;
  math::Rect area;  // of the image, which may be larger than the target
  TileStatus is;
  TileStatus* kept;  // if the buffer has tiles
  Pixel* planes;     // one for each sample
  bool filled, changed;

  // Without `tiles`, it is drawn in `own_planes`.
  void begin(const format::Image& whole, Tiles* tiles, math::Rect in_target, Pixel* own_planes);
  void become(const TileStatus& status) { is = status, filled = false, changed = true; }
  void fill() {
    if (!std::exchange(filled, true)) fill_planes(is, *image, area, planes);
  }
  void will_change(Pixel bits) {
    PINHOLE_ASSERT(filled);
    is.where = TileStatus::InPlanes;
    is.still_clear &= ~bits;
    changed = true;
  }
  void clear(math::Rect box, Pixel value, Pixel bits);
  void finish();
};

class Tile {
 public:
  void begin(const Target& target, int column, int row);
  void prepare_depth_stencil(const State& state) {
    if (!state.uses_depth() && !state.stencil.enabled) return;
    prepare_depth_stencil((state.depth_write ? format::kDepthBits : 0) |
                          (state.stencil.changes() ? format::kStencilBits : 0));
    if (state.depth_write) passes_greater(state.depth_compare) ? coarse_depth_.forget() : coarse_depth_.note_write();
  }
  // `covered` if every sample is about to be replaced.
  void prepare_color(bool covered = false) {
    for (int i = 0; i < target_->color_count; ++i) {
      color_[i].filled |= covered;
      color_[i].fill();
      color_[i].will_change(~0u);
    }
  }
  // With an image whose corner is the tile's. False if a buffer has more pixels in this tile than the target.
  bool replace_color(const format::Image& image);
  void clear(const Clear& clear);
  void finish();

  const Target& target() const { return *target_; }
  const math::Rect& area() const { return area_; }

  Pixel* color(int buffer) { return color_[buffer].planes; }
  Pixel* depth_stencil() { return depth_stencil_.planes; }

  CoarseDepth& coarse_depth() { return coarse_depth_; }

  // Null unless the depth of all the tile is a clear value or a slope, and could become another slope.
  const TileStatus* unfilled_depth() const;
  void slope_depth(const DepthPlane& slope);

 private:
  void prepare_depth_stencil(Pixel written) {
    if (!depth_stencil_.filled) fill_depth_stencil();
    if (written) depth_stencil_.will_change(written);
  }
  void fill_depth_stencil();
  void put_back_separately();

  alignas(64) Pixel own_color_[kMaxColorTargets][kMultisamples * kTilePixels];
  alignas(64) Pixel own_depth_stencil_[kMultisamples * kTilePixels];
  alignas(64) Pixel spare_[kTilePixels];
  const Target* target_;
  math::Rect area_;
  TileBuffer color_[kMaxColorTargets], depth_stencil_;
  CoarseDepth coarse_depth_;
  bool separate_stencil_;
};

PINHOLE_END_KERNEL
