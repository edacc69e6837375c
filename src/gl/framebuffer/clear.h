// glClear and its values (OpenGL 1.5 section 4.2.3).
#pragma once

#include "gl/values.h"

namespace pinhole::gl {

struct Context;

void clear(Context& context, GLbitfield buffers);
void clear_color(Context& context, Vec4 color);
void clear_index(Context& context, float index);
void clear_depth(Context& context, double depth);
void clear_stencil(Context& context, GLint value);

}  // namespace pinhole::gl
