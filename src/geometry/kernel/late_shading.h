// Shades a mesh's vertices after its triangles have been culled, and keeps only those that are still used.
#pragma once

#include "geometry/kernel/vertices.h"
#include "raster/primitive_list.h"

PINHOLE_BEGIN_KERNEL(geometry)

// From `first_vertex` on, the list has the positions of the mesh's vertices, padded to a multiple of kLanes, and then
// the whole vertices that the clipper made. Its primitives from `first_primitive` on are the draw's.
void shade_survivors(const Draw& draw, VertexShader& shader, raster::PrimitiveList& list, uint32_t first_vertex,
                     size_t first_primitive);

constexpr uint32_t in_whole_vectors(uint32_t count) { return (count + kLanes - 1) / kLanes * kLanes; }

PINHOLE_END_KERNEL
