// The tables of glPixelMap (OpenGL 1.5 section 3.6.3).
#pragma once

#include <vector>

#include "gl/pixel/client_memory.h"

namespace pinhole::gl {

// `map` runs from GL_PIXEL_MAP_I_TO_I to GL_PIXEL_MAP_A_TO_A.
class PixelMaps {
 public:
  using Table = std::vector<double>;

  Table& operator[](GLenum map) { return tables_[map - GL_PIXEL_MAP_I_TO_I].entries; }
  const Table& operator[](GLenum map) const { return tables_[map - GL_PIXEL_MAP_I_TO_I].entries; }
  int size(GLenum map) const { return static_cast<int>((*this)[map].size()); }

 private:
  struct {
    Table entries = {0};
  } tables_[GL_PIXEL_MAP_A_TO_A - GL_PIXEL_MAP_I_TO_I + 1];
};

ClientPixels pixel_map_entries(Context& context, GLsizei size, GLenum type, const void* values);
void pixel_map(Context& context, GLenum map, const ClientPixels& entries);
void get_pixel_map(Context& context, GLenum map, GLenum type, void* values);

}  // namespace pinhole::gl
