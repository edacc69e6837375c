// Turns what a command threw into the context's error, and explains it to whoever is listening.
#pragma once

#include <GL/gl.h>

#include <initializer_list>
#include <string>
#include <type_traits>

#include "gl/error.h"

namespace pinhole::gl {

struct Context;

struct Argument {
  template <class T>
  Argument(T value) {
    if constexpr (std::is_pointer_v<T>) {
      number = value != nullptr;
    } else {
      number = static_cast<double>(value);
    }
  }

  double number;
};

// Only for a catch block.
Error error_in_flight() noexcept;

// `signature` is the command's name, and then for each argument a space, a letter and
// its name: "glFog epname nparam". The letter is e for an enum, m for a primitive's mode, b for bits, p for a pointer,
// and n for any other number.
[[gnu::cold]] void report_failure(Context& context, Error error, const char* signature,
                                  std::initializer_list<Argument> arguments = {}) noexcept;
[[gnu::cold]] void report_failure_in_list(Context& context, Error error, const char* signature, GLuint list) noexcept;

GLenum get_error(Context& context);

// Generated: the name of an enum of OpenGL 1.5 or of an extension that is offered; null for any other value.
const char* enum_name(GLenum value);

}  // namespace pinhole::gl
