// Queries of a texture's images (OpenGL 1.5 sections 6.1.3 and 6.1.4).
#pragma once

#include "gl/values.h"

namespace pinhole::gl {

struct Context;

void get_tex_level_parameter(Context& context, GLenum target, GLint level, GLenum pname, Answer answer);
void get_tex_image(Context& context, GLenum target, GLint level, GLenum format, GLenum type, void* pixels);
void get_compressed_tex_image(Context& context, GLenum target, GLint level, void* blocks);

}  // namespace pinhole::gl
