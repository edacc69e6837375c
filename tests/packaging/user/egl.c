/* Draws through EGL. */
#include <EGL/egl.h>

#include "draws.h"

int main(void) {
  const EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_NONE},
               size[] = {EGL_WIDTH, 64, EGL_HEIGHT, 64, EGL_NONE};
  EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
  EGLConfig config;
  EGLSurface surface;
  EGLint count = 0;
  if (!eglInitialize(display, NULL, NULL) || !eglChooseConfig(display, wishes, &config, 1, &count)) return 1;
  surface = eglCreatePbufferSurface(display, config, size);
  return !(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)) && draws());
}
