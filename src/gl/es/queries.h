// What glGet* and glGetString answer in OpenGL ES (OpenGL ES 1.1 section 6.1, OES_read_format, OES_matrix_get).
#pragma once

#include "gl/values.h"

namespace pinhole::gl {

struct Context;

// What glReadPixels takes besides GL_RGBA in bytes. Many programs ask for it without looking.
constexpr GLenum kEsReadFormat = GL_RGB, kEsReadType = GL_UNSIGNED_BYTE;

void es_get(Context& context, GLenum pname, Answer answer);
const GLubyte* es_get_string(Context& context, GLenum name);

// Generated from the list of extensions.
extern const char* const kEsExtensionString;

}  // namespace pinhole::gl
