// The buffers that a frame is drawn into.
#pragma once

#include "raster/depth_tiles.h"

namespace pinhole::raster {

constexpr int kMaxTargetSize = 8192;
constexpr int kMultisamples = 4;
constexpr int kMaxColorTargets = 2;  // front and back

// Any image may be missing. With several samples, each image has a layer for each.
struct Target {
  int width = 0, height = 0;  // no image is smaller
  int samples = 1;            // 1 or kMultisamples
  int color_count = 0;
  format::Image color[kMaxColorTargets];
  format::Image resolved[kMaxColorTargets];  // receives the mean of the samples of `color`
  format::Image depth, stencil;              // often one image
  std::shared_ptr<DepthTiles> depth_tiles;   // if there are any, they must settle before those two are touched

  math::Rect bounds() const { return {0, 0, width, height}; }
};

}  // namespace pinhole::raster
