#include "gl/state/rasterization.h"

#include "gl/context.h"

namespace pinhole::gl {

GLenum checked_face(GLenum face) {
  return checked(face, {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK},
                 "the face must be GL_FRONT, GL_BACK or GL_FRONT_AND_BACK");
}

void point_size(Context& context, float size) {
  require_value(size > 0, "size must be positive");
  context.change(context.state.point.size, size, kDirtyBoth);
}

void point_parameter(Context& context, GLenum pname, const Params& value) {
  PointState& point = context.state.point;
  switch (pname) {
    case GL_POINT_SIZE_MIN: return context.change(point.min_size, value.as_not_negative(), kDirtyBoth);
    case GL_POINT_SIZE_MAX: return context.change(point.max_size, value.as_not_negative(), kDirtyBoth);
    case GL_POINT_FADE_THRESHOLD_SIZE:
      return context.change(point.fade_threshold, value.as_not_negative(), kDirtyFragment);
    case GL_POINT_DISTANCE_ATTENUATION: return context.change(point.attenuation, value.as_vector().xyz(), kDirtyBoth);
    default: bad_enum("pname is not a point parameter");
  }
}

void line_width(Context& context, float width) {
  require_value(width > 0, "width must be positive");
  context.change(context.state.line.width, width, kDirtyFragment);
}

void line_stipple(Context& context, GLint factor, GLushort pattern) {
  context.change(context.state.line.stipple_repeat, std::clamp(factor, 1, 256), kDirtyFragment);
  context.change(context.state.line.stipple_pattern, pattern, kDirtyFragment);
}

void cull_face(Context& context, GLenum face) {
  context.change(context.state.polygon.cull_face, checked_face(face), kDirtyBoth);
}

void front_face(Context& context, GLenum direction) {
  context.change(context.state.polygon.front_face, checked(direction, {GL_CW, GL_CCW}, "mode must be GL_CW or GL_CCW"),
                 kDirtyVertex);
}

void polygon_mode(Context& context, GLenum face, GLenum mode) {
  checked_face(face);
  checked(mode, {GL_POINT, GL_LINE, GL_FILL}, "mode must be GL_POINT, GL_LINE or GL_FILL");
  if (face != GL_BACK) context.change(context.state.polygon.front_mode, mode, kDirtyBoth);
  if (face != GL_FRONT) context.change(context.state.polygon.back_mode, mode, kDirtyBoth);
}

void polygon_offset(Context& context, float factor, float units) {
  context.change(context.state.polygon.offset_factor, factor, kDirtyBoth);
  context.change(context.state.polygon.offset_units, units, kDirtyBoth);
}

}  // namespace pinhole::gl
