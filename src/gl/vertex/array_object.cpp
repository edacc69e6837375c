#include "gl/vertex/array_object.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

void bind(Context& context, std::shared_ptr<ArrayObject> object) {
  ArrayState& state = context.client.vertex;
  const auto swap_with_home = [&] {
    std::swap<ArraySet>(state, state.object ? state.object->set : context.array_objects.default_set);
  };
  swap_with_home();
  state.object = std::move(object);
  swap_with_home();
}

}  // namespace

void gen_vertex_arrays(Context& context, GLsizei count, GLuint* names) {
  context.array_objects.names.generate(count, names);
}

void delete_vertex_arrays(Context& context, GLsizei count, const GLuint* names) {
  context.array_objects.names.remove_each(count, names, [&](const std::shared_ptr<ArrayObject>& object) {
    if (object == context.client.vertex.object) bind(context, nullptr);
  });
}

GLboolean is_vertex_array(Context& context, GLuint name) { return context.array_objects.names.find(name) != nullptr; }

void bind_vertex_array(Context& context, GLuint name) {
  NameTable<ArrayObject>& names = context.array_objects.names;
  require_operation(name == 0 || names.in_use(name), "array must be 0 or a name from glGenVertexArrays");
  bind(context, name ? names.find_or_create(name) : nullptr);
}

void restore_arrays(Context& context, const ArrayState& saved) {
  if (saved.object && context.array_objects.names.find(saved.object->name) != saved.object) return;
  bind(context, saved.object);
  context.client.vertex = saved;
}

}  // namespace pinhole::gl
