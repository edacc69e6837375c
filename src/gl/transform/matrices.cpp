#include "gl/transform/matrices.h"

#include "gl/context.h"
#include "math/transforms.h"

namespace pinhole::gl {
namespace {

MatrixStack& chosen_stack(Context& context) {
  switch (context.state.transform.matrix_mode) {
    case GL_MODELVIEW: return context.matrices.modelview;
    case GL_PROJECTION: return context.matrices.projection;
    case GL_COLOR: return context.matrices.color;
    default: return context.matrices.texture[context.state.texture.active];
  }
}

// Each draw takes its own copy of the modelview, so changing that spoils no snapshot.
MatrixStack& stack_to_change(Context& context) {
  context.will_change(context.state.transform.matrix_mode == GL_MODELVIEW ? kDirtyNothing : kDirtyVertex);
  return chosen_stack(context);
}

using MatrixChange = Inspector::MatrixChange;

template <class... Numbers>
void tell_inspector(Context& context, MatrixChange change, const char* call, Numbers... arguments) {
  if (context.inspector) [[unlikely]]
    context.inspector->note_transform(change, call, std::array<double, sizeof...(Numbers)>{arguments...});
}

void replace_top(Context& context, const Mat4& matrix) {
  if (context.diagnosis) [[unlikely]]
    context.diagnosis->note_load(context);
  stack_to_change(context).top() = matrix;
}

void multiply_top(Context& context, const Mat4& matrix) {
  if (context.diagnosis) [[unlikely]]
    context.diagnosis->note_multiply(context, matrix);
  Mat4& top = stack_to_change(context).top();
  top = top * matrix;
}

}  // namespace

void matrix_mode(Context& context, GLenum mode) {
  context.state.transform.matrix_mode = checked(mode, {GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE, GL_COLOR},
                                                "mode must be GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE or GL_COLOR");
  tell_inspector(context, MatrixChange::Mode, "glMatrixMode");
}

void load_identity(Context& context) {
  replace_top(context, Mat4());
  tell_inspector(context, MatrixChange::Load, "glLoadIdentity");
}

void load_matrix(Context& context, const Mat4& matrix) {
  replace_top(context, matrix);
  if (context.inspector) [[unlikely]]
    context.inspector->note_transform(MatrixChange::Load, "glLoadMatrix", {matrix.as<double>().data(), 16});
}

void multiply_matrix(Context& context, const Mat4& matrix) {
  multiply_top(context, matrix);
  if (context.inspector) [[unlikely]]
    context.inspector->note_transform(MatrixChange::Multiply, "glMultMatrix", {matrix.as<double>().data(), 16});
}

void push_matrix(Context& context) {
  MatrixStack& stack = chosen_stack(context);
  if (stack.depth == kMatrixStackDepth) fail(GL_STACK_OVERFLOW, "the matrix stack is full; is a glPopMatrix missing?");
  stack.entries[stack.depth] = stack.top();
  ++stack.depth;
  tell_inspector(context, MatrixChange::Push, "glPushMatrix");
}

void pop_matrix(Context& context) {
  if (chosen_stack(context).depth == 1)
    fail(GL_STACK_UNDERFLOW, "there is no glPushMatrix on this stack for it to undo");
  if (context.diagnosis) [[unlikely]]
    context.diagnosis->note_load(context);
  --stack_to_change(context).depth;
  tell_inspector(context, MatrixChange::Pop, "glPopMatrix");
}

void translate(Context& context, double x, double y, double z) {
  Mat4& top = stack_to_change(context).top();
  top.columns[3] = top * Vec4{static_cast<float>(x), static_cast<float>(y), static_cast<float>(z), 1};
  tell_inspector(context, MatrixChange::Multiply, "glTranslate", x, y, z);
}

void rotate(Context& context, double degrees, double x, double y, double z) {
  multiply_top(context, math::rotation(degrees, {x, y, z}).as<float>());
  tell_inspector(context, MatrixChange::Multiply, "glRotate", degrees, x, y, z);
}

void scale(Context& context, double x, double y, double z) {
  Vec4* const columns = stack_to_change(context).top().columns;
  const double factors[] = {x, y, z};
  for (int i = 0; i < 3; ++i) columns[i] = columns[i] * static_cast<float>(factors[i]);
  tell_inspector(context, MatrixChange::Multiply, "glScale", x, y, z);
}

void frustum(Context& context, double left, double right, double bottom, double top, double near, double far) {
  require_value(near > 0 && far > 0, "zNear and zFar are distances, and must be positive");
  require_value(left != right && bottom != top && near != far, "opposite sides of the frustum must differ");
  math::Mat4 matrix = math::frustum(left, right, bottom, top, near, far).as<float>();
  // Reversed Z adds 1 to this element, which leaves little but its last bits. Programs that turn depth back into
  // distance, such as MuJoCo, expect those bits to be what arithmetic in floats gives, as on other drivers.
  const auto n = static_cast<float>(near), f = static_cast<float>(far);
  if (context.state.transform.clip_depth_mode == GL_ZERO_TO_ONE && n != f && std::isfinite(f + n))
    matrix.columns[2].z = -(f + n) / (f - n);
  multiply_top(context, matrix);
  tell_inspector(context, MatrixChange::Multiply, "glFrustum", left, right, bottom, top, near, far);
}

void ortho(Context& context, double left, double right, double bottom, double top, double near, double far) {
  require_value(left != right && bottom != top && near != far, "opposite sides of the box must differ");
  multiply_top(context, math::ortho(left, right, bottom, top, near, far).as<float>());
  tell_inspector(context, MatrixChange::Multiply, "glOrtho", left, right, bottom, top, near, far);
}

Vec4 plane_in_eye_coordinates(const Context& context, const Vec4& plane) {
  const auto moved =
      transform_plane(context.matrices.modelview.top().as<double>(), {plane.x, plane.y, plane.z, plane.w});
  if (!moved) return plane;
  return {static_cast<float>(moved->x), static_cast<float>(moved->y), static_cast<float>(moved->z),
          static_cast<float>(moved->w)};
}

}  // namespace pinhole::gl
