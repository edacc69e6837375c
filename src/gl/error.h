// How a command refuses. It throws before it changes anything, and its entry point records the error.
#pragma once

#include <GL/gl.h>

#include <initializer_list>

namespace pinhole::gl {

struct Error {
  GLenum code;
  const char* rule;  // for the user, after the call and its arguments: "width must not be negative"
};

constexpr Error kInsidePrimitive = {GL_INVALID_OPERATION, "it is not allowed between glBegin and glEnd"};
constexpr Error kNoMemory = {GL_OUT_OF_MEMORY, "there is not enough memory"};

[[noreturn, gnu::cold]] void fail(GLenum code, const char* rule);
[[noreturn]] inline void bad_enum(const char* rule) { fail(GL_INVALID_ENUM, rule); }

inline void require_enum(bool holds, const char* rule) {
  if (!holds) fail(GL_INVALID_ENUM, rule);
}

inline void require_value(bool holds, const char* rule) {
  if (!holds) fail(GL_INVALID_VALUE, rule);
}

inline void require_operation(bool holds, const char* rule) {
  if (!holds) fail(GL_INVALID_OPERATION, rule);
}

// The place of `value` among `choices`, or -1.
constexpr int index_of(GLenum value, std::initializer_list<GLenum> choices) {
  for (const GLenum& choice : choices) {
    if (choice == value) return static_cast<int>(&choice - choices.begin());
  }
  return -1;
}

constexpr bool one_of(GLenum value, std::initializer_list<GLenum> choices) { return index_of(value, choices) >= 0; }

// `value`, which must be among `choices`.
inline GLenum checked(GLenum value, std::initializer_list<GLenum> choices, const char* rule) {
  require_enum(one_of(value, choices), rule);
  return value;
}

inline GLenum checked_comparison(GLenum function) {
  require_enum(function >= GL_NEVER && function <= GL_ALWAYS, "the comparison must be one of GL_NEVER to GL_ALWAYS");
  return function;
}

}  // namespace pinhole::gl
