/* EGL on a bare wl_surface. It prints a line once it has checked what it can, and swaps until the compositor is gone.
 */
#include <EGL/egl.h>
#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wayland-client.h>
#include <wayland-egl.h>

#define require(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))

static void announce(void* found, struct wl_registry* registry, uint32_t name, const char* kind, uint32_t version) {
  if (strcmp(kind, "wl_compositor") == 0)
    *(void**)found = wl_registry_bind(registry, name, &wl_compositor_interface, 1);
}

int main(void) {
  static const struct wl_registry_listener listener = {announce};
  struct wl_display* connection = wl_display_connect(NULL);
  struct wl_compositor* compositor = NULL;
  wl_registry_add_listener(wl_display_get_registry(connection), &listener, &compositor);
  wl_display_roundtrip(connection);

  EGLDisplay display = eglGetDisplay(connection);
  EGLConfig config;
  EGLint count = 0, width = 0;
  require(eglInitialize(display, NULL, NULL) && eglChooseConfig(display, NULL, &config, 1, &count) && count == 1);
  EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);

  struct wl_egl_window* window = wl_egl_window_create(wl_compositor_create_surface(compositor), 40, 30);
  EGLSurface surface = eglCreateWindowSurface(display, config, (EGLNativeWindowType)window, NULL);
  require(!eglCreatePlatformWindowSurface(display, config, window, NULL) && eglGetError() == EGL_BAD_ALLOC);
  require(eglMakeCurrent(display, surface, surface, context));
  wl_egl_window_resize(window, 70, 50, 0, 0);
  /* No frame callback ever comes for a surface with no role, and yet these return. */
  require(eglSwapBuffers(display, surface) && eglSwapBuffers(display, surface));
  wl_egl_window_get_attached_size(window, &count, NULL);
  require(eglQuerySurface(display, surface, EGL_WIDTH, &width) && width == 70 && count == 70);
  /* A frame keeps the size that it began with, and the next has the new one. */
  GLubyte pixel[4] = {0};
  glRectf(-1, -1, 1, 1);
  wl_egl_window_resize(window, 90, 60, 0, 0);
  glViewport(0, 0, 90, 60);
  glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
  require(pixel[0] == 255);
  for (int expected = 70; expected <= 90; expected += 20) {
    glRectf(-1, -1, 1, 1);
    require(eglSwapBuffers(display, surface));
    wl_egl_window_get_attached_size(window, &count, NULL);
    require(count == expected);
  }
  wl_egl_window_destroy(window);
  require(!eglSwapBuffers(display, surface) && eglGetError() == EGL_BAD_NATIVE_WINDOW);

  window = wl_egl_window_create(wl_compositor_create_surface(compositor), 40, 30);
  surface = eglCreatePlatformWindowSurface(display, config, window, NULL);
  require(eglMakeCurrent(display, surface, surface, context));
  puts((const char*)glGetString(GL_RENDERER));
  fflush(stdout);
  while (eglSwapBuffers(display, surface)) continue;
  require(eglGetError() == EGL_BAD_NATIVE_WINDOW && eglTerminate(display));
  wl_display_disconnect(connection);
  return !eglReleaseThread();
}
