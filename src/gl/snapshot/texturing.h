// Freezes the texture units and their functions, into the scene's arena.
#pragma once

#include "gl/snapshot/pipeline.h"

namespace pinhole::gl {

Texturing freeze_texturing(Context& context);

}  // namespace pinhole::gl
