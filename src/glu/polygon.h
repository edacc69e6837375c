// A polygon as a program gives it to the tessellator, and its way to the program's callbacks.
#pragma once

#include <vector>

#include <GL/glu.h>

#include "glu/callback.h"
#include "math/vector.h"

namespace pinhole::glu {

struct Polygon {
  std::vector<math::Vec3d> positions;  // within GLU_TESS_MAX_COORD
  std::vector<void*> vertices;         // the program's pointer for each
  std::vector<int> contour_ends;
};

struct TessSettings {
  GLenum winding_rule = GLU_TESS_WINDING_ODD;
  bool boundary_only = false;
  math::Vec3d normal{0, 0, 0};

  Callback<GLenum> begin, error;
  Callback<void*> vertex;
  Callback<> end;
  Callback<GLboolean> edge_flag;
  Callback<GLdouble*, void**, GLfloat*, void**> combine;
  void* user = nullptr;
};

// May throw std::bad_alloc, but not between a begin callback and its end.
void tessellate(const Polygon& polygon, const TessSettings& settings);

}  // namespace pinhole::glu
