// The viewport, the depth range, and what they map from (OpenGL 1.5 section 2.11.1, ARB_clip_control).
#pragma once

#include "gl/state/state.h"

namespace pinhole::gl {

void viewport(Context& context, Box box);
void depth_range(Context& context, double near, double far);
void clip_control(Context& context, GLenum origin, GLenum depth_mode);

// For a command that is given z as a fraction of the depth range.
inline float window_depth(const ViewportState& viewport, double z) {
  return static_cast<float>(viewport.near + math::saturate(z) * (viewport.far - viewport.near));
}

}  // namespace pinhole::gl
