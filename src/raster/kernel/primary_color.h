// Interpolates the primary colour, for the stage that stores it and for the one that modulates it on the way.
#pragma once

#include "raster/kernel/position.h"

PINHOLE_BEGIN_KERNEL(raster)

// Calls `use(color, index, lane)` for each vector of each block.
template <class Use>
PINHOLE_INLINE void for_each_primary_color(Fragments& fragments, Use use) {
  const Interpolants* known = nullptr;
  Color constant = unpack(splat(0));
  for_each_vector(fragments, [&](const Block& block, int index, int lane) PINHOLE_LAMBDA {
    const Plane& plane = block.primitive->planes[kColorSlot];
    if (!block.primitive->constant_color)
      return use(Position::in_perspective(fragments, index, lane).color(plane), index, lane);
    if (block.primitive != known) {
      known = block.primitive;
      constant = to_color(splat(plane.at.x), splat(plane.at.y), splat(plane.at.z), splat(plane.at.w));
    }
    use(constant, index, lane);
  });
}

PINHOLE_END_KERNEL
