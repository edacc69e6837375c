// The path of a vertex: modelview, lighting, projection, the clip test, the divide and the viewport.
#pragma once

#include "geometry/view_volume.h"
#include "simd/simd.h"

PINHOLE_BEGIN_KERNEL(geometry)

// `output` needs room for kLanes more vertices than the mesh has.
void shade_vertices(const Draw& draw, const ViewVolume& volume, Vec4* output);

PINHOLE_END_KERNEL
