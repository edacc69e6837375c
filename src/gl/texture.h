// Texture objects (OpenGL 1.5 section 3.8.12).
#pragma once

#include "gl/name_table.h"
#include "gl/state.h"
#include "raster/texture.h"

namespace pinhole::gl {

// What glTexParameter sets, and glPushAttrib saves.
struct TextureParameters {};

struct Texture : Object {
  explicit Texture(TextureTarget target);

  // What draws sample: null if the texture is incomplete. Kept until the texture changes. Safe on any thread.
  std::shared_ptr<const raster::Texture> snapshot();
  // Why `snapshot` is null, for the user.
  const char* why_incomplete();

  const TextureParameters& parameters() const;
  void set_parameters(const TextureParameters& parameters);

  const TextureTarget target;
};

// Default and proxy textures, which each context has for itself.
struct ContextTextures {
  ContextTextures();

  std::shared_ptr<Texture> defaults[kTextureTargetCount];
};

}  // namespace pinhole::gl
