// KHR_debug's messages: their filters, their log and their callback.
#pragma once

#include <GL/gl.h>

#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pinhole::gl {

struct Context;

struct DebugMessage {
  GLenum source, type;
  GLuint id;
  GLenum severity;
  std::string text;
};

// GL_DONT_CARE, and no id, match any.
struct DebugFilter {
  GLenum source, type, severity;
  std::optional<GLuint> id;
  bool enabled;
};

struct DebugGroup {
  DebugMessage opening;
  std::vector<DebugFilter> filters;  // the last that matches decides
};

struct DebugOutput {
  bool enabled = false, synchronous = false;
  GLDEBUGPROC callback = nullptr;
  const void* user = nullptr;
  std::deque<DebugMessage> log;
  std::vector<DebugGroup> groups;

  DebugOutput();
  void emit(DebugMessage message);
};

void debug_message_control(Context& context, GLenum source, GLenum type, GLenum severity, GLsizei count,
                           const GLuint* ids, bool enabled);
void debug_message_insert(Context& context, GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                          const GLchar* text);
void debug_message_callback(Context& context, GLDEBUGPROC callback, const void* user);
GLuint get_debug_message_log(Context& context, GLuint count, GLsizei room, GLenum* sources, GLenum* types, GLuint* ids,
                             GLenum* severities, GLsizei* lengths, GLchar* texts);
void push_debug_group(Context& context, GLenum source, GLuint id, GLsizei length, const GLchar* text);
void pop_debug_group(Context& context);

void object_label(Context& context, GLenum kind, GLuint name, GLsizei length, const GLchar* label);
void get_object_label(Context& context, GLenum kind, GLuint name, GLsizei room, GLsizei* length, GLchar* label);
// For glObjectPtrLabel and its query.
void no_such_sync_object(Context& context);

}  // namespace pinhole::gl
