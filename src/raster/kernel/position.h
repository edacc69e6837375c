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

  PINHOLE_INLINE F32 value(const Plane& plane, int i) const {
    return splat(plane.at[i]) + (splat(plane.dx[i]) * x + splat(plane.dy[i]) * y);
  }

  PINHOLE_INLINE Color color(const Plane& plane) const {
    return to_color(value(plane, 0), value(plane, 1), value(plane, 2), value(plane, 3));
  }
};

using PositionsOfBlock = std::array<Position, kVectorsInBlock>;

// Divides by w, once for all the stages. The division takes so long that the stages are quicker if it has a loop of its
// own, in which the processor overlaps many blocks. Blocks that `wanted(primitive)` refuses are left out.
template <class Wanted>
PINHOLE_INLINE void divide_by_w(Fragments& fragments, Wanted wanted) {
  for (int index = 0, count = fragments.count; index < count; ++index) {
    const Block block = fragments.blocks[index];
    if (block.primitive->affine || !wanted(*block.primitive)) continue;
    const PositionsOfBlock divided = by_vectors([&](int part) PINHOLE_LAMBDA {
      const Position at = Position::on_screen(block, part * kLanes);
      const F32 w = splat(1.0f) / at.value(block.primitive->planes[0], kInverseW);
      return Position{at.x * w, at.y * w};
    });
    for (int part = 0; part < kVectorsInBlock; ++part) {
      store(divided[part].x, fragments.positions[index].x + part * kLanes);
      store(divided[part].y, fragments.positions[index].y + part * kLanes);
    }
  }
}

// For the stages after `divide_by_w`.
PINHOLE_INLINE PositionsOfBlock positions_in_perspective(const Fragments& fragments, ptrdiff_t index) {
  const Block& block = fragments.blocks[index];
  if (block.primitive->affine)
    return by_vectors([&](int part) PINHOLE_LAMBDA { return Position::on_screen(block, part * kLanes); });
  const BlockPositions& divided = fragments.positions[index];
  return by_vectors([&](int part) PINHOLE_LAMBDA {
    return Position{load(divided.x + part * kLanes), load(divided.y + part * kLanes)};
  });
}

PINHOLE_INLINE ColorsOfBlock interpolated_colors(const Fragments& fragments, ptrdiff_t index) {
  const PositionsOfBlock at = positions_in_perspective(fragments, index);
  const Plane& plane = fragments.blocks[index].primitive->planes[kColorSlot];
  return by_vectors([&](int part) PINHOLE_LAMBDA { return at[part].color(plane); });
}

PINHOLE_END_KERNEL
