// The state of points, lines and polygons (OpenGL 1.5 sections 3.3 to 3.5).
#pragma once

#include "gl/state/state.h"

namespace pinhole::gl {

void point_size(Context& context, float size);
void point_parameter(Context& context, GLenum pname, const Params& value);
void line_width(Context& context, float width);
void line_stipple(Context& context, GLint factor, GLushort pattern);
void cull_face(Context& context, GLenum face);
void front_face(Context& context, GLenum direction);
void polygon_mode(Context& context, GLenum face, GLenum mode);
void polygon_offset(Context& context, float factor, float units);

GLenum checked_face(GLenum face);

}  // namespace pinhole::gl
