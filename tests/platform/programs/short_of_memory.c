/* Draws a frame with no room for its depth buffer, and does not look at glGetError. */
#include <GL/osmesa.h>
#include <stdlib.h>
#include <sys/resource.h>

int main(void) {
  enum { kSize = 2048 };
  struct rlimit limit;
  OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), calloc(kSize * kSize, 4), GL_UNSIGNED_BYTE, kSize, kSize);
  getrlimit(RLIMIT_AS, &limit);
  const struct rlimit none = {0, limit.rlim_max};
  setrlimit(RLIMIT_AS, &none);
  glClear(GL_COLOR_BUFFER_BIT);
  glClear(GL_DEPTH_BUFFER_BIT);
  setrlimit(RLIMIT_AS, &limit);
  glRectf(0, 0, 1, 1);
  glFinish();
  return 0;
}
