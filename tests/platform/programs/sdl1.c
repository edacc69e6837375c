/* SDL 1.2, which loads libGL for itself. It never quits. */
#include <SDL.h>
#include <SDL_opengl.h>

#include "flag.h"

int main(void) {
  if (SDL_Init(SDL_INIT_VIDEO) != 0 || !SDL_SetVideoMode(64, 48, 0, SDL_OPENGL)) return 1;
  for (;;) draw_flag(), SDL_GL_SwapBuffers();
}
