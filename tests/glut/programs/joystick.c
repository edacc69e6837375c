/* Plugs in a virtual joystick, and prints what GLUT reports of it, before and after calibration. */
#define _GNU_SOURCE
#include <GL/freeglut.h>
#include <SDL.h>
#include <dlfcn.h>
#include <link.h>
#include <stdio.h>
#include <string.h>

/* The joystick has to be plugged into GLUT's own copy of SDL, which is the last file in memory. */
static void* gluts_sdl;
#define GLUTS(function) ((__typeof__(&(function)))dlsym(gluts_sdl, #function))

static void find_gluts_sdl(void) {
  struct link_map* library = NULL;
  dlinfo(dlopen(NULL, RTLD_LAZY), RTLD_DI_LINKMAP, &library);
  for (; library; library = library->l_next) {
    if (strstr(library->l_name, "/fd/")) gluts_sdl = dlopen(library->l_name, RTLD_LAZY);
  }
}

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
  find_gluts_sdl();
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
