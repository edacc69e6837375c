// The commands that give textures their images (OpenGL 1.5 sections 3.8.1 to 3.8.3). Each serves one, two or three
// `dimensions`: along an axis that a command lacks, the offset is 0 and the size 1.
#pragma once

#include "gl/pixel/client_memory.h"
#include "gl/texture/level.h"

namespace pinhole::gl {

struct TexelOffset {
  GLint x = 0, y = 0, z = 0;
};

// Checks a whole new image. A proxy is answered here, and then there is nothing more to do.
std::optional<StoredImage> describe_image(const TextureLevel& level, const InternalFormat& format, format::Extent size,
                                          GLint border);

void tex_image(Context& context, int dimensions, GLenum target, GLint level, GLenum internal_format, GLint border,
               const ClientPixels& pixels);
void tex_sub_image(Context& context, int dimensions, GLenum target, GLint level, TexelOffset offset,
                   const ClientPixels& pixels);

void copy_tex_image(Context& context, int dimensions, GLenum target, GLint level, GLenum internal_format, Box source,
                    GLint border);
void copy_tex_sub_image(Context& context, int dimensions, GLenum target, GLint level, TexelOffset offset, Box source);

void compressed_tex_image(Context& context, int dimensions, GLenum target, GLint level, GLenum internal_format,
                          format::Extent size, GLint border, const ClientBytes& blocks);
void compressed_tex_sub_image(Context& context, int dimensions, GLenum target, GLint level, TexelOffset offset,
                              format::Extent size, GLenum internal_format, const ClientBytes& blocks);

}  // namespace pinhole::gl
