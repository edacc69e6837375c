/* What the toolkits' programs share. Each prints its input in the same words, and shows how many keys went down. */
#include <GL/gl.h>
#include <stdio.h>
#include <string.h>

static int presses;

static void note_key(const char* name, int is_down, int repeats) {
  presses += is_down;
  printf("%s %s\n", repeats ? "repeat" : is_down ? "down" : "up", name);
}

static void note_button(int button, int is_down, int x, int y) {
  printf("%s %d at %d %d\n", is_down ? "press" : "release", button, x, y);
}

static void paint(void) {
  glClearColor((float)presses / 255, 0, 0, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}
