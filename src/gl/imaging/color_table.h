// Colour tables (OpenGL 1.5 sections 3.6.3 and 6.1.7), and the palettes that the same commands give to textures
// (EXT_paletted_texture, EXT_shared_texture_palette).
#pragma once

#include <span>

#include "gl/imaging/color_image.h"

namespace pinhole::gl {

// Textures on other threads may hold one, so a change makes another.
struct ColorTable {
  TableFormat format;
  int width = 0;
  std::vector<Vec4> entries;  // as `format` stores them; a proxy has none

  void look_up(std::span<Vec4> colors) const;
};

// Each is null until it is given.
struct ColorTables {
  std::shared_ptr<const ColorTable> stages[kColorTableStages], proxies[kColorTableStages], shared_palette;
};

void color_table(Context& context, GLenum target, GLenum internal_format, const ClientPixels& entries);
void color_sub_table(Context& context, GLenum target, GLsizei start, const ClientPixels& entries);
void copy_color_table(Context& context, GLenum target, GLenum internal_format, Box source);
void copy_color_sub_table(Context& context, GLenum target, GLsizei start, Box source);
void color_table_parameter(Context& context, GLenum target, GLenum pname, const Params& value);

void get_color_table(Context& context, GLenum target, GLenum format, GLenum type, void* entries);
void get_color_table_parameter(Context& context, GLenum target, GLenum pname, Answer answer);

}  // namespace pinhole::gl
