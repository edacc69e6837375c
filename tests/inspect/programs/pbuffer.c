/* inspect-pbuffer: frames that are ever redder, each of which is both finished and swapped. */
#include <EGL/egl.h>
#include <GL/gl.h>

int main(void) {
  const EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
  const EGLint size[] = {EGL_WIDTH, 40, EGL_HEIGHT, 30, EGL_NONE};
  EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
  EGLConfig config;
  EGLSurface surface;
  EGLint count, frame;
  if (!eglInitialize(display, NULL, NULL) || !eglChooseConfig(display, wishes, &config, 1, &count)) return 3;
  surface = eglCreatePbufferSurface(display, config, size);
  eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL));
  for (frame = 1; frame <= 3; ++frame) {
    glColor3ub(80 * frame, 0, 0);
    glRectf(-1, -1, 1, 1);
    glFinish();
    eglSwapBuffers(display, surface);
  }
  return 0;
}
