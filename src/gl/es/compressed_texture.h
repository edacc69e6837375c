// The compressed formats of OpenGL ES, which are kept as colours: ETC1, and a palette followed by each level's indices
// (OES_compressed_paletted_texture).
#pragma once

#include <GL/gl.h>

#include "format/client_image.h"
#include "gl/es/enums.h"

namespace pinhole::gl {

struct Context;

constexpr GLenum kPalettedFormatCount = GL_PALETTE8_RGB5_A1_OES - GL_PALETTE4_RGB8_OES + 1;

constexpr bool is_es_compressed(GLenum format) {
  return format == GL_ETC1_RGB8_OES || format - GL_PALETTE4_RGB8_OES < kPalettedFormatCount;
}

// A paletted format gives levels 0 to -`level`.
void es_compressed_tex_image(Context& context, GLenum target, GLint level, GLenum internal_format, format::Extent size,
                             GLint border, GLsizei byte_count, const void* data);

// Always fails: no part of such an image can be replaced.
void es_compressed_tex_sub_image(Context& context, GLenum internal_format);

}  // namespace pinhole::gl
