// The internal formats of textures and renderbuffers (OpenGL 1.5 tables 3.15 to 3.18). Whatever sizes a program asks
// for, a colour channel gets 8 bits, stencil 8, and depth 24 unless it is a float. A paletted texture's indices keep
// the bits that it asks for.
#pragma once

#include <optional>
#include <span>

#include "format/client_format.h"
#include "format/depth_format.h"
#include "format/s3tc.h"

namespace pinhole::gl {

struct ComponentBits {
  int red, green, blue, alpha, luminance, intensity, depth, stencil, index;
};

struct InternalFormat {
  GLenum name = 1;  // as queries report it
  GLenum base = GL_NONE;
  format::Content content = format::Content::Color;
  format::Channels channels = format::Channels::Rgba;
  std::optional<format::S3tc> s3tc;
  bool srgb = false;

  ComponentBits bits() const;
  format::DepthFormat depth_format() const {
    return {name == GL_DEPTH_COMPONENT32F || name == GL_DEPTH32F_STENCIL8 ? format::kFloatDepthBits
                                                                          : format::kDepthBits};
  }
};

// Each gives nothing if `name` is not one of its formats. A generic compressed format becomes its base format.
std::optional<InternalFormat> find_texture_format(GLenum name);
std::optional<InternalFormat> find_renderbuffer_format(GLenum name);

// GL_COMPRESSED_TEXTURE_FORMATS.
std::span<const GLenum> compressed_texture_formats();

}  // namespace pinhole::gl
