// What OpenGL ES 1.1 refuses and desktop OpenGL takes. Each function fails or does nothing, and the command follows.
#pragma once

#include "gl/values.h"

namespace pinhole::gl {

struct Context;

// Generated: whether OpenGL ES 1.1, or an extension of it that is offered, has an enum of this value.
bool is_es_enum(GLenum value);

// GL_BGRA_EXT is an internal format too in OpenGL ES, but only the order of the bytes sets it apart.
constexpr GLenum es_base_format(GLenum format) { return format == GL_BGRA ? GL_RGBA : format; }

// For all the enums of every command. The rest are for what that lets through.
void check_es_enums(std::initializer_list<GLenum> values);

void check_es_capability(Context& context, GLenum capability);
void check_es_material(Context& context, GLenum face);
void check_es_choice(Context& context, GLenum pname, const Params& value);
void check_es_tex_image(Context& context, GLenum internal_format, GLint border, GLenum format, GLenum type);
void check_es_tex_sub_image(Context& context, GLenum target, GLint level, GLenum format, GLenum type);
void check_es_copy_tex_image(Context& context, GLenum internal_format, GLint border);
void check_es_copy_tex_sub_image(Context& context, GLenum target, GLint level);
void check_es_clear(Context& context, GLbitfield mask);
void check_es_read_pixels(Context& context, GLenum format, GLenum type);
void check_es_renderbuffer_storage(Context& context, GLenum internal_format);
void check_es_attachment_query(Context& context);

}  // namespace pinhole::gl
