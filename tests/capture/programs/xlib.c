/* capture-xlib MODE: it polls, waits, or spins and draws only after an event. With "two", it has a second window, in
 * green. */
#include <GL/glx.h>
#include <X11/keysym.h>
#include <ctype.h>

#include "paint.h"

static void handle(XEvent* event) {
  static char is_down[256];
  if (event->type == KeyPress || event->type == KeyRelease) {
    const KeySym key = XLookupKeysym(&event->xkey, 0);
    const char letter[] = {(char)toupper((int)key & 127), 0};
    const int goes_down = event->type == KeyPress;
    char typed;
    note_key(key == XK_Left      ? "Left"
             : key == XK_Shift_L ? "Left Shift"
                                 : letter,
             goes_down, goes_down && is_down[event->xkey.keycode]);
    is_down[event->xkey.keycode] = (char)goes_down;
    if (goes_down && XLookupString(&event->xkey, &typed, 1, NULL, NULL)) printf("text %c\n", typed);
  } else if (event->type == ButtonPress || event->type == ButtonRelease) {
    const XButtonEvent* const button = &event->xbutton;
    if (button->button < Button4) note_button((int)button->button, event->type == ButtonPress, button->x, button->y);
    if (button->button >= Button4 && event->type == ButtonPress)
      printf("wheel %d\n", button->button == Button4 ? 1 : -1);
  }
}

static Window open_window(Display* display, const char* title, int x) {
  const Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), x, 50, 64, 48, 0, 0, 0);
  XSelectInput(display, window, KeyPressMask | KeyReleaseMask | ButtonPressMask | ButtonReleaseMask | ExposureMask);
  XStoreName(display, window, title);
  XMapWindow(display, window);
  return window;
}

int main(int argc, char** argv) {
  const char* const mode = argv[argc - 1];
  Display* const display = XOpenDisplay(NULL);
  if (!display) return 3;
  int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, None};
  GLXContext context = glXCreateContext(display, glXChooseVisual(display, 0, wanted), NULL, True);
  const Window first = open_window(display, "first", 50),
               second = strcmp(mode, "two") == 0 ? open_window(display, "second", 200) : 0;
  for (XEvent event;;) {
    glXMakeCurrent(display, first, context), paint(), glXSwapBuffers(display, first);
    if (second) {
      glXMakeCurrent(display, second, context);
      glClearColor(0, 1, 0, 1), glClear(GL_COLOR_BUFFER_BIT), glXSwapBuffers(display, second);
    }
    while (strcmp(mode, "spin") == 0 && !XPending(display)) continue;
    if (strcmp(mode, "wait") == 0) XPeekEvent(display, &event);
    while (XPending(display)) XNextEvent(display, &event), handle(&event);
  }
}
