/* GLUT and GLU, with a font, which is a data symbol. Any argument makes it single-buffered. It never quits. */
#include <GL/glut.h>

#include "flag.h"

static void display(void) {
  glLoadIdentity();
  gluOrtho2D(-1, 1, -1, 1);
  if (glutBitmapWidth(GLUT_BITMAP_9_BY_15, 'A') == 9) draw_flag();
  glutSwapBuffers();
  glFlush();
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(argc > 1 ? GLUT_SINGLE : GLUT_DOUBLE);
  glutInitWindowSize(64, 48);
  glutCreateWindow("flag");
  glutDisplayFunc(display);
  glutMainLoop();
  return 1;
}
