#include "gl/es/restrictions.h"

#include "gl/context.h"
#include "gl/es/compressed_texture.h"
#include "gl/es/fixed_point.h"
#include "gl/es/queries.h"
#include "gl/texture/level.h"
#include "gl/vertex/array_state.h"

namespace pinhole::gl {
namespace {

constexpr const char* kNotAnEsFormat =
    "internalformat must be GL_RGBA, GL_RGB, GL_LUMINANCE_ALPHA, GL_LUMINANCE or GL_ALPHA";

bool is_es_pixel_format(GLenum format) {
  return one_of(format, {GL_RGBA, GL_RGB, GL_LUMINANCE_ALPHA, GL_LUMINANCE, GL_ALPHA});
}

// Table 3.4.
void check_es_pixels(GLenum format, GLenum type) {
  require_enum(is_es_pixel_format(es_base_format(format)), "format is not a pixel format of OpenGL ES");
  checked(type, {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_5_5_5_1},
          "type is not a pixel type of OpenGL ES");
  require_operation(format != GL_BGRA || type == GL_UNSIGNED_BYTE, "GL_BGRA_EXT must be in GL_UNSIGNED_BYTE");
}

// Of an image that is to be replaced in part. Its base is GL_NONE if there is no image.
InternalFormat format_to_keep(Context& context, GLenum target, GLint level) {
  const InternalFormat format = TextureLevel(context, target, level, 2, TextureLevel::kNoProxies).description().format;
  if (is_es_compressed(format.name)) es_compressed_tex_sub_image(context, format.name);
  return format;
}

// Table 3.9.
void check_source_of_copy(Context& context, GLenum base) {
  if (!one_of(base, {GL_RGBA, GL_LUMINANCE_ALPHA, GL_ALPHA}) || status_for(context, kForReading).rule) return;
  const Framebuffer* const object = framebuffer_for(context, kForReading);
  require_operation(
      object ? object->color_image(object->read_buffer).format.bits().alpha : context.read_surface->config().alpha,
      "the texture has alpha, and the framebuffer has none to give it");
}

}  // namespace

void check_es_enums(std::initializer_list<GLenum> values) {
  for (const GLenum value : values) {
    // The registry names only six of the clip planes.
    require_enum(is_es_enum(value) || value - GL_CLIP_PLANE0 < kClipPlanes, "OpenGL ES 1.1 has no such enum");
  }
}

void check_es_capability(Context& context, GLenum capability) {
  require_enum(!find_array(context, capability), "an array is enabled by glEnableClientState");
}

void check_es_material(Context& /*context*/, GLenum face) {
  require_enum(face == GL_FRONT_AND_BACK, "face must be GL_FRONT_AND_BACK");
}

void check_es_choice(Context& /*context*/, GLenum pname, const Params& value) {
  if (!has_enum_values(pname) || one_of(pname, {GL_GENERATE_MIPMAP, GL_COORD_REPLACE})) return;
  require_enum(is_es_enum(value.as_enum()) && !one_of(value.as_enum(), {GL_ZERO, GL_ONE}),
               "the value is not one that this parameter takes in OpenGL ES");
}

void check_es_tex_image(Context& /*context*/, GLenum internal_format, GLint border, GLenum format, GLenum type) {
  require_value(is_es_pixel_format(es_base_format(internal_format)), kNotAnEsFormat);
  require_value(border == 0, "border must be 0");
  check_es_pixels(format, type);
  require_operation(one_of(internal_format, {format, es_base_format(format)}),
                    "format and internalformat must be the same");
}

void check_es_tex_sub_image(Context& context, GLenum target, GLint level, GLenum format, GLenum type) {
  check_es_pixels(format, type);
  require_operation(one_of(format_to_keep(context, target, level).base, {es_base_format(format), GL_NONE}),
                    "format must be the image's internal format");
}

void check_es_copy_tex_image(Context& context, GLenum internal_format, GLint border) {
  require_enum(is_es_pixel_format(internal_format), kNotAnEsFormat);
  require_value(border == 0, "border must be 0");
  check_source_of_copy(context, internal_format);
}

void check_es_copy_tex_sub_image(Context& context, GLenum target, GLint level) {
  check_source_of_copy(context, format_to_keep(context, target, level).base);
}

void check_es_clear(Context& /*context*/, GLbitfield mask) {
  require_value(!(mask & GL_ACCUM_BUFFER_BIT), "OpenGL ES has no accumulation buffer");
}

void check_es_read_pixels(Context& /*context*/, GLenum format, GLenum type) {
  // EXT_read_format_bgra.
  if (format == GL_BGRA && one_of(type, {GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_1_5_5_5_REV})) return;
  check_es_pixels(format, type);
  require_operation((es_base_format(format) == GL_RGBA && type == GL_UNSIGNED_BYTE) ||
                        (format == kEsReadFormat && type == kEsReadType),
                    "pixels can be read only as GL_RGBA, GL_BGRA_EXT or GL_RGB, in GL_UNSIGNED_BYTE");
}

void check_es_renderbuffer_storage(Context& /*context*/, GLenum internal_format) {
  require_enum(!is_es_pixel_format(internal_format) && internal_format != GL_DEPTH_STENCIL,
               "internalformat must name its sizes, as GL_RGBA4_OES does");
}

void check_es_attachment_query(Context& context) {
  require_operation(context.framebuffers.draw != nullptr, "no framebuffer object is bound");
}

}  // namespace pinhole::gl
