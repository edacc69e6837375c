// Culls filled triangles a vector at a time, and lists those that are left.
#pragma once

#include "geometry/primitives.h"
#include "simd/simd.h"

PINHOLE_BEGIN_KERNEL(geometry)

// Does what PrimitiveStage does, a triangle to a lane, and leaves to it only those that need clipping. The draw's
// shaded vertices are in `list` from `first` on.
void add_filled_triangles(const Draw& draw, const ViewVolume& volume, uint32_t first, raster::PrimitiveList& list);

PINHOLE_END_KERNEL
