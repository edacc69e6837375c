// Framebuffer objects (ARB_framebuffer_object), and the choice between them and the window.
#pragma once

#include "gl/framebuffer/draw_target.h"
#include "gl/framebuffer/renderbuffer.h"
#include "gl/framebuffer/surface.h"
#include "gl/texture/texture.h"

namespace pinhole::gl {

// A renderbuffer, a slice of one of a texture's images, or nothing.
struct Attachment {
  std::shared_ptr<Renderbuffer> renderbuffer;
  std::shared_ptr<Texture> texture;
  int face = 0, level = 0, layer = 0;

  const Object* object() const { return texture ? static_cast<Object*>(texture.get()) : renderbuffer.get(); }
  // What is there now. Its pixels are those of the slice alone, inside the border; none if there is no such slice.
  StoredImage image() const;

  bool operator==(const Attachment&) const = default;
};

constexpr int kDepthAttachment = kColorAttachments, kStencilAttachment = kDepthAttachment + 1;

struct FramebufferStatus {
  GLenum code = GL_FRAMEBUFFER_COMPLETE;
  const char* rule = nullptr;  // that an incomplete one breaks
};

struct Framebuffer : Object {
  Attachment attachments[kStencilAttachment + 1];
  GLenum draw_buffer = GL_COLOR_ATTACHMENT0, read_buffer = GL_COLOR_ATTACHMENT0;

  bool uses(const Object& object) const;
  // The image of GL_COLOR_ATTACHMENT0 or its like; nothing for any other value.
  StoredImage color_image(GLenum buffer) const;
  FramebufferStatus status() const;
};

struct FramebufferBindings {
  NameTable<Framebuffer> names;
  std::shared_ptr<Framebuffer> draw, read;  // null for the window
  std::shared_ptr<Renderbuffer> renderbuffer;
};

void gen_framebuffers(Context& context, GLsizei count, GLuint* names);
void delete_framebuffers(Context& context, GLsizei count, const GLuint* names);
GLboolean is_framebuffer(Context& context, GLuint name);
void bind_framebuffer(Context& context, GLenum target, GLuint name);
GLenum check_framebuffer_status(Context& context, GLenum target);

enum Role : bool { kForDrawing, kForReading };

// What GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER means to any command but glBindFramebuffer.
Role checked_role(GLenum target);
// The object that has this role, or null; then it is the surface's, which may be null too.
Framebuffer* framebuffer_for(Context& context, Role role);
Surface* surface_for(Context& context, Role role);
FramebufferStatus status_for(Context& context, Role role);

}  // namespace pinhole::gl
