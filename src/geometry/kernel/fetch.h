// Reads a program's vertex arrays into meshes.
#pragma once

#include "geometry/kernels.h"
#include "simd/simd.h"

PINHOLE_BEGIN_KERNEL(geometry)

Mesh gather_slice(const ArrayDraw& draw, uint32_t slice, Arena& arena);
Vec4 read_vertex(const VertexArray& array, uint32_t index);

PINHOLE_END_KERNEL
