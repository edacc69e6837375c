#include "gl/matrices.h"

#include "gl/context.h"
#include "math/transforms.h"

namespace pinhole::gl {
namespace {

MatrixStack& chosen_stack(Context& context) {
  switch (context.state.transform.matrix_mode) {
    case GL_MODELVIEW: return context.matrices.modelview;
    case GL_PROJECTION: return context.matrices.projection;
    default: return context.matrices.texture[context.state.texture.active];
  }
}

// Each draw takes its own copy of the modelview, so changing that spoils no snapshot.
MatrixStack& stack_to_change(Context& context) {
  context.will_change(context.state.transform.matrix_mode == GL_MODELVIEW ? kStaleNothing : kStaleVertex);
  return chosen_stack(context);
}

Vec4& clip_plane_named(Context& context, GLenum plane) {
  require_enum(plane - GL_CLIP_PLANE0 < kClipPlanes,
               "plane must be GL_CLIP_PLANE0 plus a number below GL_MAX_CLIP_PLANES");
  return context.state.transform.clip_planes[plane - GL_CLIP_PLANE0];
}

}  // namespace

void matrix_mode(Context& context, GLenum mode) {
  context.state.transform.matrix_mode = checked(mode, {GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE},
                                                "mode must be GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE");
}

void load_matrix(Context& context, const Mat4& matrix) {
  if (context.diagnosis) [[unlikely]]
    context.diagnosis->note_load(context);
  stack_to_change(context).top() = matrix;
}

void multiply_matrix(Context& context, const Mat4& matrix) {
  if (context.diagnosis) [[unlikely]]
    context.diagnosis->note_multiply(context, matrix);
  Mat4& top = stack_to_change(context).top();
  top = top * matrix;
}

void push_matrix(Context& context) {
  MatrixStack& stack = chosen_stack(context);
  if (stack.depth == kMatrixStackDepth) fail(GL_STACK_OVERFLOW, "the matrix stack is full; is a glPopMatrix missing?");
  stack.entries[stack.depth] = stack.top();
  ++stack.depth;
}

void pop_matrix(Context& context) {
  if (chosen_stack(context).depth == 1)
    fail(GL_STACK_UNDERFLOW, "there is no glPushMatrix on this stack for it to undo");
  if (context.diagnosis) [[unlikely]]
    context.diagnosis->note_load(context);
  --stack_to_change(context).depth;
}

void translate(Context& context, double x, double y, double z) {
  Mat4& top = stack_to_change(context).top();
  top.columns[3] = top * Vec4{static_cast<float>(x), static_cast<float>(y), static_cast<float>(z), 1};
}

void rotate(Context& context, double degrees, double x, double y, double z) {
  // Programs that turn by the time of day land where they do on llvmpipe, which has only a float's worth of radians.
  if (std::abs(degrees) > 1e5) {
    const auto radians = static_cast<float>(static_cast<float>(degrees) * std::numbers::pi / 180);
    degrees = std::fmod(radians, 2 * std::numbers::pi) / math::kRadiansPerDegree;
  }
  multiply_matrix(context, math::rotation(degrees, {x, y, z}).as<float>());
}

void scale(Context& context, double x, double y, double z) {
  Vec4* const columns = stack_to_change(context).top().columns;
  const double factors[] = {x, y, z};
  for (int i = 0; i < 3; ++i) columns[i] = columns[i] * static_cast<float>(factors[i]);
}

void frustum(Context& context, double left, double right, double bottom, double top, double near, double far) {
  require_value(near > 0 && far > 0, "zNear and zFar are distances, and must be positive");
  require_value(left != right && bottom != top && near != far, "opposite sides of the frustum must differ");
  multiply_matrix(context, math::frustum(left, right, bottom, top, near, far).as<float>());
}

void ortho(Context& context, double left, double right, double bottom, double top, double near, double far) {
  require_value(left != right && bottom != top && near != far, "opposite sides of the box must differ");
  multiply_matrix(context, math::ortho(left, right, bottom, top, near, far).as<float>());
}

void viewport(Context& context, Box box) {
  require_value(box.width >= 0 && box.height >= 0, "width and height must not be negative");
  box.width = std::min(box.width, kViewportSize);
  box.height = std::min(box.height, kViewportSize);
  context.change(context.state.viewport.box, box, kStaleVertex | kStaleFragment);
  if (!context.draw_surface || context.framebuffers.draw) return;
  const Surface::Callbacks callbacks = context.draw_surface->callbacks();
  if (callbacks.check_size) callbacks.check_size(callbacks.user);
}

void depth_range(Context& context, double near, double far) {
  context.change(context.state.viewport.near, math::saturate(near), kStaleVertex);
  context.change(context.state.viewport.far, math::saturate(far), kStaleVertex);
}

Vec4 plane_in_eye_coordinates(const Context& context, const Vec4& plane) {
  const auto moved =
      transform_plane(context.matrices.modelview.top().as<double>(), {plane.x, plane.y, plane.z, plane.w});
  if (!moved) return plane;
  return {static_cast<float>(moved->x), static_cast<float>(moved->y), static_cast<float>(moved->z),
          static_cast<float>(moved->w)};
}

void clip_plane(Context& context, GLenum plane, const Vec4& equation) {
  context.change(clip_plane_named(context, plane), plane_in_eye_coordinates(context, equation), kStaleVertex);
}

void get_clip_plane(Context& context, GLenum plane, Answer answer) { answer.put(clip_plane_named(context, plane)); }

}  // namespace pinhole::gl
