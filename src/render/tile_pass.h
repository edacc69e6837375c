// Draws lists of primitives into a target, tile by tile, on as many threads as the work is worth.
#pragma once

#include "render/workers.h"

namespace pinhole::render {

// Returns a rectangle around the tiles that it drew.
math::Rect draw_tiles(const raster::Target& target, std::span<const raster::PrimitiveList* const> lists,
                      Workers& workers);

}  // namespace pinhole::render
