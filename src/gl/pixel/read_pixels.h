// glReadPixels (OpenGL 1.5 section 4.3.2).
#pragma once

#include "gl/state/state.h"

namespace pinhole::gl {

struct Context;

// Memory for pixels that lie outside the framebuffer is left as it is.
void read_pixels(Context& context, Box box, GLenum format, GLenum type, void* pixels);

}  // namespace pinhole::gl
