// The commands whose images are one bit deep: glBitmap and glPolygonStipple (OpenGL 1.5 sections 3.7 and 3.5.2).
#pragma once

#include "gl/pixel/client_memory.h"

namespace pinhole::gl {

ClientPixels unpacked_bits(Context& context, GLsizei width, GLsizei height, const void* bits);

void bitmap(Context& context, const ClientPixels& bits, float x_origin, float y_origin, float x_move, float y_move);

void polygon_stipple(Context& context, const ClientPixels& bits);
void get_polygon_stipple(Context& context, void* bits);

}  // namespace pinhole::gl
