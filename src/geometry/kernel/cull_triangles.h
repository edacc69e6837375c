// Culls filled triangles a vector at a time, and lists those that are left.
#pragma once

#include "geometry/kernel/vertices.h"
#include "geometry/primitives.h"

PINHOLE_BEGIN_KERNEL(geometry)

// Does what PrimitiveStage does, a triangle to a lane, and leaves to it only those that need clipping. The draw's
// vertices are in `list` from `first` on. If they have only their positions, `late_shader` serves the clipper.
void add_filled_triangles(const Draw& draw, const ViewVolume& volume, uint32_t first, raster::PrimitiveList& list,
                          VertexShader* late_shader);

PINHOLE_END_KERNEL
