// What a texture unit has besides its textures: coordinate generation (OpenGL 1.5 section 2.11.4) and the environment
// (3.8.13).
#pragma once

#include "gl/state/state.h"

namespace pinhole::gl {

// The number of GL_TEXTUREi.
int checked_texture_unit(GLenum unit);

void active_texture(Context& context, GLenum unit);
void tex_gen(Context& context, GLenum coordinate, GLenum pname, const Params& value);
void get_tex_gen(Context& context, GLenum coordinate, GLenum pname, Answer answer);
void tex_env(Context& context, GLenum target, GLenum pname, const Params& value);
void get_tex_env(Context& context, GLenum target, GLenum pname, Answer answer);

}  // namespace pinhole::gl
