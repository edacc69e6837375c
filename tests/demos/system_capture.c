/* PINHOLE_FRAMES and PINHOLE_CAPTURE for a program that is built on the system's OpenGL: the same virtual clock, and
 * the frame saved as a PPM. The linker's --wrap sends the program's calls here. */
#include <GL/glut.h>
#include <SDL.h>
#include <stdio.h>
#include <string.h>

static int frames;

static void count_frame(void) {
  const char *last = getenv("PINHOLE_FRAMES"), *path = getenv("PINHOLE_CAPTURE");
  GLint size[4];
  if (!last || !path || ++frames < strtol(last, NULL, 10)) return;
  glGetIntegerv(GL_SCISSOR_BOX, size);
  const size_t row = 3 * (size_t)size[2];
  unsigned char* pixels = malloc(row * size[3]);
  FILE* file = fopen(path, "wb");
  if (!pixels || !file || strstr((const char*)glGetString(GL_RENDERER), "Pinhole")) exit(1);
  glPixelStorei(GL_PACK_ALIGNMENT, 1);
  glReadPixels(0, 0, size[2], size[3], GL_RGB, GL_UNSIGNED_BYTE, pixels);
  fprintf(file, "P6\n%d %d\n255\n", size[2], size[3]);
  for (int y = size[3] - 1; y >= 0; --y) fwrite(pixels + y * row, 1, row, file);
  free(pixels);
  const int failed = fclose(file) != 0 || glGetError() != GL_NO_ERROR;
  fflush(stdout);
  _Exit(failed);
}

Uint32 __wrap_SDL_GetTicks(void) { return frames * 1000 / 60; }

void __wrap_SDL_GL_SwapWindow(SDL_Window* window) {
  (void)window;
  count_frame();
}

int __real_glutGet(GLenum query);
int __wrap_glutGet(GLenum query) {
  return query == GLUT_ELAPSED_TIME ? (int)__wrap_SDL_GetTicks() : __real_glutGet(query);
}

void __wrap_glutSwapBuffers(void) { count_frame(); }
