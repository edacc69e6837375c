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

  // The stage that interpolates the primary colour leaves these in the batch.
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

using PositionsOfBlock = std::array<Position, kVectorsInBlock>;

PINHOLE_INLINE PositionsOfBlock find_positions_in_perspective(const Block& block) {
  PositionsOfBlock at;
  for (int part = 0; part < kVectorsInBlock; ++part) at[part] = Position::on_screen(block, part * kLanes);
  if (block.primitive->affine) return at;
  for (Position& position : at) {
    const F32 w = splat(1.0f) / position.value(block.primitive->planes[0], kInverseW);
    position = {position.x * w, position.y * w};
  }
  return at;
}

PINHOLE_INLINE void keep_positions(const PositionsOfBlock& at, Fragments& fragments, int index) {
  for (int part = 0; part < kVectorsInBlock; ++part) {
    store(at[part].x, fragments.positions[index].x + part * kLanes);
    store(at[part].y, fragments.positions[index].y + part * kLanes);
  }
}

PINHOLE_INLINE PositionsOfBlock kept_positions(const Fragments& fragments, int index) {
  PositionsOfBlock at;
  for (int part = 0; part < kVectorsInBlock; ++part)
    at[part] = Position::in_perspective(fragments, index, part * kLanes);
  return at;
}

PINHOLE_END_KERNEL
