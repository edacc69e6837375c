/* The picture that each of these programs draws: red above blue. */
#include <stdio.h>

static void draw_flag(void) {
  printf("%s\n", (const char*)glGetString(GL_RENDERER));
  fflush(stdout);
  glClearColor(1, 0, 0, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glColor3f(0, 0, 1);
  glRectf(-1, -1, 1, 0);
}
