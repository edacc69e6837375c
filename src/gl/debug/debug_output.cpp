#include "gl/debug/debug_output.h"

#include "gl/context.h"
#include "os/no_cancellation.h"

namespace pinhole::gl {
namespace {

bool is_source(GLenum source) { return source >= GL_DEBUG_SOURCE_API && source <= GL_DEBUG_SOURCE_OTHER; }

bool is_type(GLenum type) {
  return (type >= GL_DEBUG_TYPE_ERROR && type <= GL_DEBUG_TYPE_OTHER) ||
         (type >= GL_DEBUG_TYPE_MARKER && type <= GL_DEBUG_TYPE_POP_GROUP);
}

bool is_severity(GLenum severity) {
  return one_of(severity, {GL_DEBUG_SEVERITY_HIGH, GL_DEBUG_SEVERITY_MEDIUM, GL_DEBUG_SEVERITY_LOW,
                           GL_DEBUG_SEVERITY_NOTIFICATION});
}

void require_own_source(GLenum source) {
  checked(source, {GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_SOURCE_THIRD_PARTY},
          "source must be the application or a third party");
}

std::string checked_text(const GLchar* text, GLsizei length, size_t limit) {
  const std::string_view view = !text ? "" : length < 0 ? std::string_view(text) : std::string_view(text, length);
  require_value(view.size() < limit, "the text is too long");
  return std::string(view);
}

bool covers(const DebugFilter& wide, const DebugFilter& narrow) {
  return one_of(wide.source, {GL_DONT_CARE, narrow.source}) && one_of(wide.type, {GL_DONT_CARE, narrow.type}) &&
         one_of(wide.severity, {GL_DONT_CARE, narrow.severity}) && (!wide.id || wide.id == narrow.id);
}

std::shared_ptr<Object> labelled_object(Context& context, GLenum kind, GLuint name) {
  const auto find = [&]() -> std::shared_ptr<Object> {
    SharedObjects& shared = *context.shared;
    switch (kind) {
      case GL_BUFFER: return shared.buffers.find(name);
      case GL_TEXTURE: return shared.textures.find(name);
      case GL_RENDERBUFFER: return shared.renderbuffers.find(name);
      case GL_FRAMEBUFFER: return context.framebuffers.names.find(name);
      case GL_QUERY: return context.queries.names.find(name);
      case GL_VERTEX_ARRAY: return context.array_objects.names.find(name);
      case GL_DISPLAY_LIST: return shared.lists.in_use(name) ? shared.lists.find_or_create(name) : nullptr;
      default: bad_enum("identifier is not a kind of object that OpenGL 1.5 has");
    }
  };
  std::shared_ptr<Object> object = find();
  require_value(object != nullptr, "there is no such object");
  return object;
}

}  // namespace

DebugOutput::DebugOutput() : groups(1) {
  groups[0].filters = {{GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_LOW, {}, false}};
}

void DebugOutput::emit(DebugMessage message) {
  bool wanted = true;
  for (const DebugFilter& filter : groups.back().filters) {
    if (covers(filter, {message.source, message.type, message.severity, message.id})) wanted = filter.enabled;
  }
  if (!enabled || !wanted) return;
  if (callback) {
    const NoCancellation no_cancellation;
    callback(message.source, message.type, message.id, message.severity, static_cast<GLsizei>(message.text.size()),
             message.text.c_str(), user);
  } else if (log.size() < kDebugLoggedMessages) {
    log.push_back(std::move(message));
  }
}

void debug_message_control(Context& context, GLenum source, GLenum type, GLenum severity, GLsizei count,
                           const GLuint* ids, bool enabled) {
  require_value(count >= 0, "count must not be negative");
  require_enum((source == GL_DONT_CARE || is_source(source)) && (type == GL_DONT_CARE || is_type(type)) &&
                   (severity == GL_DONT_CARE || is_severity(severity)),
               "source, type and severity must each be one of their kind, or GL_DONT_CARE");
  require_operation(count == 0 || (source != GL_DONT_CARE && type != GL_DONT_CARE && severity == GL_DONT_CARE),
                    "a list of ids needs a source and a type, and no severity");
  std::vector<DebugFilter>& filters = context.debug.groups.back().filters;
  filters.reserve(filters.size() + (ids ? count : 0) + 1);
  const auto add = [&](const DebugFilter& filter) {
    std::erase_if(filters, [&](const DebugFilter& older) { return covers(filter, older); });
    filters.push_back(filter);
  };
  if (count == 0) add({source, type, severity, {}, enabled});
  for (GLsizei i = 0; ids && i < count; ++i) add({source, type, severity, ids[i], enabled});
}

void debug_message_insert(Context& context, GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                          const GLchar* text) {
  require_own_source(source);
  require_enum(is_type(type) && is_severity(severity), "type and severity must each be one of their kind");
  DebugMessage message = {source, type, id, severity, checked_text(text, length, kDebugMessageLength)};
  // This is how libraries on top, such as GLU, have their own warnings printed.
  if (context.diagnosis && source == GL_DEBUG_SOURCE_THIRD_PARTY && severity != GL_DEBUG_SEVERITY_NOTIFICATION) {
    context.diagnosis->say_once(message.text, message.text);
  }
  if (context.inspector) {
    const bool is_note = severity == GL_DEBUG_SEVERITY_NOTIFICATION;
    context.inspector->note_message(is_note ? Inspector::Severity::Note : Inspector::Severity::Warning, message.text);
  }
  context.debug.emit(std::move(message));
}

void debug_message_callback(Context& context, GLDEBUGPROC callback, const void* user) {
  context.debug.callback = callback;
  context.debug.user = user;
}

GLuint get_debug_message_log(Context& context, GLuint count, GLsizei room, GLenum* sources, GLenum* types, GLuint* ids,
                             GLenum* severities, GLsizei* lengths, GLchar* texts) {
  require_value(room >= 0 || !texts, "bufSize must not be negative");
  std::deque<DebugMessage>& log = context.debug.log;
  GLuint taken = 0;
  for (; taken < count && !log.empty(); ++taken, log.pop_front()) {
    const DebugMessage& message = log.front();
    const auto length = static_cast<GLsizei>(message.text.size() + 1);
    if (texts) {
      if (length > room) break;
      texts = std::copy_n(message.text.c_str(), length, texts);
      room -= length;
    }
    if (sources) sources[taken] = message.source;
    if (types) types[taken] = message.type;
    if (ids) ids[taken] = message.id;
    if (severities) severities[taken] = message.severity;
    if (lengths) lengths[taken] = length;
  }
  return taken;
}

void push_debug_group(Context& context, GLenum source, GLuint id, GLsizei length, const GLchar* text) {
  DebugOutput& debug = context.debug;
  require_own_source(source);
  DebugMessage opening = {source, GL_DEBUG_TYPE_PUSH_GROUP, id, GL_DEBUG_SEVERITY_NOTIFICATION,
                          checked_text(text, length, kDebugMessageLength)};
  if (debug.groups.size() == kDebugGroupDepth) fail(GL_STACK_OVERFLOW, "the stack of debug groups is full");
  debug.groups.push_back({opening, debug.groups.back().filters});
  if (context.inspector) context.inspector->open_group(Inspector::Group::Debug, id, opening.text);
  debug.emit(std::move(opening));
}

void pop_debug_group(Context& context) {
  DebugOutput& debug = context.debug;
  if (debug.groups.size() == 1) fail(GL_STACK_UNDERFLOW, "there is no glPushDebugGroup for it to undo");
  DebugMessage closing = std::move(debug.groups.back().opening);
  closing.type = GL_DEBUG_TYPE_POP_GROUP;
  debug.groups.pop_back();
  if (context.inspector) context.inspector->close_group(Inspector::Group::Debug);
  debug.emit(std::move(closing));
}

void object_label(Context& context, GLenum kind, GLuint name, GLsizei length, const GLchar* label) {
  const std::shared_ptr<Object> object = labelled_object(context, kind, name);
  object->label = checked_text(label, length, kLabelLength);
}

void get_object_label(Context& context, GLenum kind, GLuint name, GLsizei room, GLsizei* length, GLchar* label) {
  require_value(room >= 0, "bufSize must not be negative");
  const std::shared_ptr<Object> object = labelled_object(context, kind, name);
  size_t size = object->label.size();
  if (label && room > 0) {
    size = object->label.copy(label, room - 1);
    label[size] = '\0';
  }
  if (length) *length = static_cast<GLsizei>(size);
}

void no_such_sync_object(Context& /*context*/) {
  fail(GL_INVALID_VALUE, "ptr must be a sync object, and OpenGL 1.5 has none");
}

}  // namespace pinhole::gl
