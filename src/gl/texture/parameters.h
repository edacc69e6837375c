// glTexParameter and its queries (OpenGL 1.5 sections 3.8.4 and 6.1.3).
#pragma once

#include "gl/values.h"

namespace pinhole::gl {

struct Context;

void tex_parameter(Context& context, GLenum target, GLenum pname, const Params& value);
void get_tex_parameter(Context& context, GLenum target, GLenum pname, Answer answer);

}  // namespace pinhole::gl
