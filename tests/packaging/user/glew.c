/* Draws through GLUT and GLEW, which needs a libGL of its own. */
#include <GL/glew.h>
#include <GL/glut.h>

#include "draws.h"

int main(void) {
  glutInitWindowSize(64, 64);
  glutCreateWindow("user");
  return !(glewInit() == GLEW_OK && GLEW_VERSION_1_5 && draws());
}
