/* scenarios NAME: the ways in which programs draw, wait and go wrong. Each frame prints its time. */
#include <GL/freeglut.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static int frames;

/* The red of a frame is its number, and its top half is green too. */
static void paint(void) {
  printf("%d\n", glutGet(GLUT_ELAPSED_TIME));
  glClearColor(++frames / 255.0f, 0, 0, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glColor3f(frames / 255.0f, 1, 0);
  glRecti(-1, 0, 1, 1);
}

static void display(void) { paint(), glutSwapBuffers(); }
static void nothing(void) {}
static void tick(int period) { glutPostRedisplay(), glutTimerFunc(period, tick, period); }
static void tick_in_vain(int period) { glutTimerFunc(period, tick_in_vain, period); }
static void paint_and_exit(void) { paint(), glFlush(), exit(7); }
static void leave_at_31(void) { frames < 31 ? glutPostRedisplay() : glutLeaveMainLoop(); }

static void flush_often(void) {
  for (int i = 0; i < 3; ++i) paint(), glFlush();
}

static void flush_for_good(void) {
  for (;;) paint(), glFlush(), usleep(2000);
}

static void CALLBACK closing(void) { printf("closing %d\n", glutGetWindow()); }

static void never_return(void) {
  for (;;) display();
}

static void spin(void) {
  const int until = glutGet(GLUT_ELAPSED_TIME) + 40;
  while (glutGet(GLUT_ELAPSED_TIME) < until) {
  }
  glutPostRedisplay();
}

static void paint_indices(void) {
  glClearIndex(200);
  glClear(GL_COLOR_BUFFER_BIT);
  glIndexi(4);
  glRecti(-1, 0, 1, 1);
  glutSwapBuffers();
}

static void recolor(int cell) { glutSetColor(cell, 1, 1, 0); }

static void redisplay_both(void) { glutPostWindowRedisplay(1), glutPostWindowRedisplay(2); }

static void open_window(unsigned mode, void (*on_display)(void), void (*on_idle)(void)) {
  glutInitDisplayMode(mode);
  glutCreateWindow("scenario");
  if (on_display) glutDisplayFunc(on_display);
  glutIdleFunc(on_idle);
}

int main(int argc, char** argv) {
#define IS(name) (strcmp(argv[1], name) == 0)
  glutInitWindowSize(40, 30);
  if (!IS("uninitialized")) glutInit(&argc, argv);
  if (IS("quits")) return 0;
  if (IS("moves-away") && chdir("/") == 0) open_window(GLUT_DOUBLE, display, NULL);
  if (IS("flushes-in-set-up")) open_window(GLUT_SINGLE, paint, NULL), glClear(GL_COLOR_BUFFER_BIT), glFlush();
  if (IS("flushes-for-good")) open_window(GLUT_SINGLE, flush_for_good, NULL);
  if (IS("closes-at-exit")) open_window(GLUT_SINGLE, paint_and_exit, NULL), glutCloseFunc(closing);
  if (IS("animated")) open_window(GLUT_DOUBLE, display, glutPostRedisplay);
  if (IS("still") || IS("uninitialized")) open_window(GLUT_DOUBLE, display, NULL);
  if (IS("idle-in-vain")) open_window(GLUT_DOUBLE, display, nothing);
  if (IS("drawn-in-idle")) open_window(GLUT_DOUBLE, nothing, display);
  if (IS("timer")) open_window(GLUT_DOUBLE, display, NULL), glutTimerFunc(1000, tick, 1000);
  if (IS("timer-in-vain")) open_window(GLUT_DOUBLE, display, NULL), tick_in_vain(0);
  if (IS("single")) open_window(GLUT_SINGLE, flush_often, NULL);
  if (IS("unflushed")) open_window(GLUT_SINGLE, paint, NULL);
  if (IS("exits")) open_window(GLUT_SINGLE, paint_and_exit, NULL);
  if (IS("never-returns")) open_window(GLUT_DOUBLE, never_return, NULL);
  if (IS("spins")) open_window(GLUT_DOUBLE, display, spin);
  if (IS("paced")) open_window(GLUT_DOUBLE, display, leave_at_31);
  if (IS("indexed")) open_window(GLUT_DOUBLE | GLUT_INDEX, paint_indices, NULL), glutTimerFunc(100, recolor, 200);
  if (IS("no-display-callback")) open_window(GLUT_DOUBLE, NULL, NULL);
  if (IS("stereo")) open_window(GLUT_STEREO, display, NULL);
  if (IS("core")) glutInitContextVersion(3, 3), open_window(GLUT_DOUBLE, display, NULL);
  if (IS("subwindow")) {
    open_window(GLUT_DOUBLE, display, redisplay_both);
    glutCreateSubWindow(1, 30, 20, 20, 20);
    glutDisplayFunc(display);
  }
  if (IS("own-loop")) {
    open_window(GLUT_DOUBLE, nothing, NULL);
    for (;;) glutMainLoopEvent(), display();
  }
  glutMainLoop();
  return 9;
}
