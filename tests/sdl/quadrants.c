/* quadrants poll|wait|single: a blue window with a yellow top right quarter. Each frame prints its size and time. */
#include <SDL.h>
#include <SDL_opengl.h>
#include <stdio.h>
#include <string.h>

/* After SDL's own copy of gl.h, as a program that is being moved over would have it. */
#include <GL/pinhole_sdl.h>

int main(int argc, char** argv) {
  const int waits = argc > 1 && strcmp(argv[1], "wait") == 0, single = argc > 1 && strcmp(argv[1], "single") == 0;
  SDL_Init(SDL_INIT_VIDEO);
  SDL_GL_SetAttribute(SDL_GL_DOUBLEBUFFER, !single);
  SDL_Window* window =
      SDL_CreateWindow("quadrants", 0, 0, 80, 60, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  if (!window || !SDL_GL_CreateContext(window)) return 3;
  for (SDL_Event event = {0}; event.type != SDL_QUIT; waits ? SDL_WaitEvent(&event) : SDL_PollEvent(&event)) {
    int width, height;
    SDL_GL_GetDrawableSize(window, &width, &height);
    const Uint32 now = SDL_GetTicks();
    glViewport(0, 0, width, height);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(1, 1, 0);
    glRecti(0, 0, 1, 1);
    printf("%dx%d\n%u\n", width, height, now);
    fflush(stdout);
    if (single) {
      glFlush();
      SDL_Delay(100);
    } else {
      SDL_GL_SwapWindow(window);
    }
  }
  SDL_GL_DeleteContext(SDL_GL_GetCurrentContext());
  SDL_DestroyWindow(window);
  SDL_Quit();
  return 0;
}
