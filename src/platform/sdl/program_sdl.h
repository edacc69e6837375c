// The SDL that the program is linked with.
#pragma once

#include "platform/present/sdl_functions.h"

namespace pinhole::platform {

#define PINHOLE_SDL_ADDRESS(name) SDL_##name,
inline constexpr Sdl kProgramSdl = {PINHOLE_EACH_SDL_FUNCTION(PINHOLE_SDL_ADDRESS)};
#undef PINHOLE_SDL_ADDRESS

}  // namespace pinhole::platform
