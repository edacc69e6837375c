/* Plugs in a virtual joystick, and prints what GLUT reports of it, before and after calibration. */
#include <GL/freeglut.h>
#include <SDL.h>
#include <dlfcn.h>
#include <stdio.h>

/* A program that has no SDL when GLUT starts shares GLUT's, so the joystick can be plugged into that. */
#define GLUTS(function) ((__typeof__(&(function)))dlsym(dlopen("libSDL2-2.0.so.0", RTLD_LAZY), #function))

static void display(void) {}

static void report(unsigned buttons, int x, int y, int z) {
  static int reports;
  printf("%u %d %d %d\n", buttons, x, y, z);
  if (++reports == 2) glutLeaveMainLoop();
  float most[16];
  glutJoystickGetMaxRange(0, most);
  most[2] = 16384;
  glutJoystickSetMaxRange(0, most);
  glutJoystickSetDeadBand(0, 1, 0.75f);
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutCreateWindow("joystick");
  GLUTS(SDL_InitSubSystem)(SDL_INIT_JOYSTICK);
  if (GLUTS(SDL_NumJoysticks)() > 0) return puts("a real joystick is in the way") < 0;
  SDL_Joystick* stick = GLUTS(SDL_JoystickOpen)(GLUTS(SDL_JoystickAttachVirtual)(SDL_JOYSTICK_TYPE_UNKNOWN, 3, 4, 0));
  printf("%d with %d axes and %d buttons\n", glutDeviceGet(GLUT_HAS_JOYSTICK), glutDeviceGet(GLUT_JOYSTICK_AXES),
         glutDeviceGet(GLUT_JOYSTICK_BUTTONS));
  GLUTS(SDL_JoystickUpdate)();
  GLUTS(SDL_JoystickSetVirtualAxis)(stick, 0, SDL_JOYSTICK_AXIS_MIN);
  GLUTS(SDL_JoystickSetVirtualAxis)(stick, 1, -16384);
  GLUTS(SDL_JoystickSetVirtualAxis)(stick, 2, 8192);
  GLUTS(SDL_JoystickSetVirtualButton)(stick, 2, SDL_PRESSED);
  glutJoystickFunc(report, 10);
  glutDisplayFunc(display);
  glutMainLoop();
}
