// The way into the geometry stage's SIMD code.
#pragma once

#include "base/arena.h"
#include "geometry/arrays.h"
#include "geometry/primitives.h"
#include "simd/target.h"

namespace pinhole::geometry {

struct Kernels {
  // Copies what one slice of a draw needs out of its arrays.
  Mesh (*gather_slice)(const ArrayDraw& draw, uint32_t slice, Arena& arena);

  // Reads one vertex of an array.
  Vec4 (*read_vertex)(const VertexArray& array, uint32_t index);

  // Takes a draw from object to window coordinates, and adds what can be seen of it to `list`, or shows it to
  // `observer`. Either way its vertices are the first that are added to the list's.
  void (*process)(const Draw& draw, raster::PrimitiveList& list, Observer* observer);
};

PINHOLE_DEFINE_KERNEL_CHOICE

}  // namespace pinhole::geometry
