/* A red window with a green and a blue subwindow and a menu. It prints each callback, and acts on some keys. */
#include <GL/freeglut.h>
#include <stdio.h>

enum { MAIN = 1, GREEN, BLUE };

#define SAY(format, ...) (printf("%d " format "\n", glutGetWindow(), __VA_ARGS__), fflush(stdout))

static void display(void) {
  const int window = glutGetWindow();
  glClearColor(window == MAIN || window > BLUE, window == GREEN || window > BLUE, window == BLUE, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glutSwapBuffers();
  SAY("%s", "display");
}

static void reshape(int width, int height) { SAY("reshape %d %d", width, height); }
static void position(int x, int y) { SAY("position %d %d", x, y); }
static void visibility(int state) { SAY("visible %d", state); }
static void entry(int state) { SAY("entered %d", state); }
static void closing(void) { SAY("%s", "close"); }
static void key_up(unsigned char key, int x, int y) { SAY("key-up %d at %d %d", key, x, y); }
static void special(int key, int x, int y) { SAY("special %d at %d %d", key, x, y); }
static void special_up(int key, int x, int y) { SAY("special-up %d at %d %d", key, x, y); }
static void motion(int x, int y) { SAY("drag %d %d", x, y); }
static void passive_motion(int x, int y) { SAY("move %d %d", x, y); }
static void wheel(int number, int direction, int x, int y) { SAY("wheel %d %d at %d %d", number, direction, x, y); }
static void chosen(int value) { SAY("chose %d from %d", value, glutGetMenu()); }
static void menu_status(int status, int x, int y) { SAY("menu %d at %d %d", status, x, y); }
static void mouse(int button, int state, int x, int y) {
  SAY("button %d %s at %d %d with %d", button, state == GLUT_DOWN ? "down" : "up", x, y, glutGetModifiers());
}

static void listen(void);

static void keyboard(unsigned char key, int x, int y) {
  SAY("key %d at %d %d with %d", key, x, y, glutGetModifiers());
  switch (key) {
    case 'b': glutSetWindow(BLUE), glutPushWindow(); break;
    case 'd': glutDestroyWindow(glutGetWindow()); break;
    case 'f': glutFullScreenToggle(); break;
    case 'g': glutEnterGameMode(), listen(); break;
    case 'G': glutLeaveGameMode(); break;
    case 'h': glutSetWindow(GREEN), glutHideWindow(); break;
    case 'i': glutIgnoreKeyRepeat(1); break;
    case 'I': glutIconifyWindow(); break;
    case 'm': glutSetWindow(BLUE), glutPositionWindow(300, 200), glutReshapeWindow(40, 30); break;
    case 'n': glutInitWindowPosition(600, 50), glutCreateWindow("second"), listen(); break;
    case 'r': glutReshapeWindow(450, 320), glutPositionWindow(20, 30), glutSetWindowTitle("renamed"); break;
    case 'w': glutSetCursor(GLUT_CURSOR_CROSSHAIR), glutSetWindow(GREEN), glutWarpPointer(7, 9); break;
    default: break;
  }
}

static void listen(void) {
  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutPositionFunc(position);
  glutVisibilityFunc(visibility);
  glutEntryFunc(entry);
  glutCloseFunc(closing);
  glutKeyboardFunc(keyboard);
  glutKeyboardUpFunc(key_up);
  glutSpecialFunc(special);
  glutSpecialUpFunc(special_up);
  glutMouseFunc(mouse);
  glutMotionFunc(motion);
  glutPassiveMotionFunc(passive_motion);
}

static void make_menus(void) {
  const int flavours = glutCreateMenu(chosen);
  glutAddMenuEntry("Lemon", 20);
  glutAddMenuEntry("Lime", 21);
  glutCreateMenu(chosen);
  glutAddMenuEntry("Plain", 10);
  glutAddSubMenu("Flavours", flavours);
  glutAddMenuEntry("Nothing, thank you", 11);
  glutAttachMenu(GLUT_RIGHT_BUTTON);
  glutCreateMenu(chosen);
  for (int i = 1; i <= 60; ++i) glutAddMenuEntry("One of very many", i);
  glutAttachMenu(GLUT_MIDDLE_BUTTON);
  glutMenuStatusFunc(menu_status);
}

int main(int argc, char** argv) {
  glutInitWindowSize(400, 300);
  glutInitWindowPosition(0, 0);
  glutInit(&argc, argv);
  glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutCreateWindow("events");
  listen();
  make_menus();
  glutCreateSubWindow(MAIN, 20, 200, 100, 80);
  listen();
  glutMouseWheelFunc(wheel);
  glutInitDisplayMode(GLUT_SINGLE);
  glutCreateSubWindow(MAIN, 100, 220, 100, 200);
  listen();
  glutMainLoop();
  SAY("%s", "returned");
  return 0;
}
