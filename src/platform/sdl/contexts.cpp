// SDL's OpenGL windows and contexts, on Pinhole.
#include <GL/pinhole_sdl.h>

#include <cstdio>
#include <cstdlib>
#include <new>

#include "platform/capture.h"
#include "platform/sdl/attributes.h"
#include "platform/sdl/clock.h"
#include "platform/sdl/output.h"
#include "platform/sdl/video.h"

namespace pinhole::platform {
namespace {

constexpr const char* kTargetKey = "pinhole";

// What Pinhole keeps with each window that it draws in.
struct Target {
  Output output;
  Drawable drawable;
  Pacer pacer;
  int swap_interval = 1;

  bool fit() {
    const auto size = output.size();
    return size && (drawable.resize(size->x, size->y) || SDL_OutOfMemory() == 0);
  }

  void show() { output.show(drawable); }
};

thread_local SDL_Window* current_window;

Target* find_target(SDL_Window* window) {
  return window ? static_cast<Target*>(SDL_GetWindowData(window, kTargetKey)) : nullptr;
}

void count(const Target& target) {
  if (!capturing()) return;
  count_frame(target.drawable.surface());
  virtual_clock::next_frame();
}

void show_front(void* user) {
  Target& target = *static_cast<Target*>(user);
  target.show();
  if (!target.drawable.config().double_buffer) count(target);
}

void check_size(void* user) { static_cast<Target*>(user)->fit(); }

// Made with the window's first context, since programs set attributes both before and after making the window.
Target* target_of(SDL_Window* window) {
  if (Target* target = find_target(window)) return target;
  if (SDL_GetWindowID(window) == 0) return nullptr;
  auto* target = new (std::nothrow) Target{Output(window), Drawable(requested_config())};
  if (!target || !target->drawable.surface()) {
    delete target;
    SDL_OutOfMemory();
    return nullptr;
  }
  pinholeSetSurfaceCallbacks(target->drawable.surface(), show_front, check_size, target);
  SDL_SetWindowData(window, kTargetKey, target);
  return target;
}

int pinhole_failure() { return SDL_SetError("%s", pinholeGetFailure()); }

}  // namespace
}  // namespace pinhole::platform

using namespace pinhole::platform;

SDL_Window* pinholeSdlCreateWindow(const char* title, int x, int y, int width, int height, Uint32 flags) {
  SDL_Window* window = SDL_CreateWindow(title, x, y, width, height, flags & ~SDL_WINDOW_OPENGL);
  if (!window || !(flags & SDL_WINDOW_OPENGL) || has_display() || capturing()) return window;
  SDL_DestroyWindow(window);
  std::fprintf(stderr, "pinhole: SDL_CreateWindow: %s\n", kNoDisplay);
  SDL_SetError("%s", kNoDisplay);
  return nullptr;
}

void pinholeSdlDestroyWindow(SDL_Window* window) {
  if (window && window == current_window) pinholeSdlMakeCurrent(nullptr, nullptr);
  delete find_target(window);
  SDL_DestroyWindow(window);
}

SDL_GLContext pinholeSdlCreateContext(SDL_Window* window) {
  if (const char* refusal = request_refusal()) {
    SDL_SetError("%s", refusal);
    return nullptr;
  }
  const Target* target = target_of(window);
  if (!target) return nullptr;
  PinholeConfig config = target->drawable.config();
  config.debug = requested_config().debug;
  PinholeContext* context = pinholeCreateContext(&config, sharing_requested() ? pinholeGetCurrentContext() : nullptr);
  if ((context ? pinholeSdlMakeCurrent(window, context) : pinhole_failure()) == 0) return context;
  pinholeDestroyContext(context);
  return nullptr;
}

void pinholeSdlDeleteContext(SDL_GLContext context) {
  if (context == pinholeGetCurrentContext()) current_window = nullptr;
  pinholeDestroyContext(static_cast<PinholeContext*>(context));
}

int pinholeSdlMakeCurrent(SDL_Window* window, SDL_GLContext context) {
  PinholeSurface* surface = nullptr;
  if (window && context) {
    Target* target = target_of(window);
    if (!target || !target->fit()) return -1;
    surface = target->drawable.surface();
  }
  if (!pinholeMakeCurrent(static_cast<PinholeContext*>(context), surface, surface)) return pinhole_failure();
  current_window = surface ? window : nullptr;
  return 0;
}

SDL_GLContext pinholeSdlGetCurrentContext() { return pinholeGetCurrentContext(); }

SDL_Window* pinholeSdlGetCurrentWindow() { return current_window; }

void pinholeSdlSwapWindow(SDL_Window* window) {
  Target* target = find_target(window);
  if (!target) {
    SDL_SetError("The window has no OpenGL context");
    return;
  }
  if (target->drawable.config().double_buffer) {
    pinholeSwapBuffers(target->drawable.surface());
    target->pacer.wait(window, std::abs(target->swap_interval));
    target->show();
    count(*target);
  } else {
    glFlush();
  }
  target->fit();
}

int pinholeSdlSetSwapInterval(int interval) {
  Target* target = find_target(current_window);
  if (!target) return SDL_SetError("No OpenGL context is current");
  if (interval < -1) return SDL_InvalidParamError("interval");
  target->swap_interval = interval;
  return 0;
}

int pinholeSdlGetSwapInterval() {
  const Target* target = find_target(current_window);
  return target && vsync_allowed() ? target->swap_interval : 0;
}

void pinholeSdlGetDrawableSize(SDL_Window* window, int* width, int* height) {
  // Only a window with a context is asked for its pixels: SDL's renderer may want the others.
  Target* target = find_target(window);
  if (!target || !target->fit()) return SDL_GL_GetDrawableSize(window, width, height);
  if (width) *width = target->drawable.width();
  if (height) *height = target->drawable.height();
}

// Pinhole is linked in: there is nothing to load.
int pinholeSdlLoadLibrary(const char*) { return 0; }
void pinholeSdlUnloadLibrary() {}

void* pinholeSdlGetProcAddress(const char* name) {
  return name ? reinterpret_cast<void*>(pinholeGetProcAddress(name)) : nullptr;
}

SDL_bool pinholeSdlExtensionSupported(const char* name) { return has_extension(name) ? SDL_TRUE : SDL_FALSE; }
