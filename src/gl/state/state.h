// A context's state: `State`, which is generated from variables.txt, and what glPushClientAttrib saves.
#pragma once

#include "format/client_image.h"
#include "geometry/attribute.h"
#include "gl/state/variables.h"

namespace pinhole::gl {

struct ArrayObject;
class Buffer;

// Both are generated too. The second is false if `pname` is not in the table.
void copy_variables(const State& from, State& to, GLbitfield groups);
bool get_variable(Context& context, GLenum pname, Answer& out);

struct PixelStore : format::Packing {
  std::shared_ptr<Buffer> buffer;
};

struct VertexArray {
  GLint size = 4;
  GLenum type = GL_FLOAT;
  GLsizei stride = 0;
  const void* pointer = nullptr;  // an offset, if there is a buffer
  std::shared_ptr<Buffer> buffer;
};

// What a vertex array object holds.
struct ArraySet {
  ArraySet();

  VertexArray arrays[geometry::kArrayAttributeCount];
  geometry::AttributeSet enabled = 0;
  std::shared_ptr<Buffer> element_buffer;
};

struct ArrayState : ArraySet {
  std::shared_ptr<ArrayObject> object;  // whose set this is; null for the default one
  int active_texture = 0;
  std::shared_ptr<Buffer> array_buffer;
  GLint lock_first = 0;  // EXT_compiled_vertex_array
  GLsizei lock_count = 0;
};

struct ClientState {
  PixelStore pack, unpack;
  ArrayState vertex;
};

}  // namespace pinhole::gl
