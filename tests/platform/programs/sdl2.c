/* SDL2, which loads libGL or libEGL itself. It draws three frames and quits. */
#include <SDL2/SDL.h>
#include <SDL2/SDL_opengl.h>

#include "flag.h"

int main(void) {
  if (SDL_Init(SDL_INIT_VIDEO) != 0) return 1;
  SDL_Window* window = SDL_CreateWindow("flag", 0, 0, 64, 48, SDL_WINDOW_OPENGL);
  if (!window || !SDL_GL_CreateContext(window)) return puts(SDL_GetError()), 1;
  for (int frame = 0; frame < 3; ++frame) {
    draw_flag();
    SDL_GL_SwapWindow(window);
  }
  SDL_Quit();
  return 0;
}
