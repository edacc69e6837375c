#include "gl/vertex/array_state.h"

#include "gl/context.h"
#include "gl/es/enums.h"
#include "gl/texture/unit.h"

namespace pinhole::gl {
namespace {

constexpr unsigned type_bit(GLenum type) { return type - GL_BYTE < 16 ? 1u << (type - GL_BYTE) : 0; }

constexpr unsigned kReals = type_bit(GL_FLOAT) | type_bit(GL_DOUBLE);
constexpr unsigned kCoordinates = kReals | type_bit(GL_SHORT) | type_bit(GL_INT);
constexpr unsigned kColors = kCoordinates | type_bit(GL_BYTE) | type_bit(GL_UNSIGNED_BYTE) |
                             type_bit(GL_UNSIGNED_SHORT) | type_bit(GL_UNSIGNED_INT);

constexpr unsigned kEsReals = type_bit(GL_FIXED) | type_bit(GL_FLOAT);
constexpr unsigned kEsCoordinates = kEsReals | type_bit(GL_BYTE) | type_bit(GL_SHORT);

// With no types, the API lacks the array.
struct Formats {
  int least_size, most_size;
  unsigned types;
};

// Table 2.4 of OpenGL 1.5 and of OpenGL ES 1.1, in the order of geometry::Attribute.
struct Kind {
  GLenum name, stride_query, buffer_query, pointer_query, type_query, size_query;
  Formats desktop, es;

