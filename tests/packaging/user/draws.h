/* Whether the current context is Pinhole's, and draws. */
#include <GL/gl.h>
#include <string.h>

static int draws(void) {
  GLubyte inside[4] = {0}, outside[4] = {0};
  glClearColor(0, 0, 1, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glColor3f(1, 0, 0);
  glRectf(-1, -1, 0, 0);
  glReadPixels(8, 8, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, inside);
  glReadPixels(56, 56, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, outside);
  return strncmp((const char*)glGetString(GL_RENDERER), "Pinhole", 7) == 0 && memcmp(inside, "\377\0\0", 3) == 0 &&
         memcmp(outside, "\0\0\377", 3) == 0;
}
