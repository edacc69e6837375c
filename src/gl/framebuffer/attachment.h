// Attaches images to framebuffer objects, and says what is attached (ARB_framebuffer_object).
#pragma once

#include "gl/name_table.h"
#include "gl/values.h"

namespace pinhole::gl {

struct Context;

void framebuffer_renderbuffer(Context& context, GLenum target, GLenum attachment, GLenum renderbuffer_target,
                              GLuint name);
void framebuffer_texture(Context& context, int dimensions, GLenum target, GLenum attachment, GLenum texture_target,
                         GLuint name, GLint level, GLint layer);

// For a texture or renderbuffer that is being deleted.
void detach_from_bound_framebuffers(Context& context, const Object& object);

void get_framebuffer_attachment_parameter(Context& context, GLenum target, GLenum attachment, GLenum pname,
                                          Answer answer);

}  // namespace pinhole::gl
