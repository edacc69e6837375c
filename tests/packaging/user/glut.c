/* Draws through GLUT. */
#include <GL/glut.h>
#include <stdlib.h>

#include "draws.h"

static void display(void) {
  if (!draws()) exit(1);
  glutSwapBuffers();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutInitWindowSize(64, 64);
  glutCreateWindow("user");
  glutDisplayFunc(display);
  glutMainLoop();
  return 1;
}
