// Buffer objects (OpenGL 1.5 section 2.9).
#pragma once

#include <vector>

#include "gl/name_table.h"

namespace pinhole::gl {

// Every command has read all that it needs of a buffer by the time it returns, so changing one never has to wait.
struct Buffer : Object {
  std::vector<uint8_t> bytes;
  GLenum usage = GL_STATIC_DRAW, access = GL_READ_WRITE;
  bool mapped = false;
};

}  // namespace pinhole::gl
