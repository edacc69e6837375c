// OpenGL and time for Emscripten's SDL 1.2, which keeps its input, sound and images. The linker's --wrap leads here.
#include <SDL/SDL.h>

#include <array>
#include <cstdio>

#include "capture/clock/clock.h"
#include "platform/web/page.h"
#include "platform/web/pauses.h"
#include "platform/web/toolkit_canvas.h"

using namespace pinhole;
using namespace pinhole::platform;

namespace {

std::array<int, SDL_GL_CONTEXT_MINOR_VERSION + 1> requested = [] {
  decltype(requested) usual = {};
  usual[SDL_GL_DOUBLEBUFFER] = usual[SDL_GL_ACCELERATED_VISUAL] = 1;
  return usual;
}();

PinholeConfig requested_config() {
  PinholeConfig config = toolkit_canvas::kUsualConfig;
  config.alpha = requested[SDL_GL_ALPHA_SIZE] > 0;
  config.double_buffer = requested[SDL_GL_DOUBLEBUFFER] != 0;
  config.multisample = requested[SDL_GL_MULTISAMPLEBUFFERS] > 0 && requested[SDL_GL_MULTISAMPLESAMPLES] > 1;
  return config;
}

// The state that has each attribute's value, in SDL's order; 0 if there is none.
constexpr GLenum kAttributeStates[] = {
    GL_RED_BITS,        GL_GREEN_BITS,       GL_BLUE_BITS,    GL_ALPHA_BITS,     0,
    GL_DOUBLEBUFFER,    GL_DEPTH_BITS,       GL_STENCIL_BITS, GL_ACCUM_RED_BITS, GL_ACCUM_GREEN_BITS,
    GL_ACCUM_BLUE_BITS, GL_ACCUM_ALPHA_BITS, GL_STEREO,       GL_SAMPLE_BUFFERS, GL_SAMPLES};

}  // namespace

extern "C" {

decltype(SDL_Init) __real_SDL_Init;
decltype(SDL_SetVideoMode) __real_SDL_SetVideoMode;
decltype(SDL_PollEvent) __real_SDL_PollEvent;
decltype(SDL_GetTicks) __real_SDL_GetTicks;

int __wrap_SDL_Init(Uint32 parts) {
  pinhole_toolkit_prepare();
  return __real_SDL_Init(parts);
}

// As on Linux, a second call changes the size and keeps the context.
SDL_Surface* __wrap_SDL_SetVideoMode(int width, int height, int bits, Uint32 flags) {
  pinhole_toolkit_prepare();
  SDL_Surface* screen = __real_SDL_SetVideoMode(width, height, bits, flags & ~SDL_OPENGL);
  if (!screen) return nullptr;
  screen->flags |= flags & SDL_OPENGL;
  if (!(flags & SDL_OPENGL)) {
    pinhole_toolkit_place_canvas();
  } else if (toolkit_canvas::is_open()) {
    toolkit_canvas::fit();
  } else if (const auto failure = toolkit_canvas::open(requested_config(), requested[SDL_GL_CONTEXT_MAJOR_VERSION]);
             !failure.empty()) {
    std::fprintf(stderr, "pinhole: SDL_SetVideoMode: %s\n", failure.c_str());  // SDL_GetError has only one answer
    return nullptr;
  }
  return screen;
}

int __wrap_SDL_GL_SetAttribute(SDL_GLattr attribute, int value) {
  if (attribute >= requested.size()) return -1;
  requested[attribute] = value;
  return 0;
}

int __wrap_SDL_GL_GetAttribute(SDL_GLattr attribute, int* value) {
  if (attribute >= requested.size() || !value) return -1;
  *value = attribute == SDL_GL_BUFFER_SIZE ? 32 : requested[attribute];
  if (attribute < std::size(kAttributeStates) && kAttributeStates[attribute] && toolkit_canvas::is_open()) {
    glGetIntegerv(kAttributeStates[attribute], value);
  }
  return 0;
}

void* __wrap_SDL_GL_GetProcAddress(const char* name) { return reinterpret_cast<void*>(pinholeGetProcAddress(name)); }

void __wrap_SDL_GL_SwapBuffers() { toolkit_canvas::swap_buffers(); }

int __wrap_SDL_GL_SetSwapInterval(int refreshes) {
  toolkit_canvas::set_swap_interval(refreshes);
  return 0;
}

// A loop that draws nothing until there is input must still let that input come.
int __wrap_SDL_PollEvent(SDL_Event* event) {
  pause_if_overdue();
  return __real_SDL_PollEvent(event);
}

// Emscripten has no such function.
int __wrap_SDL_WaitEvent(SDL_Event* event) {
  while (!SDL_PollEvent(event)) await_toolkit_input();
  return 1;
}

void __wrap_SDL_Delay(Uint32 milliseconds) { sleep_on_program_clock(milliseconds); }

Uint32 __wrap_SDL_GetTicks() {
  return capture::is_active() ? capture::read_clock() / capture::kMillisecond : __real_SDL_GetTicks();
}

}  // extern "C"
