/* mistaken early|late|shaders: calls OpenGL before it has a window or after it has released its context, or asks for
 * what Pinhole lacks. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>

#include "toolkit.h"

static void use_shaders(void) {
  glCompileShader(glCreateShader(GL_VERTEX_SHADER));
  glUseProgram(glCreateProgram());
  glDrawArraysInstanced(GL_POINTS, 0, 0, 0);
}

int main(int argc, char** argv) {
  if (argc == 2 && argv[1][0] == 'e') glEnable(GL_FOG), glVertex2i(0, 0), glFlush();
  open_window();
  if (argc == 2 && argv[1][0] == 'l') return glXMakeCurrent(glXGetCurrentDisplay(), None, NULL), glDeleteLists(1, 1), 0;
  show_for_good(argc == 2 && argv[1][0] == 's' ? use_shaders : glFlush);
}
