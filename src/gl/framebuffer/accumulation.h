// The accumulation buffer (OpenGL 1.5 section 4.2.4).
#pragma once

#include <GL/gl.h>

namespace pinhole::gl {

struct Context;

void accum(Context& context, GLenum operation, float value);
void clear_accum(Context& context, float red, float green, float blue, float alpha);

// The part of glClear that is for this buffer.
void clear_accumulation(Context& context);

}  // namespace pinhole::gl
