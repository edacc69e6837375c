// Finds the image that a target and a level name, and changes it without disturbing draws that wait.
#pragma once

#include "gl/texture/texture.h"

namespace pinhole::gl {

// What the `target` of glTexImage2D and its like stands for.
struct ImageTarget {
  TextureTarget kind;
  int face = 0;
  bool proxy = false;
};

std::optional<ImageTarget> find_image_target(GLenum target);
// Of a texture, a colour table or the histogram.
bool is_proxy_target(GLenum target);

class TextureLevel {
 public:
  static constexpr int kAnyDimensions = 0;
  enum Proxies : bool { kNoProxies, kProxiesToo };

  // Fails unless `target` has these dimensions, and `level` is one that it can have.
  TextureLevel(Context& context, GLenum target, GLint level, int dimensions, Proxies proxies);

  TextureTarget kind() const { return target_.kind; }
  bool is_proxy() const { return target_.proxy; }
  int level() const { return level_; }

  // For its format and size.
  StoredImage description() const;
  // With all that has been drawn into it.
  StoredImage readable() const;
  // To be written to and then stored: the image itself if that is safe, otherwise a copy, which is blank if the caller
  // will leave none of it.
  StoredImage writable(bool overwritten) const;
  // Also makes the later levels, under GL_GENERATE_MIPMAP.
  void store(StoredImage image) const;

 private:
  bool generates_mipmap() const;

  Context& context_;
  ImageTarget target_;
  int level_;
  Texture* texture_;
};

void generate_mipmap(Context& context, GLenum target);

}  // namespace pinhole::gl
