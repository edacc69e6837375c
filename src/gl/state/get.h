// glGetIntegerv and its like, and glGetString (OpenGL 1.5 section 6.1).
#pragma once

#include "gl/values.h"

namespace pinhole::gl {

struct Context;

void get(Context& context, GLenum pname, Answer answer);
const GLubyte* get_string(Context& context, GLenum name);

// Generated from the list of extensions.
extern const char* const kExtensionString;

}  // namespace pinhole::gl
