/* mistaken early|shaders: calls OpenGL before it has a window, or asks for what Pinhole lacks. */
#define GL_GLEXT_PROTOTYPES
#include "toolkit.h"

static void use_shaders(void) {
  glCompileShader(glCreateShader(GL_VERTEX_SHADER));
  glUseProgram(glCreateProgram());
  glDrawArraysInstanced(GL_POINTS, 0, 0, 0);
}

int main(int argc, char** argv) {
  if (argc == 2 && argv[1][0] == 'e') glEnable(GL_FOG), glVertex2i(0, 0), glFlush();
  open_window();
  show_for_good(argc == 2 && argv[1][0] == 's' ? use_shaders : glFlush);
}
