// The matrix stacks (OpenGL 1.5 section 2.11.2).
#pragma once

#include "gl/state/state.h"

namespace pinhole::gl {

struct MatrixStack {
  int depth = 1;
  Mat4 entries[kMatrixStackDepth];

  Mat4& top() { return entries[depth - 1]; }
  const Mat4& top() const { return entries[depth - 1]; }
};

struct Matrices {
  MatrixStack modelview, projection, color, texture[kTextureUnits];
};

void matrix_mode(Context& context, GLenum mode);
void load_identity(Context& context);
void load_matrix(Context& context, const Mat4& matrix);
void multiply_matrix(Context& context, const Mat4& matrix);
void push_matrix(Context& context);
void pop_matrix(Context& context);
void translate(Context& context, double x, double y, double z);
void rotate(Context& context, double degrees, double x, double y, double z);
void scale(Context& context, double x, double y, double z);
void frustum(Context& context, double left, double right, double bottom, double top, double near, double far);
void ortho(Context& context, double left, double right, double bottom, double top, double near, double far);

// A plane that is given in object coordinates, as it is kept. Under a singular modelview it stays as it is.
Vec4 plane_in_eye_coordinates(const Context& context, const Vec4& plane);

}  // namespace pinhole::gl
