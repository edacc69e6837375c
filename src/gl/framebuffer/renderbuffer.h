// Renderbuffers (ARB_framebuffer_object).
#pragma once

#include "gl/name_table.h"
#include "gl/texture/stored_image.h"
#include "gl/values.h"

namespace pinhole::gl {

struct Context;

// Contexts on several threads may share one, so its image is given out as a copy.
struct Renderbuffer : Object {
  StoredImage image() const;
  void set_image(StoredImage image);

 private:
  mutable std::mutex mutex_;
  StoredImage image_ = {.format = {.name = GL_RGBA}};
};

void gen_renderbuffers(Context& context, GLsizei count, GLuint* names);
void delete_renderbuffers(Context& context, GLsizei count, const GLuint* names);
GLboolean is_renderbuffer(Context& context, GLuint name);
void bind_renderbuffer(Context& context, GLenum target, GLuint name);

void renderbuffer_storage(Context& context, GLenum target, GLsizei samples, GLenum internal_format, GLsizei width,
                          GLsizei height);
void get_renderbuffer_parameter(Context& context, GLenum target, GLenum pname, Answer answer);

}  // namespace pinhole::gl
