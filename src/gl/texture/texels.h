// Writes a texture image's texels, through pixel transfer, from a program's memory or from the framebuffer.
#pragma once

#include "gl/imaging/imaging.h"
#include "gl/texture/image_commands.h"
#include "gl/texture/stored_image.h"

namespace pinhole::gl {

// Texels that a sink takes, or that would come from outside the buffer, stay as they are.
void unpack_texels(Context& context, const Imaging& imaging, const format::ClientImage& from, const StoredImage& to,
                   TexelOffset at);
void copy_texels(const Context& context, const Imaging& imaging, const ReadSource& source, Box box,
                 const StoredImage& to, TexelOffset at);

}  // namespace pinhole::gl
