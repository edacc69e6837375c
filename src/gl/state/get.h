// glGetIntegerv and its like, and glGetString (OpenGL 1.5 section 6.1).
#pragma once

#include "gl/values.h"

namespace pinhole::gl {

struct Context;

void get(Context& context, GLenum pname, Answer answer);
const GLubyte* get_string(Context& context, GLenum name);

struct Extension {
  const char* name;
  int year;
};

// Generated from the list of extensions.
std::span<const Extension> extensions();

}  // namespace pinhole::gl
