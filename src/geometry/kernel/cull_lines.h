// Culls lines and the outlines of triangles a vector at a time, and lists those that are left.
#pragma once

#include "geometry/primitives.h"
#include "simd/simd.h"

PINHOLE_BEGIN_KERNEL(geometry)

// Whether the triangles that are not culled are all outlined, with no offset and no edge flag that is false.
bool has_plain_outlines(const Draw& draw);

// As add_filled_triangles, for draws with no line stipple.
void add_lines(const Draw& draw, const ViewVolume& volume, uint32_t first, raster::PrimitiveList& list);
void add_outlines(const Draw& draw, const ViewVolume& volume, uint32_t first, raster::PrimitiveList& list);

PINHOLE_END_KERNEL
