// The compressed formats of OpenGL ES: a palette, and then each level's indices (OES_compressed_paletted_texture).
#pragma once

#include <GL/gl.h>

#include "format/client_image.h"

namespace pinhole::gl {

struct Context;

constexpr GLenum kPalettedFormatCount = GL_PALETTE8_RGB5_A1_OES - GL_PALETTE4_RGB8_OES + 1;

constexpr bool is_oes_paletted(GLenum format) { return format - GL_PALETTE4_RGB8_OES < kPalettedFormatCount; }

// Gives levels 0 to -`level`. They are kept as colours.
void paletted_tex_image(Context& context, GLenum target, GLint level, GLenum internal_format, format::Extent size,
                        GLint border, GLsizei byte_count, const void* data);

// Always fails: no part of such an image can be replaced.
void paletted_tex_sub_image(Context& context, GLenum internal_format);

}  // namespace pinhole::gl
