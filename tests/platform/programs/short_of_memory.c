/* Begins its frame with no room for the depth buffer, and does not look at glGetError. */
#include <GL/glut.h>
#include <stdlib.h>
#include <sys/resource.h>

static void display(void) {
  struct rlimit limit;
  getrlimit(RLIMIT_AS, &limit);
  const struct rlimit none = {0, limit.rlim_max};
  setrlimit(RLIMIT_AS, &none);
  glClear(GL_COLOR_BUFFER_BIT);
  glClear(GL_DEPTH_BUFFER_BIT);
  setrlimit(RLIMIT_AS, &limit);
  glRectf(0, 0, 1, 1);
  glutSwapBuffers();
  exit(0);
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(1024, 1024);
  glutCreateWindow("");
  glutDisplayFunc(display);
  glutMainLoop();
  return 0;
}
