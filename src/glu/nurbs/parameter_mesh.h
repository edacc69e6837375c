// Primitives in the space of a curve's or a surface's parameters.
#pragma once

#include "glu/nurbs/subdivision.h"

namespace pinhole::glu {

// Patches share no site. Triangles run anticlockwise in (u, v).
struct Mesh {
  GLenum primitive;  // GL_LINE_STRIP, GL_TRIANGLE_STRIP or GL_TRIANGLES
  std::vector<Site> sites;
  std::vector<int> indices;
  std::vector<size_t> ends;  // of each primitive, in `indices`

  void end_primitive() { ends.push_back(indices.size()); }
};

Mesh curve_mesh(const Spans& spans);
Mesh surface_mesh(const Grid& grid);

// Line strips along all the edges of a mesh of triangles, or only along the borders of its patches.
Mesh outline(Mesh mesh, bool borders_only);

}  // namespace pinhole::glu
