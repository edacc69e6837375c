// Generates the levels of a mipmap from its base (OpenGL 1.5 section 3.8.8, ARB_framebuffer_object).
#pragma once

#include "gl/texture/texture.h"

namespace pinhole::gl {

// All the memory is found first, so that a failure leaves the texture as it was. The base can be changed in between.
class MipmapUpdate {
 public:
  // If a region of the base is `outdated`, only the texels that depend on it are made again.
  MipmapUpdate(Context& context, Texture& texture, int face, const StoredImage& base, Outdated outdated);

  // Makes the levels, and gives them and the base to the texture.
  void finish();

 private:
  Context& context_;
  Texture& texture_;
  const int face_, base_level_;
  format::Region region_;
  std::vector<StoredImage> levels_;
};

void generate_mipmap(Context& context, GLenum target);

}  // namespace pinhole::gl
