// The tables of glPixelMap (OpenGL 1.5 section 3.6.3).
#pragma once

#include <GL/gl.h>

namespace pinhole::gl {

struct PixelMaps {
  int size(GLenum map) const;  // from GL_PIXEL_MAP_I_TO_I to GL_PIXEL_MAP_A_TO_A
};

}  // namespace pinhole::gl