  const Formats& formats(const Context& context) const { return context.es ? es : desktop; }
};

#define PINHOLE_NAMES(array) array, array##_STRIDE, array##_BUFFER_BINDING, array##_POINTER
#define PINHOLE_TYPED(array) array, array##_STRIDE, array##_BUFFER_BINDING, array##_POINTER, array##_TYPE, 0
#define PINHOLE_SIZED(array) array, array##_STRIDE, array##_BUFFER_BINDING, array##_POINTER, array##_TYPE, array##_SIZE
constexpr Kind kKinds[] = {
    {PINHOLE_SIZED(GL_VERTEX_ARRAY), {2, 4, kCoordinates}, {2, 4, kEsCoordinates}},
    {PINHOLE_TYPED(GL_NORMAL_ARRAY), {3, 3, kCoordinates | type_bit(GL_BYTE)}, {3, 3, kEsCoordinates}},
    {PINHOLE_SIZED(GL_COLOR_ARRAY), {3, 4, kColors}, {4, 4, kEsReals | type_bit(GL_UNSIGNED_BYTE)}},
    {PINHOLE_SIZED(GL_SECONDARY_COLOR_ARRAY), {3, 3, kColors}},
    {PINHOLE_TYPED(GL_FOG_COORD_ARRAY), {1, 1, kReals}},
    {PINHOLE_TYPED(GL_INDEX_ARRAY), {1, 1, kCoordinates | type_bit(GL_UNSIGNED_BYTE)}},
    {PINHOLE_NAMES(GL_EDGE_FLAG_ARRAY), 0, 0, {1, 1, type_bit(GL_UNSIGNED_BYTE)}},
    {GL_POINT_SIZE_ARRAY_OES,
     GL_POINT_SIZE_ARRAY_STRIDE_OES,
     GL_POINT_SIZE_ARRAY_BUFFER_BINDING_OES,
     GL_POINT_SIZE_ARRAY_POINTER_OES,
     GL_POINT_SIZE_ARRAY_TYPE_OES,
     0,
     {1, 1},
     {1, 1, kEsReals}},
    {PINHOLE_SIZED(GL_TEXTURE_COORD_ARRAY), {1, 4, kCoordinates}, {2, 4, kEsCoordinates}},
};

// The kind, of those that the context has, whose `field` is `name`.
const Kind* find_kind(const Context& context, GLenum name, GLenum Kind::*field) {
  const Kind* kind = std::ranges::find(kKinds, name, field);
  return kind != std::end(kKinds) && kind->formats(context).types ? kind : nullptr;
}

void require_buffer_for_object(const ArrayState& arrays) {
  require_operation(!arrays.object || arrays.array_buffer, "a vertex array object's arrays must be in buffer objects");
}

geometry::Attribute attribute_of(const ArrayState& arrays, const Kind& kind) {
  return static_cast<geometry::Attribute>(&kind - kKinds +
                                          (kind.name == GL_TEXTURE_COORD_ARRAY ? arrays.active_texture : 0));
}

// Table 2.5: how many of each a format has, from GL_V2F on. Four colours in one word are bytes.
struct Interleaving {
  int texture, color_words, normal, vertex;
};
constexpr Interleaving kInterleavings[] = {{0, 0, 0, 2}, {0, 0, 0, 3}, {0, 1, 0, 2}, {0, 1, 0, 3}, {0, 3, 0, 3},
                                           {0, 0, 3, 3}, {0, 4, 3, 3}, {2, 0, 0, 3}, {4, 0, 0, 4}, {2, 1, 0, 3},
                                           {2, 3, 0, 3}, {2, 0, 3, 3}, {2, 4, 3, 3}, {4, 4, 3, 4}};

}  // namespace

ArraySet::ArraySet() {
  for (const Kind& kind : kKinds) arrays[&kind - kKinds].size = kind.desktop.most_size;
  arrays[geometry::kEdgeFlag].type = GL_UNSIGNED_BYTE;
}

std::optional<geometry::Attribute> find_array(const Context& context, GLenum array) {
  const Kind* kind = find_kind(context, array, &Kind::name);
  return kind ? std::optional(attribute_of(context.client.vertex, *kind)) : std::nullopt;
}

void array_pointer(Context& context, GLenum array, GLint size, GLenum type, GLsizei stride, const void* pointer) {
  ArrayState& arrays = context.client.vertex;
  const Kind& kind = *std::ranges::find(kKinds, array, &Kind::name);
  require_value(stride >= 0, "stride must not be negative");
  const auto [least_size, most_size, types] = kind.formats(context);
  require_enum(types & type_bit(type), "this array can't be of this type");
  require_value(size >= least_size && size <= most_size, "this array can't have this many values a vertex");
  if (pointer) require_buffer_for_object(arrays);
  arrays.arrays[attribute_of(arrays, kind)] = {size, type, stride, pointer, arrays.array_buffer};
}

void set_client_state(Context& context, GLenum array, bool on) {
  ArrayState& arrays = context.client.vertex;
  const auto attribute = find_array(context, array);
  require_enum(attribute.has_value(), "array must be GL_VERTEX_ARRAY or one of its like");
  if (*attribute == geometry::kPointDiameter) context.will_change(kDirtyBoth);
  arrays.enabled = on ? arrays.enabled | geometry::bit(*attribute) : arrays.enabled & ~geometry::bit(*attribute);
}

void client_active_texture(Context& context, GLenum unit) {
  context.client.vertex.active_texture = checked_texture_unit(unit);
}

void interleaved_arrays(Context& context, GLenum format, GLsizei stride, const void* pointer) {
  require_value(stride >= 0, "stride must not be negative");
  require_enum(format - GL_V2F < std::size(kInterleavings), "format must be one of GL_V2F to GL_T4F_C4F_N3F_V4F");
  require_buffer_for_object(context.client.vertex);
  const auto [texture, color_words, normal, vertex] = kInterleavings[format - GL_V2F];
  if (stride == 0) stride = (texture + color_words + normal + vertex) * 4;

  for (const GLenum array : {GL_EDGE_FLAG_ARRAY, GL_INDEX_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY}) {
    set_client_state(context, array, false);
  }
  auto address = reinterpret_cast<uintptr_t>(pointer);
  const auto place = [&](GLenum array, int words) {
    set_client_state(context, array, words > 0);
    const bool bytes = words == 1;
    if (words)
      array_pointer(context, array, bytes ? 4 : words, bytes ? GL_UNSIGNED_BYTE : GL_FLOAT, stride,
                    reinterpret_cast<const void*>(address));
    address += words * sizeof(GLfloat);
  };
  place(GL_TEXTURE_COORD_ARRAY, texture);
  place(GL_COLOR_ARRAY, color_words);
  place(GL_NORMAL_ARRAY, normal);
  place(GL_VERTEX_ARRAY, vertex);
}

// A lock is a promise that an implementation may use or not. Programs break it often enough that Pinhole does not.
void lock_arrays(Context& context, GLint first, GLsizei count) {
  ArrayState& arrays = context.client.vertex;
  require_value(first >= 0 && count > 0, "first must not be negative, and count must be positive");
  require_operation(arrays.lock_count == 0, "the arrays are locked already");
  arrays.lock_first = first;
  arrays.lock_count = count;
}

void unlock_arrays(Context& context) {
  ArrayState& arrays = context.client.vertex;
  require_operation(arrays.lock_count != 0, "the arrays are not locked");
  arrays.lock_first = arrays.lock_count = 0;
}

bool get_array_parameter(const Context& context, GLenum pname, Answer answer) {
  const ArrayState& arrays = context.client.vertex;
  for (const Kind& kind : kKinds) {
    const int asked = index_of(pname, {kind.size_query, kind.type_query, kind.stride_query, kind.buffer_query});
    if (asked < 0 || pname == 0 || !kind.formats(context).types) continue;
    const VertexArray& array = arrays.arrays[attribute_of(arrays, kind)];
    const int64_t values[] = {array.size, array.type, array.stride, array.buffer ? array.buffer->name : 0};
    answer.put(static_cast<double>(values[asked]));
    return true;
  }
  return false;
}

void get_pointer(Context& context, GLenum pname, void** answer) {
  const auto find = [&]() -> const void* {
    switch (pname) {
      case GL_FEEDBACK_BUFFER_POINTER: return context.feedback.buffer.data;
      case GL_SELECTION_BUFFER_POINTER: return context.selection.buffer.data;
      case GL_DEBUG_CALLBACK_FUNCTION: return reinterpret_cast<const void*>(context.debug.callback);
      case GL_DEBUG_CALLBACK_USER_PARAM: return context.debug.user;
      default: break;
    }
    const Kind* kind = find_kind(context, pname, &Kind::pointer_query);
    require_enum(kind != nullptr, "pname is not the name of a pointer");
    return context.client.vertex.arrays[attribute_of(context.client.vertex, *kind)].pointer;
  };
  const void* pointer = find();
  if (answer) *answer = const_cast<void*>(pointer);
}

}  // namespace pinhole::gl
