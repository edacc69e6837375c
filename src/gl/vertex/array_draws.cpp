#include "gl/vertex/array_draws.h"

#include "gl/list/recorder.h"
#include "gl/vertex/array_state.h"
#include "gl/vertex/immediate.h"

namespace pinhole::gl {
namespace {

using geometry::AttributeSet;
using geometry::bit;

// With fewer vertices than this, reading the arrays takes no longer than describing them to a worker.
constexpr uint32_t kFewestToDefer = 48;

// What of a buffer object lies at and after an offset that is passed as a pointer.
std::span<const std::byte> bytes_from(const Buffer& buffer, const void* offset) {
  require_operation(!buffer.mapped, "a buffer object that it would read is mapped");
  const auto bytes = std::as_bytes(buffer.bytes());
  return bytes.subspan(std::min<size_t>(reinterpret_cast<uintptr_t>(offset), bytes.size()));
}

// The enabled arrays. One that has nothing to read counts as off.
struct Sources {
  explicit Sources(const ArrayState& state) {
    for (const int attribute : EachBit(state.enabled)) {
      const VertexArray& array = state.arrays[attribute];
      const geometry::Type type = array_type(array.type);
      const size_t size = array.size * size_of(type);
      const bool is_normalized = attribute >= geometry::kNormal && attribute <= geometry::kSecondaryColor;
      geometry::VertexArray& source = arrays[attribute];
      source = {static_cast<const std::byte*>(array.pointer),
                array.stride ? array.stride : size,
                ~0u,
                type,
                static_cast<uint8_t>(array.size),
                is_normalized};
      if (array.buffer) {
        const auto bytes = bytes_from(*array.buffer, array.pointer);
        if (bytes.size() < size) continue;
        source.data = bytes.data();
        source.last = static_cast<uint32_t>(std::min<size_t>((bytes.size() - size) / source.stride, ~0u));
      }
      if (source.data) attributes |= bit(attribute);
    }
  }

  AttributeSet attributes = 0;
  geometry::VertexArray arrays[geometry::kArrayAttributeCount];
};

// If all that a draw reads is in buffer objects that can be lent, has the scene keep them and returns true.
bool keep_sources(Context& context, AttributeSet attributes, bool is_indexed) {
  const ArrayState& state = context.client.vertex;
  const auto keep = [&](const std::shared_ptr<Buffer>& buffer) {
    const std::shared_ptr<const void> storage = buffer ? buffer->lend() : nullptr;
    if (storage) context.pipeline.scene.keep(storage);
    return storage != nullptr;
  };
  if (!(context.shortcuts() & raster::kDeferredArrays) || context.render_mode != GL_RENDER) return false;
  for (const int attribute : EachBit(attributes)) {
    if (!keep(state.arrays[attribute].buffer)) return false;
  }
  return !is_indexed || keep(state.element_buffer);
}

void draw(Context& context, geometry::Mode mode, uint32_t count, geometry::Indices indices) {
  const Sources sources(context.client.vertex);
  const bool has_vertices = count && sources.attributes & bit(geometry::kPosition);
  if (ListRecorder* recorder = context.lists.recorder) {
    recorder->draw_arrays({mode, has_vertices ? count : 0, indices, sources.attributes, sources.arrays});
    if (!recorder->executes()) return;
  }
  context.flush_vertices();
  if (context.inspector) [[unlikely]]
    begin_inspected(
        context, {DrawCall::Primitives, indices.data ? "glDrawElements" : "glDrawArrays", static_cast<GLenum>(mode)});
  if (!has_vertices) return require_drawable(context);
  draw_with_retry(context, [&] {
    geometry::Draw& draw = begin_draw(context, topology_of(mode), sources.attributes);
    const geometry::ArrayDraw arrays = {mode, count, indices, sources.attributes & draw.state->inputs, sources.arrays};
    if (count >= kFewestToDefer && keep_sources(context, arrays.attributes, indices.data))
      return context.pipeline.scene.add_deferred(draw, arrays);
    submit(context, draw, arrays);
  });
}

void require_count(GLsizei count) { require_value(count >= 0, "a count must not be negative"); }

void require_index_type(GLenum type) {
  checked(type, {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT},
          "type must be GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT or GL_UNSIGNED_INT");
}

}  // namespace

void array_element(Context& context, GLint index) {
  require_value(index >= 0, "i must not be negative");
  const Sources sources(context.client.vertex);
  const auto read = [&](int attribute) { return geometry::kernels().read_vertex(sources.arrays[attribute], index); };
  for (const int attribute : EachBit(sources.attributes & ~bit(geometry::kPosition))) {
    set_attribute(context, static_cast<Attribute>(attribute), read(attribute));
  }
  if (sources.attributes & bit(geometry::kPosition)) vertex(context, read(geometry::kPosition));
}

void draw_arrays(Context& context, GLenum mode, GLint first, GLsizei count) {
  require_count(count);
  require_value(first >= 0, "first must not be negative");
  draw(context, checked_mode(mode), count, {.first = static_cast<uint32_t>(first)});
}

void draw_elements(Context& context, GLenum mode, GLsizei count, GLenum type, const void* indices) {
  require_count(count);
  const geometry::Mode kind = checked_mode(mode);
  require_index_type(type);
  geometry::Indices source = {static_cast<const std::byte*>(indices), array_type(type)};
  size_t readable = indices ? count : 0;
  if (const auto& buffer = context.client.vertex.element_buffer) {
    const auto bytes = bytes_from(*buffer, indices);
    source.data = bytes.data();
    readable = std::min<size_t>(count, bytes.size() / size_of(source.type));
  }
  draw(context, kind, static_cast<uint32_t>(readable), source);
}

void draw_range_elements(Context& context, GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type,
                         const void* indices) {
  require_value(start <= end, "end must not be less than start");
  draw_elements(context, mode, count, type, indices);
}

void multi_draw_arrays(Context& context, GLenum mode, const GLint* firsts, const GLsizei* counts, GLsizei draws) {
  require_count(draws);
  checked_mode(mode);
  if (!firsts || !counts) return;
  for (GLsizei i = 0; i < draws; ++i)
    require_value(counts[i] >= 0 && firsts[i] >= 0, "no first or count may be negative");
  for (GLsizei i = 0; i < draws; ++i) draw_arrays(context, mode, firsts[i], counts[i]);
}

void multi_draw_elements(Context& context, GLenum mode, const GLsizei* counts, GLenum type, const void* const* indices,
                         GLsizei draws) {
  require_count(draws);
  checked_mode(mode);
  require_index_type(type);
  if (!counts || !indices) return;
  std::for_each_n(counts, draws, require_count);
  for (GLsizei i = 0; i < draws; ++i) draw_elements(context, mode, counts[i], type, indices[i]);
}

}  // namespace pinhole::gl
