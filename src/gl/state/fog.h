// glFog (OpenGL 1.5 section 3.10).
#pragma once

#include "gl/state/state.h"

namespace pinhole::gl {

void fog(Context& context, GLenum pname, const Params& value);

}  // namespace pinhole::gl
