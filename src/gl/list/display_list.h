// Display lists (OpenGL 1.5 section 5.4).
#pragma once

#include <vector>

#include "geometry/mesh.h"
#include "gl/name_table.h"

namespace pinhole::gl {

struct Context;
class ListRecorder;

// Any command but those that give vertices, with its arguments.
class ListedCommand {
 public:
  explicit ListedCommand(const char* name) : name(name) {}
  virtual ~ListedCommand() = default;
  virtual void run(Context& context) const = 0;

  const char* const name;
};

struct ListedMesh {
  geometry::Mesh mesh;
  std::vector<math::Vec4> values;
  std::vector<geometry::Element> elements;
  std::unique_ptr<geometry::Box> box;
};

struct ListStep {
  enum Kind : uint8_t { Begin, End, Vertex, Attribute, Mesh, Command };

  Kind kind;
  uint32_t which = 0;  // the mode, the attribute, or a place among the list's meshes or commands
  math::Vec4 value = {0, 0, 0, 0};
};

// Never changes once it is made.
struct DisplayList : Object {
  std::vector<ListStep> steps;
  // Draws that wait keep these alive, and no more of the list.
  std::shared_ptr<std::vector<ListedMesh>> meshes;
  std::vector<std::unique_ptr<ListedCommand>> commands;
};

struct ListState {
  ListState();
  ~ListState();

  std::unique_ptr<ListRecorder> open;  // between glNewList and glEndList
  ListRecorder* recorder = nullptr;    // the same, but null while a command that it has recorded is running
  int depth = 0;
  int calls_too_deep = 0;
};

// The names that glCallLists is given.
struct ListNames {
  ListNames(GLsizei count, GLenum type, const void* names);

  GLenum error = GL_NO_ERROR;
  std::vector<GLuint> offsets;
};

void new_list(Context& context, GLuint name, GLenum mode);
void end_list(Context& context);
void call_list(Context& context, GLuint name);
void call_lists(Context& context, const ListNames& names);
void list_base(Context& context, GLuint base);
GLuint gen_lists(Context& context, GLsizei range);
void delete_lists(Context& context, GLuint first, GLsizei range);
GLboolean is_list(Context& context, GLuint name);

}  // namespace pinhole::gl
