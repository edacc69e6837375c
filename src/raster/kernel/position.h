// Evaluates a primitive's planes at a vector of fragments.
#pragma once

#include "raster/kernel/batch.h"

PINHOLE_BEGIN_KERNEL(raster)

// Where some fragments are, from their primitive's origin.
struct Position {
  F32 x, y;

  PINHOLE_INLINE static Position on_screen(const Block& block, int lane) {
    // Parts of a block that share their x, or y, read it from one place, so that it is worked on once.
    return {load(kPixelX.at + block.left() + (lane & 4)) - splat(block.primitive->origin_x),
            load(kPixelY.at + block.bottom() + (lane & 8)) - splat(block.primitive->origin_y)};
  }

  // The stage `find_positions` must have run on the batch.
  PINHOLE_INLINE static Position in_perspective(const Fragments& fragments, int index, int lane) {
    return {load(fragments.positions[index].x + lane), load(fragments.positions[index].y + lane)};
  }

  PINHOLE_INLINE F32 value(const Plane& plane, int i) const {
    return splat(plane.at[i]) + (splat(plane.dx[i]) * x + splat(plane.dy[i]) * y);
  }

  PINHOLE_INLINE Color color(const Plane& plane) const {
    return to_color(value(plane, 0), value(plane, 1), value(plane, 2), value(plane, 3));
  }
};

// Interpolates the primary colour, and calls `use(color, index, lane)` for each vector of each block.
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
