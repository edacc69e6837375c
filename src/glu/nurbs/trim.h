// Trims a surface (GLU 1.3 section 7.5).
#pragma once

#include "glu/nurbs/parameter_mesh.h"

namespace pinhole::glu {

// The vertices of each piece are (u, v, 0, w). A piecewise linear curve is a spline of order 2.
using TrimLoop = std::vector<Shape>;

struct TrimmedSurface {
  Mesh mesh{GL_TRIANGLES};
  GLenum error = 0;
};

// Loops that cross or run the wrong way give an error, and the part around which they wind positively.
TrimmedSurface trim(const Shape& surface, const Grid& grid, const std::vector<TrimLoop>& loops,
                    const Sampling& sampling);

}  // namespace pinhole::glu
