// A tile's pixels while it is being drawn: in the first-level cache, and in the order that the stages want.
#pragma once

#include "raster/kernel/color.h"
#include "raster/primitive_list.h"
#include "raster/target.h"

PINHOLE_BEGIN_KERNEL(raster)

// A tile is 16 x 16 blocks, row by row. A block is 2 x 2 quads and a quad 2 x 2 pixels, so that texture derivatives are
// differences within four lanes.
constexpr int kBlockSize = 4, kBlockPixels = 16;
constexpr int kBlocksAcross = kTileSize / kBlockSize;

constexpr int lane_x(int lane) { return (lane & 1) | (lane >> 1 & 2); }
constexpr int lane_y(int lane) { return (lane >> 1 & 1) | (lane >> 2 & 2); }
constexpr int lane_at(int x, int y) { return (x & 1) | (y & 1) << 1 | (x & 2) << 1 | (y & 2) << 2; }

// Where the samples are, in 256ths of a pixel from its centre.
struct SampleOffset {
  int x, y;
};
constexpr SampleOffset kSampleOffsets[kMultisamples] = {{-32, -96}, {96, -32}, {-96, 32}, {32, 96}};

// Buffers are fetched when a primitive first needs them, and put back only if one may have changed them. A clear of the
// whole tile is only noted, and saves the fetch.
class Tile {
 public:
  void begin(const Target& target, int column, int row);
  void prepare_for(const State& state);
  void clear(const Clear& clear);
  void finish();

  const Target& target() const { return *target_; }
  const math::Rect& area() const { return area_; }

  // A plane for each sample of each colour buffer.
  int color_plane_count() const { return target_->color_count * target_->samples; }
  Pixel* color(int plane) { return color_[plane]; }
  Pixel* depth_stencil(int sample) { return depth_stencil_ + sample * kTilePixels; }

 private:
  void need_color();
  void need_depth_stencil(bool to_change);
  void put_back_color();
  void put_back_depth_stencil();

  alignas(64) Pixel color_[kMaxColorTargets * kMultisamples][kTilePixels];
  alignas(64) Pixel own_depth_stencil_[kMultisamples * kTilePixels];
  alignas(64) Pixel spare_[kTilePixels];
  const Target* target_;
  math::Rect area_;
  Residence color_is_, depth_stencil_is_;
  Pixel* depth_stencil_;
  Residence* kept_;  // in the target's DepthTiles, if it has any
};

PINHOLE_END_KERNEL
