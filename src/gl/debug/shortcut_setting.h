// PINHOLE_DISABLE, which switches the renderer's shortcuts off by name.
#pragma once

#include "raster/shortcuts.h"

namespace pinhole::gl {

// The shortcuts that the setting leaves on. Each new context reads it.
raster::Shortcuts shortcuts_of_environment();

}  // namespace pinhole::gl
