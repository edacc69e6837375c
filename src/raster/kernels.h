// The way into the rasterizer's SIMD code.
#pragma once

#include <span>

#include "raster/primitive_list.h"
#include "raster/render_target.h"
#include "simd/target.h"

namespace pinhole::raster {

// What one thread draws a tile in.
struct Workspace {
  explicit Workspace(Workspace* spare = nullptr) : spare(spare) {}

  Workspace* const spare;  // for a tile of a depth texture, which is drawn when it is sampled
  alignas(64) std::byte bytes[768 << 10];
};

struct Kernels {
  // Writes at most kMaxStages for this state, and returns how many.
  int (*choose_stages)(const State& state, const Target& target, Stage* stages);

  // Draws all that the lists hold for one tile.
  void (*draw_tile)(const Target& target, std::span<const PrimitiveList* const> lists, int column, int row,
                    Workspace& workspace);

  // For Buffer.
  void (*read_tiles)(const Buffer& buffer, math::Rect area, int layer, format::Pixel* to);
  void (*write_tiles)(const format::Image& from, const Buffer& buffer);
  void (*detile)(const Buffer& buffer, int column, int row);

  // Fills PrimitiveList::insets, for a list that is not empty.
  void (*find_insets)(const PrimitiveList& list, uint32_t* insets);
};

PINHOLE_DEFINE_KERNEL_CHOICE

}  // namespace pinhole::raster
