// glBlitFramebuffer (ARB_framebuffer_object).
#pragma once

#include <GL/gl.h>

#include "math/rect.h"

namespace pinhole::gl {

struct Context;

// The corners are as the program gave them: in either order, and of any size.
void blit_framebuffer(Context& context, math::Rect from, math::Rect to, GLbitfield mask, GLenum filter);

}  // namespace pinhole::gl
