#include "gl/state/fog.h"

#include "gl/context.h"

namespace pinhole::gl {

void fog(Context& context, GLenum pname, const Params& value) {
  FogState& fog = context.state.fog;
  switch (pname) {
    case GL_FOG_MODE:
      return context.change(
          fog.mode,
          checked(value.as_enum(), {GL_LINEAR, GL_EXP, GL_EXP2}, "the mode must be GL_LINEAR, GL_EXP or GL_EXP2"),
          kDirtyFragment);
    case GL_FOG_COORD_SRC:
      return context.change(fog.source,
                            checked(value.as_enum(), {GL_FOG_COORD, GL_FRAGMENT_DEPTH},
                                    "the source must be GL_FOG_COORD or GL_FRAGMENT_DEPTH"),
                            kDirtyVertex);
    case GL_FOG_DISTANCE_MODE_NV:
      return context.change(fog.distance_mode,
                            checked(value.as_enum(), {GL_EYE_RADIAL_NV, GL_EYE_PLANE, GL_EYE_PLANE_ABSOLUTE_NV},
                                    "the mode must be GL_EYE_RADIAL_NV, GL_EYE_PLANE or GL_EYE_PLANE_ABSOLUTE_NV"),
                            kDirtyVertex);
    case GL_FOG_DENSITY: return context.change(fog.density, value.as_not_negative(), kDirtyFragment);
    case GL_FOG_START: return context.change(fog.start, value.as_float(), kDirtyFragment);
    case GL_FOG_END: return context.change(fog.end, value.as_float(), kDirtyFragment);
    case GL_FOG_INDEX: return context.change(fog.index, value.as_float(), kDirtyFragment);
    case GL_FOG_COLOR: return context.change(fog.color, saturate(value.as_color()), kDirtyFragment);
    default: bad_enum("pname is not a fog parameter");
  }
}

}  // namespace pinhole::gl
