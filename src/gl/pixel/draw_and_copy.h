// glDrawPixels and glCopyPixels (OpenGL 1.5 sections 3.6.4, 4.3.1 and 4.3.3).
#pragma once

#include "gl/pixel/client_memory.h"

namespace pinhole::gl {

void draw_pixels(Context& context, const ClientPixels& pixels);
void copy_pixels(Context& context, Box source, GLenum type);

}  // namespace pinhole::gl
