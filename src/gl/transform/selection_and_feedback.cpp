#include "gl/transform/selection_and_feedback.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

// Null unless selecting: the name stack's commands are then ignored.
Selection* selection_before_change(Context& context) {
  if (context.render_mode != GL_SELECT) return nullptr;
  context.flush_vertices();
  return &context.selection;
}

template <class T>
ResultBuffer<T> checked_buffer(T* data, GLsizei size) {
  require_value(size >= 0, "size must not be negative");
  require_value(data || size == 0, "buffer must not be null");
  return {data, size, true};
}

}  // namespace

void Selection::see(std::span<const Vertex> vertices, bool /*restarts_stipple*/) {
  hit_ = true;
  for (const Vertex& vertex : vertices) {
    nearest_ = std::min(nearest_, vertex.window.z);
    farthest_ = std::max(farthest_, vertex.window.z);
  }
}

void Selection::record_hit() {
  if (!std::exchange(hit_, false)) return;
  buffer.add(depth);
  for (const double z : {std::exchange(nearest_, 1.0f), std::exchange(farthest_, 0.0f)}) {
    buffer.add(static_cast<GLuint>(std::llround(math::saturate(z) * 0xFFFFFFFF)));
  }
  for (int i = 0; i < depth; ++i) buffer.add(names[i]);
  ++records_;
}

GLint Selection::take_result() {
  record_hit();
  depth = 0;
  const GLint records = std::exchange(records_, 0);
  return std::exchange(buffer.used, 0) > buffer.size ? -1 : records;
}

void Feedback::expect(const raster::VertexLayout& layout, bool color_index) {
  texture_slot_ = layout.texture[0];
  color_index_ = color_index;
}

// Table 5.2.
void Feedback::add_vertex(const Vec4& window, const Vec4& color, const Vec4& texture) {
  const auto add = [this](const Vec4& values, int count) {
    for (int i = 0; i < count; ++i) buffer.add(values[i]);
  };
  add(window, type == GL_2D ? 2 : type == GL_4D_COLOR_TEXTURE ? 4 : 3);
  if (type >= GL_3D_COLOR) add(color, color_index_ ? 1 : 4);
  if (type >= GL_3D_COLOR_TEXTURE) add(texture, 4);
}

void Feedback::see(std::span<const Vertex> vertices, bool restarts_stipple) {
  const size_t count = vertices.size();
  buffer.add(count == 1         ? GL_POINT_TOKEN
             : count > 2        ? GL_POLYGON_TOKEN
             : restarts_stipple ? GL_LINE_RESET_TOKEN
                                : GL_LINE_TOKEN);
  if (count > 2) buffer.add(static_cast<GLfloat>(count));
  for (const Vertex& vertex : vertices) add_vertex(vertex.window, vertex.color, vertex.slots[texture_slot_]);
}

void Feedback::add_pixels(GLenum token, const RasterPosition& position, bool color_index) {
  color_index_ = color_index;
  buffer.add(static_cast<GLfloat>(token));
  add_vertex(position.window, color_index ? Vec4{position.index, 0, 0, 0} : position.color,
             position.texture_coordinates[0]);
}

GLint Feedback::take_result() {
  const int64_t used = std::exchange(buffer.used, 0);
  return used > buffer.size ? -1 : static_cast<GLint>(used);
}

GLint render_mode(Context& context, GLenum mode) {
  checked(mode, {GL_RENDER, GL_SELECT, GL_FEEDBACK}, "mode must be GL_RENDER, GL_SELECT or GL_FEEDBACK");
  require_operation(mode != GL_SELECT || context.selection.buffer.given, "glSelectBuffer must be called first");
  require_operation(mode != GL_FEEDBACK || context.feedback.buffer.given, "glFeedbackBuffer must be called first");
  context.will_change(kDirtySnapshots);
  const GLenum left = std::exchange(context.render_mode, mode);
  return left == GL_SELECT ? context.selection.take_result() : left == GL_FEEDBACK ? context.feedback.take_result() : 0;
}

void select_buffer(Context& context, GLsizei size, GLuint* buffer) {
  require_operation(context.render_mode != GL_SELECT, "the buffer can't be changed while selecting");
  context.selection.buffer = checked_buffer(buffer, size);
}

void init_names(Context& context) {
  if (Selection* selection = selection_before_change(context)) {
    selection->record_hit();
    selection->depth = 0;
  }
}

void load_name(Context& context, GLuint name) {
  if (Selection* selection = selection_before_change(context)) {
    require_operation(selection->depth > 0, "the name stack is empty; call glPushName first");
    selection->record_hit();
    selection->names[selection->depth - 1] = name;
  }
}

void push_name(Context& context, GLuint name) {
  if (Selection* selection = selection_before_change(context)) {
    if (selection->depth == kNameStackDepth) fail(GL_STACK_OVERFLOW, "the name stack is full; is a glPopName missing?");
    selection->record_hit();
    selection->names[selection->depth++] = name;
  }
}

void pop_name(Context& context) {
  if (Selection* selection = selection_before_change(context)) {
    if (selection->depth == 0) fail(GL_STACK_UNDERFLOW, "there is no glPushName for it to undo");
    selection->record_hit();
    --selection->depth;
  }
}

void feedback_buffer(Context& context, GLsizei size, GLenum type, GLfloat* buffer) {
  require_operation(context.render_mode != GL_FEEDBACK, "the buffer can't be changed during feedback");
  const ResultBuffer<GLfloat> given = checked_buffer(buffer, size);
  require_enum(type >= GL_2D && type <= GL_4D_COLOR_TEXTURE, "type must be one of GL_2D to GL_4D_COLOR_TEXTURE");
  context.feedback.buffer = given;
  context.feedback.type = type;
}

void pass_through(Context& context, GLfloat token) {
  if (context.render_mode != GL_FEEDBACK) return;
  context.flush_vertices();
  context.feedback.buffer.add(GL_PASS_THROUGH_TOKEN);
  context.feedback.buffer.add(token);
}

}  // namespace pinhole::gl
