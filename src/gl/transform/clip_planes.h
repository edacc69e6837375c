// The user's clip planes (OpenGL 1.5 section 2.12).
#pragma once

#include "gl/state/state.h"

namespace pinhole::gl {

void clip_plane(Context& context, GLenum plane, const Vec4& equation);
void get_clip_plane(Context& context, GLenum plane, Answer answer);

}  // namespace pinhole::gl
