// The names of textures, and their binding to units (OpenGL 1.5 section 3.8.12).
#pragma once

#include <vector>

#include "gl/texture/texture.h"

namespace pinhole::gl {

// The texture of the active unit for GL_TEXTURE_2D or its like.
Texture& bound_texture(Context& context, GLenum target);

void gen_textures(Context& context, GLsizei count, GLuint* names);
void delete_textures(Context& context, GLsizei count, const GLuint* names);
GLboolean is_texture(Context& context, GLuint name);
void bind_texture(Context& context, GLenum target, GLuint name);

// The arguments of glPrioritizeTextures, copied.
struct TexturePriorities {
  TexturePriorities(GLsizei count, const GLuint* names, const GLfloat* priorities);

  GLsizei count;
  std::vector<std::pair<GLuint, GLfloat>> entries;
};

void prioritize_textures(Context& context, const TexturePriorities& priorities);
GLboolean are_textures_resident(Context& context, GLsizei count, const GLuint* names);

}  // namespace pinhole::gl
