/* A GLUT program with an SDL of its own, 1.2 or 2, whose events it polls and pushes and which it quits and restarts. */
#include <SDL.h>

#include "toolkit.h"
/* OpenGL's declarations have to come first. */
#include "flag.h"

static void draw(void) {
  static int frames;
  if (++frames == 3) SDL_Quit();
  if (frames == 5) require(SDL_Init(SDL_INIT_VIDEO) == 0), frames = 0;
  SDL_Event event;
  int own_events = 0;
  while (frames < 3 && SDL_PollEvent(&event)) {
    require(event.type != SDL_KEYDOWN);
    own_events += event.type == SDL_USEREVENT;
  }
  require(own_events == (frames == 2));
  if (frames == 1) require(SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT}) >= 0);
  draw_flag();
}

static void keyboard(unsigned char key, int x, int y) {
  static int keys;
  if (key == 'a' && x >= 0 && y >= 0 && ++keys == 10) exit(0);
}

int main(void) {
  require(SDL_Init(SDL_INIT_VIDEO) == 0);
  open_window();
  glutKeyboardFunc(keyboard);
  show_for_good(draw);
}
