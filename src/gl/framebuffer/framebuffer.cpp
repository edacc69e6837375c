#include "gl/framebuffer/framebuffer.h"

#include "gl/context.h"
#include "gl/es/compressed_texture.h"

namespace pinhole::gl {
namespace {

bool suits(int attachment, const InternalFormat& format) {
  if (attachment == kDepthAttachment) return holds_depth(format.content);
  if (attachment == kStencilAttachment) return holds_stencil(format.content);
  return format.content == format::Content::Color && !format.s3tc;
}

// What OES_framebuffer_object asks besides, of a framebuffer that is otherwise complete.
FramebufferStatus status_in_es(const Framebuffer& framebuffer) {
  math::Rect first = {};
  for (const Attachment& attachment : framebuffer.attachments) {
    if (!attachment.object()) continue;
    const StoredImage image = attachment.image();
    if (image.format.content == format::Content::Color &&
        (!one_of(image.format.base, {GL_RGB, GL_RGBA}) || is_es_compressed(image.format.name))) {
      return {GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, "the framebuffer's colour must be plain RGB or RGBA"};
    }
    if (first.empty()) first = image.pixels.bounds();
    if (first != image.pixels.bounds()) {
      return {GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT, "the framebuffer's attachments need the same size"};
    }
  }
  return {};
}

}  // namespace

StoredImage Attachment::image() const {
  if (!texture) return renderbuffer ? renderbuffer->image() : StoredImage();
  StoredImage image = texture->image(face, level);
  const int dimensions = dimensions_of(texture->target);
  const int x = image.border, y = dimensions > 1 ? x : 0, z = dimensions > 2 ? x : 0;
  format::Image& pixels = image.pixels;
  if (image.has_texels(dimensions) && layer < pixels.layers - 2 * z) {
    pixels.origin = pixels.address(x, y, layer + z);
    pixels.width -= 2 * x;
    pixels.height -= 2 * y;
    pixels.layers = 1;
  } else {
    pixels = {};
  }
  return image;
}

bool Framebuffer::uses(const Object& object) const {
  return std::any_of(std::begin(attachments), std::end(attachments),
                     [&](const Attachment& attachment) { return attachment.object() == &object; });
}

StoredImage Framebuffer::color_image(GLenum buffer) const {
  const GLenum place = buffer - GL_COLOR_ATTACHMENT0;
  return place < kColorAttachments ? attachments[place].image() : StoredImage();
}

// As from OpenGL 4.1 on, the draw and read buffers need not be attached: programs that draw only depth rely on it.
FramebufferStatus Framebuffer::status() const {
  int samples = 0;
  bool samples_differ = false;
  for (int place = 0; place <= kStencilAttachment; ++place) {
    if (!attachments[place].object()) continue;
    const StoredImage image = attachments[place].image();
    if (!image.pixels)
      return {GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, "each attachment of the framebuffer needs an image"};
    if (!suits(place, image.format)) {
      return {GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, "each attachment of the framebuffer needs a format that suits it"};
    }
    samples_differ |= samples != 0 && samples != image.pixels.layers;
    samples = image.pixels.layers;
  }
  if (samples == 0) return {GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, "the framebuffer needs an attachment"};
  if (samples_differ) {
    return {GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, "the framebuffer's attachments need the same number of samples"};
  }
  return {};
}

Role checked_role(GLenum target) {
  checked(target, {GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER},
          "target must be GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER");
  return target == GL_READ_FRAMEBUFFER ? kForReading : kForDrawing;
}

Framebuffer* framebuffer_for(Context& context, Role role) {
  return (role == kForReading ? context.framebuffers.read : context.framebuffers.draw).get();
}

Surface* surface_for(Context& context, Role role) {
  return (role == kForReading ? context.read_surface : context.draw_surface).get();
}

FramebufferStatus status_for(Context& context, Role role) {
  if (const Framebuffer* const framebuffer = framebuffer_for(context, role)) {
    const FramebufferStatus status = framebuffer->status();
    return context.es && !status.rule ? status_in_es(*framebuffer) : status;
  }
  if (surface_for(context, role)) return {};
  return {GL_FRAMEBUFFER_UNDEFINED, "a context with no surface needs a framebuffer object"};
}

void gen_framebuffers(Context& context, GLsizei count, GLuint* names) {
  context.framebuffers.names.generate(count, names);
}

void delete_framebuffers(Context& context, GLsizei count, const GLuint* names) {
  context.flush_vertices();
  context.framebuffers.names.remove_each(count, names, [&](const std::shared_ptr<Framebuffer>& framebuffer) {
    if (context.framebuffers.draw == framebuffer) bind_framebuffer(context, GL_DRAW_FRAMEBUFFER, 0);
    if (context.framebuffers.read == framebuffer) bind_framebuffer(context, GL_READ_FRAMEBUFFER, 0);
  });
}

GLboolean is_framebuffer(Context& context, GLuint name) { return context.framebuffers.names.find(name) != nullptr; }

void bind_framebuffer(Context& context, GLenum target, GLuint name) {
  const bool draws = checked_role(target) == kForDrawing;
  FramebufferBindings& bindings = context.framebuffers;
  // Even the same object: another context may have given its attachments new images.
  if (draws && (name || bindings.draw)) context.will_change(kDirtyTarget | kDirtyFragment);
  const auto framebuffer = name ? bindings.names.find_or_create(name) : nullptr;
  if (draws) bindings.draw = framebuffer;
  if (target != GL_DRAW_FRAMEBUFFER) bindings.read = framebuffer;
}

GLenum check_framebuffer_status(Context& context, GLenum target) {
  return status_for(context, checked_role(target)).code;
}

}  // namespace pinhole::gl
