#include "gl/vertex/immediate.h"

#include "base/float_mode.h"
#include "gl/list/recorder.h"
#include "gl/transform/lighting.h"

namespace pinhole::gl {

geometry::Mode checked_mode(GLenum mode) {
  require_enum(mode <= GL_POLYGON, "mode must be one of GL_POINTS to GL_POLYGON");
  return static_cast<geometry::Mode>(mode);
}

void begin(Context& context, GLenum mode) {
  const geometry::Mode kind = checked_mode(mode);
  if (ListRecorder* recorder = context.lists.recorder) {
    recorder->begin(kind);
    if (!recorder->executes()) return;
  }
  context.require_outside_primitive();
  if (!context.batch.can_begin(kind)) context.flush_vertices();
  require_drawable(context);
  if (context.inspector) [[unlikely]]
    begin_inspected(context, {DrawCall::Primitives, "glBegin", mode});
  context.batch.begin(kind);
  context.update_fast_paths();
}

void end(Context& context) {
  if (ListRecorder* recorder = context.lists.recorder) {
    recorder->end();
    if (!recorder->executes()) return;
  }
  require_operation(context.batch.is_open(), "there is no glBegin for it to end");
  context.batch.end();
  if (context.batch.empty()) context.batch.restart();
  context.update_fast_paths();
}

void rectangle(Context& context, double x1, double y1, double x2, double y2) {
  if (ListRecorder* recorder = context.lists.recorder; recorder && recorder->is_in_primitive()) {
    return recorder->failure("glRect", kInsidePrimitive);
  }
  begin(context, GL_QUADS);
  for (const Vec4& corner : {coordinates(x1, y1), coordinates(x2, y1), coordinates(x2, y2), coordinates(x1, y2)}) {
    vertex(context, corner);
  }
  end(context);
}

void vertex_slowly(Context& context, Vec4 position) noexcept try {
  if (ListRecorder* recorder = context.lists.recorder) recorder->vertex(position);
  if (!context.batch.is_open()) return;
  if (context.batch.size() == VertexBatch::kCapacity) {
    const DefaultFloatMode mode;
    context.flush_vertices();
  }
  context.batch.add(position);
} catch (...) {
  report_failure(context, error_in_flight(), "glVertex");
}

void set_attribute_slowly(Context& context, Attribute attribute, Vec4 value) noexcept try {
  if (ListRecorder* recorder = context.lists.recorder) {
    recorder->attribute(attribute, value);
    if (!recorder->executes()) return;
  }
  VertexBatch& batch = context.batch;
  if (same_bits(batch.current[attribute], value)) return;
  if (attribute >= geometry::kFrontMaterial) {
    if (materials_following_color(context.state) & geometry::bit(attribute)) return;
    if (!batch.is_open()) {
      const DefaultFloatMode mode;
      context.flush_vertices();
    }
  }
  if (!batch.empty()) {
    batch.vary(attribute);
    context.update_fast_paths();
  }
  batch.current[attribute] = value;
} catch (...) {
  report_failure(context, error_in_flight(), "a command that sets a vertex attribute");
}

void no_such_texture_unit(Context& context) noexcept {
  report_failure(context, {GL_INVALID_ENUM, "target must be one of GL_TEXTURE0 to GL_TEXTURE7"}, "glMultiTexCoord");
}

}  // namespace pinhole::gl
