// An EGL pbuffer, which can also serve as a texture.
#pragma once

#include <memory>

#include "platform/present/binding.h"

namespace pinhole::platform::egl {

// EGL calls its one colour buffer the back one, and programs use both names: so both are the same memory.
class Pbuffer final : public Drawable {
 public:
  // Throws std::bad_alloc.
  Pbuffer(int config_id, const PinholeConfig& buffers, Size size);

  void swap() override;

  // The current context's 2D texture takes a copy of the picture, in this format (EGL 1.5, section 3.6).
  void bind_texture(GLenum format);
  void release_texture();
  bool has_texture() const { return !texture_context_.expired(); }

  // Call when another binding has become current. Renews the copy if the pbuffer has been drawn on since.
  void notice_binding();

 private:
  bool in_texture_context() const;
  void fill_texture(Size size);

  std::weak_ptr<Context> texture_context_;
  GLint texture_ = 0;
  GLenum texture_format_ = GL_RGBA;
  bool texture_stale_ = false;
};

}  // namespace pinhole::platform::egl
