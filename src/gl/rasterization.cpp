#include "gl/rasterization.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

float not_negative(const Params& value) {
  require_value(value.as_float() >= 0, "this parameter must not be negative");
  return value.as_float();
}

}  // namespace

GLenum checked_face(GLenum face) {
  return checked(face, {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK},
                 "the face must be GL_FRONT, GL_BACK or GL_FRONT_AND_BACK");
}

void point_size(Context& context, float size) {
  require_value(size > 0, "size must be positive");
  context.change(context.state.point.size, size, kStaleBoth);
}

void point_parameter(Context& context, GLenum pname, const Params& value) {
  PointState& point = context.state.point;
  switch (pname) {
    case GL_POINT_SIZE_MIN: return context.change(point.min_size, not_negative(value), kStaleBoth);
    case GL_POINT_SIZE_MAX: return context.change(point.max_size, not_negative(value), kStaleBoth);
    case GL_POINT_FADE_THRESHOLD_SIZE: return context.change(point.fade_threshold, not_negative(value), kStaleFragment);
    case GL_POINT_DISTANCE_ATTENUATION: return context.change(point.attenuation, value.as_vector().xyz(), kStaleBoth);
    default: bad_enum("pname is not a point parameter");
  }
}

void line_width(Context& context, float width) {
  require_value(width > 0, "width must be positive");
  context.change(context.state.line.width, width, kStaleFragment);
}

void line_stipple(Context& context, GLint factor, GLushort pattern) {
  context.change(context.state.line.stipple_repeat, std::clamp(factor, 1, 256), kStaleFragment);
  context.change(context.state.line.stipple_pattern, pattern, kStaleFragment);
}

void cull_face(Context& context, GLenum face) {
  context.change(context.state.polygon.cull_face, checked_face(face), kStaleBoth);
}

void front_face(Context& context, GLenum direction) {
  context.change(context.state.polygon.front_face, checked(direction, {GL_CW, GL_CCW}, "mode must be GL_CW or GL_CCW"),
                 kStaleVertex);
}

void polygon_mode(Context& context, GLenum face, GLenum mode) {
  checked_face(face);
  checked(mode, {GL_POINT, GL_LINE, GL_FILL}, "mode must be GL_POINT, GL_LINE or GL_FILL");
  if (face != GL_BACK) context.change(context.state.polygon.front_mode, mode, kStaleBoth);
  if (face != GL_FRONT) context.change(context.state.polygon.back_mode, mode, kStaleBoth);
}

void polygon_offset(Context& context, float factor, float units) {
  context.change(context.state.polygon.offset_factor, factor, kStaleBoth);
  context.change(context.state.polygon.offset_units, units, kStaleBoth);
}

void fog(Context& context, GLenum pname, const Params& value) {
  FogState& fog = context.state.fog;
  switch (pname) {
    case GL_FOG_MODE:
      return context.change(
          fog.mode,
          checked(value.as_enum(), {GL_LINEAR, GL_EXP, GL_EXP2}, "the mode must be GL_LINEAR, GL_EXP or GL_EXP2"),
          kStaleFragment);
    case GL_FOG_COORD_SRC:
      return context.change(fog.source,
                            checked(value.as_enum(), {GL_FOG_COORD, GL_FRAGMENT_DEPTH},
                                    "the source must be GL_FOG_COORD or GL_FRAGMENT_DEPTH"),
                            kStaleVertex);
    case GL_FOG_DENSITY: return context.change(fog.density, not_negative(value), kStaleFragment);
    case GL_FOG_START: return context.change(fog.start, value.as_float(), kStaleFragment);
    case GL_FOG_END: return context.change(fog.end, value.as_float(), kStaleFragment);
    case GL_FOG_INDEX: return context.change(fog.index, value.as_float(), kStaleFragment);
    case GL_FOG_COLOR: return context.change(fog.color, saturate(value.as_color()), kStaleFragment);
    default: bad_enum("pname is not a fog parameter");
  }
}

GLenum* find_hint(HintState& hints, GLenum target) {
  switch (target) {
    case GL_PERSPECTIVE_CORRECTION_HINT: return &hints.perspective_correction;
    case GL_POINT_SMOOTH_HINT: return &hints.point_smooth;
    case GL_LINE_SMOOTH_HINT: return &hints.line_smooth;
    case GL_POLYGON_SMOOTH_HINT: return &hints.polygon_smooth;
    case GL_FOG_HINT: return &hints.fog;
    case GL_GENERATE_MIPMAP_HINT: return &hints.generate_mipmap;
    case GL_TEXTURE_COMPRESSION_HINT: return &hints.texture_compression;
    default: return nullptr;
  }
}

void hint(Context& context, GLenum target, GLenum mode) {
  GLenum* const chosen = find_hint(context.state.hint, target);
  require_enum(chosen, "target is not a hint");
  *chosen = checked(mode, {GL_DONT_CARE, GL_FASTEST, GL_NICEST}, "mode must be GL_DONT_CARE, GL_FASTEST or GL_NICEST");
}

}  // namespace pinhole::gl
