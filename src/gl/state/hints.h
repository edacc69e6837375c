// glHint (OpenGL 1.5 section 5.6). Hints are kept, and change nothing.
#pragma once

#include "gl/state/state.h"

namespace pinhole::gl {

void hint(Context& context, GLenum target, GLenum mode);

// Null if `target` is not one.
GLenum* find_hint(State& state, GLenum target);

}  // namespace pinhole::gl
