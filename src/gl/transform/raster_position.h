// The raster position (OpenGL 1.5 section 2.13), and the tracing of a vertex, which takes the same way.
#pragma once

#include <GL/pinhole.h>

#include "gl/state/state.h"

namespace pinhole::gl {

void raster_pos(Context& context, const Vec4& position);
void window_pos(Context& context, const Vec4& position);

PinholeVertexTrace trace_vertex(Context& context, const Vec4& position);

}  // namespace pinhole::gl
