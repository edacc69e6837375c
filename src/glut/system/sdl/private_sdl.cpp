#include "glut/system/sdl/private_sdl.h"

#include "glut/report.h"
#include "glut/system/sdl/sdl_library.h"

namespace pinhole::glut {
namespace {

platform::Sdl load_sdl(const char* caller) {
  void* const library = load_sdl_library(caller);
  const auto find = [&](const char* name) {
    void* function = find_in_library(library, name);
    if (!function) fail(caller, "this system's SDL2 is too old: it has no %s", name);
    return function;
  };
#define PINHOLE_SDL_FIND(name) reinterpret_cast<decltype(&SDL_##name)>(find("SDL_" #name)),
  return {PINHOLE_EACH_SDL_FUNCTION(PINHOLE_SDL_FIND)};
#undef PINHOLE_SDL_FIND
}

}  // namespace

const platform::Sdl& private_sdl(const char* caller) {
  static const platform::Sdl sdl = load_sdl(caller);
  return sdl;
}

}  // namespace pinhole::glut
