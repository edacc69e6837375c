// GLU's callbacks have OpenGL's calling convention, since programs pass glBegin and its like for them.
#pragma once

#include <GL/glu.h>

#include "base/callback.h"

namespace pinhole::glu {

template <class... Arguments>
using GlFunction = void(PINHOLE_GL_CALL*)(Arguments...);
template <class... Arguments>
using Callback = BasicCallback<GlFunction, Arguments...>;

}  // namespace pinhole::glu
