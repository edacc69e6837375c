/* Draws through OpenGL ES, which is the API that EGL starts with. */
#include <EGL/egl.h>
#include <GLES/gl.h>
#include <string.h>

int main(void) {
  const EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_NONE},
               size[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE};
  EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
  EGLConfig config;
  EGLSurface surface;
  EGLint count = 0;
  GLubyte pixel[4] = {0};
  eglInitialize(display, NULL, NULL);
  eglChooseConfig(display, wishes, &config, 1, &count);
  if (count == 0) return 1;
  surface = eglCreatePbufferSurface(display, config, size);
  if (!eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL))) return 1;
  glClearColorx(0, 1 << 16, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT);
  glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
  return !(pixel[1] == 255 && strstr((const char*)glGetString(GL_VERSION), "OpenGL ES-CM 1.1 Pinhole"));
}
