// Buffer objects (OpenGL 1.5 section 2.9).
#pragma once

#include <vector>

#include "gl/name_table.h"
#include "gl/values.h"

namespace pinhole::gl {

struct Context;

// Every command has read all that it needs of a buffer by the time it returns, so changing one never has to wait.
struct Buffer : Object {
  std::vector<uint8_t> bytes;
  GLenum usage = GL_STATIC_DRAW, access = GL_READ_WRITE;
  bool mapped = false;
};

void gen_buffers(Context& context, GLsizei count, GLuint* names);
void delete_buffers(Context& context, GLsizei count, const GLuint* names);
GLboolean is_buffer(Context& context, GLuint name);
void bind_buffer(Context& context, GLenum target, GLuint name);

void buffer_data(Context& context, GLenum target, GLsizeiptr size, const void* data, GLenum usage);
void buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, const void* data);
void get_buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, void* data);
void* map_buffer(Context& context, GLenum target, GLenum access);
GLboolean unmap_buffer(Context& context, GLenum target);

void get_buffer_parameter(Context& context, GLenum target, GLenum pname, Answer answer);
void get_buffer_pointer(Context& context, GLenum target, GLenum pname, void** pointer);

}  // namespace pinhole::gl
