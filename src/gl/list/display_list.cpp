#include "gl/list/display_list.h"

#include "gl/list/recorder.h"
#include "gl/vertex/array_state.h"
#include "gl/vertex/immediate.h"

namespace pinhole::gl {
namespace {

// A list that calls itself twice would make 2^64 calls within the nesting limit. After running into that limit this
// often, the outermost call makes no more.
constexpr int kPatience = 4096;

void draw_mesh(Context& context, const std::shared_ptr<DisplayList>& list, const geometry::Mesh& mesh) {
  context.require_outside_primitive();
  context.flush_vertices();
  if (context.inspector) [[unlikely]] {
    constexpr GLenum kModes[] = {GL_POINTS, GL_LINES, GL_TRIANGLES};
    begin_inspected(context, {DrawCall::Primitives, nullptr, kModes[static_cast<int>(mesh.topology)]});
  }
  draw_with_retry(context, [&] {
    geometry::Draw& draw = begin_draw(context, mesh.topology, mesh.attributes);
    draw.mesh = mesh;
    context.pipeline.scene.keep(list->meshes);
    submit(context, draw);
  });
}

void run_step(Context& context, const std::shared_ptr<DisplayList>& list, const ListStep& step) try {
  switch (step.kind) {
    case ListStep::Begin: return begin(context, step.which);
    case ListStep::End: return end(context);
    case ListStep::Vertex: return vertex(context, step.value);
    case ListStep::Attribute: return set_attribute(context, static_cast<Attribute>(step.which), step.value);
    case ListStep::Mesh: return draw_mesh(context, list, (*list->meshes)[step.which].mesh);
    case ListStep::Command: return with_retry(context, [&] { list->commands[step.which]->run(context); });
  }
} catch (...) {
  const char* name = step.kind == ListStep::Command ? list->commands[step.which]->name
                     : step.kind == ListStep::End   ? "glEnd"
                                                    : "glBegin";
  report_failure_in_list(context, error_in_flight(), name, list->name);
}

// The meshes of a list that is replaced or deleted live on while draws need them.
void charge_for(Context& context, const std::shared_ptr<DisplayList>& list) {
  if (!list || list->meshes.use_count() <= 1) return;
  size_t bytes = list->meshes->capacity() * sizeof(ListedMesh);
  for (const ListedMesh& mesh : *list->meshes) {
    bytes += mesh.values.capacity() * sizeof(Vec4) + mesh.elements.capacity() * sizeof(geometry::Element);
  }
  *context.shared->bytes_given_up += bytes;
}

}  // namespace

ListState::ListState() = default;
ListState::~ListState() = default;

ListNames::ListNames(GLsizei count, GLenum type, const void* names) {
  if (type < GL_BYTE || type > GL_4_BYTES) error = GL_INVALID_ENUM;
  if (count < 0) error = GL_INVALID_VALUE;
  if (error || !names) return;
  offsets.resize(count);
  const auto* next = static_cast<const std::byte*>(names);
  for (GLuint& offset : offsets) {
    if (type >= GL_2_BYTES) {
      for (GLenum i = GL_2_BYTES - 2; i < type; ++i) offset = offset << 8 | static_cast<GLuint>(*next++);
      continue;
    }
    offset = with_type(array_type(type), [&]<class T>(T) {
      return static_cast<GLuint>(
          static_cast<int64_t>(math::clamp<double>(geometry::read_unaligned<T>(next), -0x1p32, 0x1p32)));
    });
    next += size_of(array_type(type));
  }
}

void new_list(Context& context, GLuint name, GLenum mode) {
  require_value(name != 0, "list must not be 0");
  checked(mode, {GL_COMPILE, GL_COMPILE_AND_EXECUTE}, "mode must be GL_COMPILE or GL_COMPILE_AND_EXECUTE");
  require_operation(!context.lists.open, "another list is still being made; is a glEndList missing?");
  context.lists.open = std::make_unique<ListRecorder>(context, name, mode);
  context.lists.recorder = context.lists.open.get();
  context.update_fast_paths();
}

void end_list(Context& context) {
  require_operation(context.lists.recorder, "there is no glNewList for it to end");
  const std::unique_ptr<ListRecorder> recorder = std::move(context.lists.open);
  context.lists.recorder = nullptr;
  context.update_fast_paths();
  std::shared_ptr<DisplayList> list;
  with_retry(context, [&] { list = recorder->finish(); });
  with_retry(context, [&] { charge_for(context, context.shared->lists.replace(list->name, list)); });
}

void call_list(Context& context, GLuint name) {
  ListState& lists = context.lists;
  if (lists.depth == 0) lists.calls_too_deep = 0;
  if (lists.calls_too_deep >= kPatience) return;
  if (lists.depth == kListNesting) {
    ++lists.calls_too_deep;
    return;
  }
  const std::shared_ptr<DisplayList> list = context.shared->lists.find(name);
  if (!list) return;
  ++lists.depth;
  if (context.inspector) [[unlikely]]
    context.inspector->open_group(Inspector::Group::List, name, list->label);
  for (const ListStep& step : list->steps) run_step(context, list, step);
  if (context.inspector) [[unlikely]]
    context.inspector->close_group(Inspector::Group::List);
  --lists.depth;
}

void call_lists(Context& context, const ListNames& names) {
  require_value(names.error != GL_INVALID_VALUE, "n must not be negative");
  require_enum(names.error != GL_INVALID_ENUM, "type must be one of GL_BYTE to GL_4_BYTES");
  const GLuint base = context.state.list_base;
  for (const GLuint offset : names.offsets) call_list(context, base + offset);
}

void list_base(Context& context, GLuint base) { context.state.list_base = base; }

GLuint gen_lists(Context& context, GLsizei range) {
  require_value(range >= 0, "range must not be negative");
  return range ? context.shared->lists.reserve(range) : 0;
}

void delete_lists(Context& context, GLuint first, GLsizei range) {
  require_value(range >= 0, "range must not be negative");
  context.shared->lists.remove_range(first, range, [&](const auto& list) { charge_for(context, list); });
}

GLboolean is_list(Context& context, GLuint name) { return context.shared->lists.in_use(name); }

}  // namespace pinhole::gl
