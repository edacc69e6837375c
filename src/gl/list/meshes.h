// Compiles a display list's vertices into indexed meshes.
#pragma once

#include "gl/list/display_list.h"

namespace pinhole::gl {

// Adds a step that draws a copy of the mesh, in which equal vertices are one.
void add_mesh(DisplayList& list, const geometry::Mesh& mesh);

// Replaces glBegin/glEnd pairs by meshes, wherever the outcome is the same whatever the state when the list is called.
void gather_into_meshes(DisplayList& list);

}  // namespace pinhole::gl
