#include "gl/transform/viewport.h"

#include "gl/context.h"

namespace pinhole::gl {

void viewport(Context& context, Box box) {
  require_value(box.width >= 0 && box.height >= 0, "width and height must not be negative");
  box.width = std::min(box.width, kMaxImageSize);
  box.height = std::min(box.height, kMaxImageSize);
  context.change(context.state.viewport.box, box, kDirtyVertex | kDirtyFragment);
  check_window_size(context);
}

void depth_range(Context& context, double near, double far) {
  const int dirty = context.state.enables[kDepthClamp] ? kDirtyBoth : kDirtyVertex;
  context.change(context.state.viewport.near, math::saturate(near), dirty);
  context.change(context.state.viewport.far, math::saturate(far), dirty);
}

void clip_control(Context& context, GLenum origin, GLenum depth_mode) {
  checked(origin, {GL_LOWER_LEFT, GL_UPPER_LEFT}, "origin must be GL_LOWER_LEFT or GL_UPPER_LEFT");
  checked(depth_mode, {GL_NEGATIVE_ONE_TO_ONE, GL_ZERO_TO_ONE},
          "depth must be GL_NEGATIVE_ONE_TO_ONE or GL_ZERO_TO_ONE");
  context.change(context.state.transform.clip_origin, origin, kDirtyVertex);
  context.change(context.state.transform.clip_depth_mode, depth_mode, kDirtyVertex);
}

}  // namespace pinhole::gl
