// The texture coordinate generation of OES_texture_cube_map: s, t and r together, from the normal or its reflection.
#pragma once

#include "gl/values.h"

namespace pinhole::gl {

struct Context;

void reset_es_tex_gen(Context& context);
void es_tex_gen(Context& context, GLenum coordinate, GLenum pname, const Params& value);
void es_get_tex_gen(Context& context, GLenum coordinate, GLenum pname, Answer answer);

}  // namespace pinhole::gl
