// Selection and feedback (OpenGL 1.5 sections 5.2 and 5.3).
#pragma once

#include <utility>

#include "geometry/primitives.h"
#include "gl/state/state.h"

namespace pinhole::gl {

// The program's array, which counts what does not fit in it.
template <class T>
struct ResultBuffer {
  T* data = nullptr;
  GLsizei size = 0;
  bool given = false;
  int64_t used = 0;

  void add(T value) {
    if (used < size) data[used] = value;
    ++used;
  }
};

class Selection final : public geometry::Observer {
 public:
  ResultBuffer<GLuint> buffer;
  GLuint names[kNameStackDepth];
  int depth = 0;

  void see(std::span<const Vertex> vertices, bool restarts_stipple) override;
  void record_hit();  // if there has been one since the last
  GLint take_result();

 private:
  float nearest_ = 1, farthest_ = 0;
  bool hit_ = false;
  GLint records_ = 0;
};

class Feedback final : public geometry::Observer {
 public:
  ResultBuffer<GLfloat> buffer;
  GLenum type = GL_2D;

  // Says how to read the vertices that `see` will be shown.
  void expect(const raster::VertexLayout& layout, bool color_index);
  void see(std::span<const Vertex> vertices, bool restarts_stipple) override;
  void add_pixels(GLenum token, const RasterPosition& position, bool color_index);
  GLint take_result();

 private:
  void add_vertex(const Vec4& window, const Vec4& color, const Vec4& texture);

  int texture_slot_ = 0;
  bool color_index_ = false;
};

GLint render_mode(Context& context, GLenum mode);
void select_buffer(Context& context, GLsizei size, GLuint* buffer);
void init_names(Context& context);
void load_name(Context& context, GLuint name);
void push_name(Context& context, GLuint name);
void pop_name(Context& context);
void feedback_buffer(Context& context, GLsizei size, GLenum type, GLfloat* buffer);
void pass_through(Context& context, GLfloat token);

}  // namespace pinhole::gl
