#include "gl/framebuffer/attachment.h"

#include "gl/context.h"
#include "gl/framebuffer/draw_target.h"
#include "gl/texture/level.h"

namespace pinhole::gl {
namespace {

// One attachment point, or both of depth and stencil.
std::span<Attachment> points_of(Framebuffer& framebuffer, GLenum attachment) {
  const std::span all(framebuffer.attachments);
  switch (attachment) {
    case GL_DEPTH_ATTACHMENT: return all.subspan(kDepthAttachment, 1);
    case GL_STENCIL_ATTACHMENT: return all.subspan(kStencilAttachment, 1);
    case GL_DEPTH_STENCIL_ATTACHMENT: return all.subspan(kDepthAttachment, 2);
    default:
      require_enum(is_color_attachment(attachment), "attachment is not an attachment point of a framebuffer object");
      require_operation(attachment - GL_COLOR_ATTACHMENT0 < kColorAttachments,
                        "the attachment's number must be below GL_MAX_COLOR_ATTACHMENTS");
      return all.subspan(attachment - GL_COLOR_ATTACHMENT0, 1);
  }
}

std::span<Attachment> points_to_change(Context& context, GLenum target, GLenum attachment) {
  Framebuffer* const framebuffer = framebuffer_for(context, checked_role(target));
  require_operation(framebuffer, "no framebuffer object is bound to this target");
  return points_of(*framebuffer, attachment);
}

void attach(Context& context, std::span<Attachment> points, const Attachment& attachment) {
  context.will_change(kDirtyTarget | kDirtyFragment);
  std::fill(points.begin(), points.end(), attachment);
}

// What the query needs to know of an attachment or of one of the window's buffers.
struct Attached {
  GLenum type = GL_NONE;
  Attachment attachment;
  ComponentBits bits = {};
  GLint component_type = GL_UNSIGNED_NORMALIZED;
};

Attached attached_to_object(Framebuffer& framebuffer, GLenum attachment) {
  const std::span points = points_of(framebuffer, attachment);
  require_operation(points.front() == points.back(), "the depth and stencil attachments must be the same");
  const Attachment& point = points.front();
  if (!point.object()) return {};
  const GLenum type = point.texture ? GL_TEXTURE : GL_RENDERBUFFER;
  const InternalFormat format = point.image().format;
  if (attachment == GL_STENCIL_ATTACHMENT) return {type, point, format.bits(), GL_INDEX};
  return {type, point, format.bits(), format.depth_format().is_float() ? GL_FLOAT : GL_UNSIGNED_NORMALIZED};
}

Attached attached_to_window(const Surface* surface, GLenum attachment) {
  require_enum(one_of(attachment, {GL_FRONT_LEFT, GL_FRONT_RIGHT, GL_BACK_LEFT, GL_BACK_RIGHT, GL_AUX0, GL_AUX1,
                                   GL_AUX2, GL_AUX3, GL_DEPTH, GL_STENCIL}),
               "attachment is not one of a window's buffers");
  if (!surface) return {};
  const PinholeConfig config = surface->config();
  const BufferBits bits = bits_of_window(config);
  if (attachment == GL_FRONT_LEFT || (attachment == GL_BACK_LEFT && config.double_buffer)) {
    return {GL_FRAMEBUFFER_DEFAULT,
            {},
            {bits.red, bits.green, bits.blue, bits.alpha},
            config.color_index ? GL_INDEX : GL_UNSIGNED_NORMALIZED};
  }
  if ((attachment == GL_DEPTH && config.depth) || (attachment == GL_STENCIL && config.stencil)) {
    return {GL_FRAMEBUFFER_DEFAULT,
            {},
            {.depth = bits.depth, .stencil = bits.stencil},
            attachment == GL_STENCIL ? GL_INDEX : GL_UNSIGNED_NORMALIZED};
  }
  return {};
}

GLint parameter_of(const Attached& attached, GLenum pname) {
  const Attachment& attachment = attached.attachment;
  const auto of_texture = [&](GLint value) {
    require_enum(attached.type == GL_TEXTURE || attached.type == GL_NONE, "only a texture has this parameter");
    return value;
  };
  switch (pname) {
    case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE: return attached.type;
    case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
      require_enum(attached.type != GL_FRAMEBUFFER_DEFAULT, "a window's buffers have no names");
      return attachment.object() ? attachment.object()->name : 0;
    case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL: return of_texture(attachment.level);
    case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER: return of_texture(attachment.layer);
    case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE: {
      const bool cube = attachment.texture && attachment.texture->target == kTextureCube;
      return of_texture(cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + attachment.face : 0);
    }
    case GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE: return attached.bits.red;
    case GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE: return attached.bits.green;
    case GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE: return attached.bits.blue;
    case GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE: return attached.bits.alpha;
    case GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE: return attached.bits.depth;
    case GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE: return attached.bits.stencil;
    case GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE: return attached.component_type;
    case GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING: return GL_LINEAR;
    default: bad_enum("pname is not a parameter of an attachment");
  }
}

}  // namespace

void framebuffer_renderbuffer(Context& context, GLenum target, GLenum attachment, GLenum renderbuffer_target,
                              GLuint name) {
  require_enum(renderbuffer_target == GL_RENDERBUFFER, "renderbuffertarget must be GL_RENDERBUFFER");
  const std::span points = points_to_change(context, target, attachment);
  const auto renderbuffer = context.shared->renderbuffers.find(name);
  require_operation(renderbuffer || name == 0, "there is no renderbuffer of this name");
  attach(context, points, {renderbuffer});
}

void framebuffer_texture(Context& context, int dimensions, GLenum target, GLenum attachment, GLenum texture_target,
                         GLuint name, GLint level, GLint layer) {
  const std::span points = points_to_change(context, target, attachment);
  if (name == 0) return attach(context, points, {});
  const auto texture = context.shared->textures.find(name);
  require_operation(texture != nullptr, "there is no texture of this name");
  const auto image = find_image_target(texture_target);
  require_enum((image && !image->proxy) || texture_target == GL_TEXTURE_CUBE_MAP, "textarget is not a texture target");
  require_operation(image && image->kind == texture->target && dimensions_of(image->kind) == dimensions,
                    "the command, textarget and the texture must be of one kind");
  require_value(level >= 0 && level < level_count(image->kind), "no texture of this target has such a level");
  require_value(layer >= 0 && layer < kTexture3dSize, "the layer must be from 0 to below GL_MAX_3D_TEXTURE_SIZE");
  texture->expect_drawing();
  attach(context, points, {nullptr, texture, image->face, level, layer});
}

void detach_from_bound_framebuffers(Context& context, const Object& object) {
  for (const Role role : {kForDrawing, kForReading}) {
    Framebuffer* const framebuffer = framebuffer_for(context, role);
    if (!framebuffer) continue;
    for (Attachment& point : framebuffer->attachments) {
      if (point.object() == &object) attach(context, {&point, 1}, {});
    }
  }
}

void get_framebuffer_attachment_parameter(Context& context, GLenum target, GLenum attachment, GLenum pname,
                                          Answer answer) {
  const Role role = checked_role(target);
  Framebuffer* const framebuffer = framebuffer_for(context, role);
  const Attached attached = framebuffer ? attached_to_object(*framebuffer, attachment)
                                        : attached_to_window(surface_for(context, role), attachment);
  const GLint value = parameter_of(attached, pname);
  require_operation(attached.type != GL_NONE ||
                        one_of(pname, {GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME}),
                    "nothing is attached there");
  answer.put(value);
}

}  // namespace pinhole::gl
