// Where the vertex arrays are, and which are on (OpenGL 1.5 section 2.8).
#pragma once

#include <optional>

#include "geometry/arrays.h"
#include "gl/state/state.h"

namespace pinhole::gl {

// `array` is GL_VERTEX_ARRAY or one of its like.
void array_pointer(Context& context, GLenum array, GLint size, GLenum type, GLsizei stride, const void* pointer);
void set_client_state(Context& context, GLenum array, bool on);
void client_active_texture(Context& context, GLenum unit);
void interleaved_arrays(Context& context, GLenum format, GLsizei stride, const void* pointer);
void lock_arrays(Context& context, GLint first, GLsizei count);
void unlock_arrays(Context& context);
void get_pointer(Context& context, GLenum pname, void** answer);

std::optional<geometry::Attribute> find_array(const Context& context, GLenum array);

// False if `pname` is not the size, type, stride or buffer of an array.
bool get_array_parameter(const Context& context, GLenum pname, Answer answer);

// GL_BYTE to GL_FLOAT, GL_DOUBLE or GL_FIXED.
inline geometry::Type array_type(GLenum type) {
  if (type <= GL_FLOAT) return static_cast<geometry::Type>(type - GL_BYTE);
  return type == GL_DOUBLE ? geometry::Type::Double : geometry::Type::Fixed;
}

}  // namespace pinhole::gl
