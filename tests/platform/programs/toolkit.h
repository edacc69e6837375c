/* One 64 by 48 window, from GLUT or, with WITH_PINHOLE_SDL, from Pinhole::SDL2. `require` ends the program on failure.
 */
#include <stdio.h>
#include <stdlib.h>

#define require(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))

#ifdef WITH_PINHOLE_SDL
#include <GL/pinhole_sdl.h>

static SDL_Window* window;

static void open_window(void) {
  require(SDL_Init(SDL_INIT_VIDEO) == 0);
  window = SDL_CreateWindow("flag", 0, 0, 64, 48, SDL_WINDOW_OPENGL);
  require(window && SDL_GL_CreateContext(window));
}

static void show_for_good(void (*draw)(void)) {
  for (;;) draw(), SDL_GL_SwapWindow(window);
}

#else
#include <GL/glut.h>

static void (*draw_frame)(void);
static void display(void) { draw_frame(), glutSwapBuffers(), glutPostRedisplay(); }

static void open_window(void) {
  int count = 1;
  char* words[] = {"flag", NULL};
  glutInit(&count, words);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutInitWindowSize(64, 48);
  glutCreateWindow("flag");
}

static void show_for_good(void (*draw)(void)) {
  draw_frame = draw;
  glutDisplayFunc(display);
  glutMainLoop();
}
#endif
