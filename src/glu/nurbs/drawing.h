// Evaluates a mesh, and hands it to OpenGL or to the program's callbacks.
#pragma once

#include <GL/glu.h>

#include "glu/callback.h"
#include "glu/nurbs/parameter_mesh.h"

namespace pinhole::glu {

struct NurbsCallbacks {
  Callback<GLenum> begin;
  std::array<Callback<GLfloat*>, Shape::kAttributes> attributes;  // a colour index has none
  Callback<> end;
  void* user = nullptr;
};

void render(const Shape& shape, Mesh mesh, bool is_surface);
void call_back(const Shape& shape, const Mesh& mesh, bool is_surface, const NurbsCallbacks& callbacks);

}  // namespace pinhole::glu
