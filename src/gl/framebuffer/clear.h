// glClear and its values (OpenGL 1.5 section 4.2.3).
#pragma once

#include "gl/values.h"
#include "raster/state.h"

namespace pinhole::gl {

struct Context;

void clear(Context& context, GLbitfield buffers);
// For a surface that has taken a new size since the clears that opened its frame.
void repeat_clear(Context& context, raster::Clear command);
void clear_color(Context& context, Vec4 color);
void clear_index(Context& context, float index);
void clear_depth(Context& context, double depth);
void clear_stencil(Context& context, GLint value);

}  // namespace pinhole::gl
