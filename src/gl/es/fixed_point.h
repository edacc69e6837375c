// Numbers with 16 bits after the point, on their way in and out (OES_fixed_point).
#pragma once

#include "gl/values.h"

namespace pinhole::gl {

using GLclampx = GLfixed;  // GL/glext.h has no use for it

constexpr double from_fixed(GLfixed value) { return value / kFixedOne; }

// Whether the values of this parameter are enums, which pass as fixed point without being scaled.
bool has_enum_values(GLenum pname);

// These make the arguments of the command tables.
Params fixed_params(GLenum pname, GLfixed value);
Params fixed_params(GLenum pname, const GLfixed* values);
Answer fixed_answer(GLenum pname, GLfixed* to);

}  // namespace pinhole::gl
