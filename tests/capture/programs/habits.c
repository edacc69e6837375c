/* capture-habits NAME: a GLUT program whose frame N has the colour N, with the habit or the fault of that name. */
#include <GL/freeglut.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

static const char* habit;
static int frames;

static int is(const char* name) { return strcmp(habit, name) == 0; }

static void paint(int number) {
  glClearColor((float)(number & 255) / 255, (float)(number >> 8) / 255, 0, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

static void fork_a_child_that_exits(void) {
  int status = -1;
  if (fork() == 0) exit(0);
  wait(&status);
  printf("the child gave %d, and %s\n", status, access("out.png", F_OK) == 0 ? "saved" : "saved nothing");
}

static void display(void) {
  if (++frames == 5) {
    if (is("exits")) exit(0);
    if (is("fails")) exit(3);
    if (is("leaves-at-once")) _exit(0);
    if (is("crashes")) abort();
    if (is("forks")) fork_a_child_that_exits();
    if (is("warns")) glutSetWindow(9), glEnable(0);
    if (is("hangs") && fork() != 0) printf("%d\n", getpid()), fflush(stdout);
    while (is("hangs")) pause();
  }
  paint(frames);
  glutSwapBuffers();
}

static void flush_for_ever(void) {
  for (;;) paint(++frames), glFlush();
}

/* Row by row, or with a sleep after each of endless points. */
static void draw_slowly(void) {
  paint(0);
  for (int step = 0; is("scatters") || step < 30; ++step) {
    glColor3ub(step + 1, 0, 0);
    glRectf(-1, (float)(step % 30) / 15 - 1, 1, (float)(step % 30 + 1) / 15 - 1);
    glFlush();
    usleep(is("scatters") ? 100 : 150000);
  }
}

static void time_own_drawing(void) {
  for (long count = 1, took = 0; took < 2000; count *= 2) {
    const int start = glutGet(GLUT_ELAPSED_TIME);
    for (long i = 0; i < count; ++i) glRectf(0, 0, 0.01f, 0.01f);
    glFinish();
    took = glutGet(GLUT_ELAPSED_TIME) - start;
  }
}

static void draw_unseen(void) {
  static int passes;
  glRectf(-1, -1, 1, 1), glFinish();
  if (++passes == 700) glutPostRedisplay();
}

static void doze(void) { usleep(100); }
static void tick(int period) { glutPostRedisplay(), glutTimerFunc(period, tick, period); }
static void exit_by_signal(int signal) { exit(signal == SIGALRM ? 7 : 0); }  // NOLINT(bugprone-signal-handler)
static void key(unsigned char character, int x, int y) {
  (void)x, (void)y, character == 'q' ? exit(0) : glutPostRedisplay();
}

static void display_then_alarm(void) {
  static const struct itimerval kSoon = {.it_value = {0, 3000}};
  if (frames == 2) signal(SIGALRM, exit_by_signal), setitimer(ITIMER_REAL, &kSoon, NULL);
  paint(++frames), glFlush();
  for (int i = 0; i < 100; ++i) glRectf(2, 2, 3, 3), glFlush();
}

int main(int argc, char** argv) {
  int status = 0;
  habit = argv[1];
  if (is("draws-in-child") && fork() != 0) return wait(&status), 0;
  const int is_slow = is("slow") || is("scatters");
  glutInitWindowSize(40, 30);
  glutInit(&argc, argv);
  glutInitDisplayMode(is_slow || is("flushes") || is("alarmed") ? GLUT_SINGLE : GLUT_DOUBLE);
  glutCreateWindow("habits");
  glutDisplayFunc(is_slow         ? draw_slowly
                  : is("flushes") ? flush_for_ever
                  : is("alarmed") ? display_then_alarm
                                  : display);
  glutKeyboardFunc(key);
  if (is("times-itself")) time_own_drawing();
  if (is("timer")) tick(100);
  if (!is_slow && !is("still") && !is("timer"))
    glutIdleFunc(is("dozes") ? doze : is("draws-unseen") ? draw_unseen : glutPostRedisplay);
  glutMainLoop();
  return 0;
}
