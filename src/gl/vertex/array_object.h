// Vertex array objects (ARB_vertex_array_object).
#pragma once

#include "gl/name_table.h"
#include "gl/state/state.h"

namespace pinhole::gl {

// Draws read ClientState, so the bound object's set lives there, and comes back when another is bound.
struct ArrayObject : Object {
  ArraySet set;
};

// Contexts do not share these.
struct ArrayObjects {
  NameTable<ArrayObject> names;
  ArraySet default_set;
};

void gen_vertex_arrays(Context& context, GLsizei count, GLuint* names);
void delete_vertex_arrays(Context& context, GLsizei count, const GLuint* names);
GLboolean is_vertex_array(Context& context, GLuint name);
void bind_vertex_array(Context& context, GLuint name);

// For glPopClientAttrib. What was saved of an object that has since been deleted is lost with it.
void restore_arrays(Context& context, const ArrayState& saved);

}  // namespace pinhole::gl
