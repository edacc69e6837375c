/* A first assignment: the right arrow turns the triangle, and a menu makes it red. */
#include <GL/glut.h>

static float angle = 0;

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT);
  glLoadIdentity();
  glRotatef(angle, 0, 0, 1);
  glBegin(GL_TRIANGLES);
  glVertex2f(-0.5f, -0.5f), glVertex2f(0.5f, -0.5f), glVertex2f(0, 0.5f);
  glEnd();
  glutSwapBuffers();
}

static void arrow(int key, int x, int y) {
  (void)x, (void)y;
  if (key == GLUT_KEY_RIGHT) angle -= 30;
  glutPostRedisplay();
}

static void choose(int red) {
  glColor3ub(red, 0, 0);
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutCreateWindow("Homework");
  glutDisplayFunc(display);
  glutSpecialFunc(arrow);
  const int colors = glutCreateMenu(choose);
  glutAddMenuEntry("Red", 255);
  glutCreateMenu(choose);
  glutAddSubMenu("Colour", colors);
  glutAttachMenu(GLUT_RIGHT_BUTTON);
  glutMainLoop();
  return 0;
}
