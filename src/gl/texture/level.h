// Finds the image that a target and a level name, and changes it without disturbing draws that wait.
#pragma once

#include <functional>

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
  // These two also make the later levels, under GL_GENERATE_MIPMAP.
  void store(const StoredImage& image) const;
  // Has `write` change a region of the image, at a cost that goes by the size of the region. If `overwritten`, it will
  // leave none of the image. If it throws, it must not have written anything.
  void update(format::Region region, bool overwritten, const std::function<void(const StoredImage&)>& write) const;

 private:
  bool generates_mipmap() const;

  Context& context_;
  ImageTarget target_;
  int level_;
  Texture* texture_;
};

// Call before a texture's images change.
void announce_change(Context& context, const Texture& texture);
// An image of the texture that can be written to and then stored. It is the image itself if no waiting draw needs that.
// Otherwise it is a copy, which is blank if the caller will leave none of it.
StoredImage writable_image(Context& context, Texture& texture, int face, int level, bool overwritten);

}  // namespace pinhole::gl
