// The way into the rasterizer's SIMD code.
#pragma once

#include <span>

#include "raster/primitive_list.h"
#include "raster/target.h"
#include "simd/target.h"

namespace pinhole::raster {

// What one thread draws a tile in.
struct alignas(64) Workspace {
  std::byte bytes[384 << 10];
};

struct Kernels {
  // Writes at most kMaxStages for this state, and returns how many.
  int (*choose_stages)(const State& state, const Target& target, Stage* stages);

  // Draws all that the lists hold for one tile.
  void (*draw_tile)(const Target& target, std::span<const PrimitiveList* const> lists, int column, int row,
                    Workspace& workspace);

  // Brings a tile's part of an image up to date, from a plane for each layer.
  void (*put_back)(Residence is, const format::Pixel* planes, const format::Image& image, int layers, math::Rect area);
};

PINHOLE_DEFINE_KERNEL_CHOICE

}  // namespace pinhole::raster
