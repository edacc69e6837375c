#include "gl/framebuffer/renderbuffer.h"

#include "gl/context.h"
#include "gl/framebuffer/attachment.h"

namespace pinhole::gl {
namespace {

std::shared_ptr<Renderbuffer>& renderbuffer_binding(Context& context, GLenum target) {
  require_enum(target == GL_RENDERBUFFER, "target must be GL_RENDERBUFFER");
  return context.framebuffers.renderbuffer;
}

Renderbuffer& bound_renderbuffer(Context& context, GLenum target) {
  const auto& renderbuffer = renderbuffer_binding(context, target);
  require_operation(renderbuffer != nullptr, "no renderbuffer is bound");
  return *renderbuffer;
}

}  // namespace

StoredImage Renderbuffer::image() const {
  const std::lock_guard lock(mutex_);
  return image_;
}

void Renderbuffer::set_image(StoredImage image) {
  const std::lock_guard lock(mutex_);
  image_ = std::move(image);
}

void gen_renderbuffers(Context& context, GLsizei count, GLuint* names) {
  context.shared->renderbuffers.generate(count, names);
}

void delete_renderbuffers(Context& context, GLsizei count, const GLuint* names) {
  context.flush_vertices();
  context.shared->renderbuffers.remove_each(count, names, [&](const std::shared_ptr<Renderbuffer>& renderbuffer) {
    if (context.framebuffers.renderbuffer == renderbuffer) context.framebuffers.renderbuffer = nullptr;
    detach_from_bound_framebuffers(context, *renderbuffer);
  });
}

GLboolean is_renderbuffer(Context& context, GLuint name) { return context.shared->renderbuffers.find(name) != nullptr; }

void bind_renderbuffer(Context& context, GLenum target, GLuint name) {
  auto& binding = renderbuffer_binding(context, target);
  binding = name ? context.shared->renderbuffers.find_or_create(name) : nullptr;
}

void renderbuffer_storage(Context& context, GLenum target, GLsizei samples, GLenum internal_format, GLsizei width,
                          GLsizei height) {
  Renderbuffer& renderbuffer = bound_renderbuffer(context, target);
  const bool only_in_es = context.es && internal_format == GL_RGB565;
  auto format = find_renderbuffer_format(only_in_es ? GL_RGB : internal_format);
  require_enum(format.has_value(), "internalformat is not one that can be drawn into");
  if (only_in_es) format->name = internal_format;
  require_value(std::min(width, height) >= 0 && std::max(width, height) <= kMaxImageSize,
                "width and height must be from 0 to GL_MAX_RENDERBUFFER_SIZE");
  require_value(samples >= 0 && samples <= kMultisamples, "samples must be from 0 to GL_MAX_SAMPLES");
  StoredImage image = StoredImage{*format, {width, height, samples > 0 ? kMultisamples : 1}}.blank_renderbuffer();
  if (context.framebuffers.draw) context.will_change(kDirtyTarget | kDirtyFragment);
  renderbuffer.set_image(std::move(image));
}

void get_renderbuffer_parameter(Context& context, GLenum target, GLenum pname, Answer answer) {
  const StoredImage image = bound_renderbuffer(context, target).image();
  const ComponentBits bits = image.format.bits();
  switch (pname) {
    case GL_RENDERBUFFER_WIDTH: return answer.put(image.size.width);
    case GL_RENDERBUFFER_HEIGHT: return answer.put(image.size.height);
    case GL_RENDERBUFFER_INTERNAL_FORMAT: return answer.put(image.format.name);
    case GL_RENDERBUFFER_SAMPLES: return answer.put(image.size.depth > 1 ? image.size.depth : 0);
    case GL_RENDERBUFFER_RED_SIZE: return answer.put(bits.red);
    case GL_RENDERBUFFER_GREEN_SIZE: return answer.put(bits.green);
    case GL_RENDERBUFFER_BLUE_SIZE: return answer.put(bits.blue);
    case GL_RENDERBUFFER_ALPHA_SIZE: return answer.put(bits.alpha);
    case GL_RENDERBUFFER_DEPTH_SIZE: return answer.put(bits.depth);
    case GL_RENDERBUFFER_STENCIL_SIZE: return answer.put(bits.stencil);
    default: bad_enum("pname is not a renderbuffer parameter");
  }
}

}  // namespace pinhole::gl
