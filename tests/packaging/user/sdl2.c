/* Draws through SDL2. */
#include <GL/pinhole_sdl.h>

#include "draws.h"

int main(void) {
  SDL_Window* window;
  if (SDL_Init(SDL_INIT_VIDEO) != 0) return 1;
  window = SDL_CreateWindow("user", 0, 0, 64, 64, SDL_WINDOW_OPENGL);
  return !(window && SDL_GL_CreateContext(window) && draws());
}
