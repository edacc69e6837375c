// The commands that draw from vertex arrays (OpenGL 1.5 section 2.8).
#pragma once

#include <GL/gl.h>

namespace pinhole::gl {

struct Context;

void array_element(Context& context, GLint index);
void draw_arrays(Context& context, GLenum mode, GLint first, GLsizei count);
void draw_elements(Context& context, GLenum mode, GLsizei count, GLenum type, const void* indices);
void draw_range_elements(Context& context, GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type,
                         const void* indices);
void multi_draw_arrays(Context& context, GLenum mode, const GLint* firsts, const GLsizei* counts, GLsizei draws);
void multi_draw_elements(Context& context, GLenum mode, const GLsizei* counts, GLenum type, const void* const* indices,
                         GLsizei draws);

}  // namespace pinhole::gl
