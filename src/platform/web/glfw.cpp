// OpenGL and time for Emscripten's GLFW 2 and 3, which keep their input. The linker's --wrap leads here.
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <cstdio>

#include "capture/clock/clock.h"
#include "platform/present/toolkit.h"
#include "platform/web/page.h"
#include "platform/web/pauses.h"
#include "platform/web/toolkit_canvas.h"

using namespace pinhole;
using namespace pinhole::platform;

namespace {

// GLFW 2's header can't be included beside GLFW 3's.
constexpr int kGlfw2Samples = 0x00020013, kGlfw2MajorVersion = 0x00020014;

struct Hints {
  PinholeConfig config = toolkit_canvas::kUsualConfig;
  int major_version = 1;
  bool has_context = true;

  constexpr Hints() { config.alpha = GL_TRUE; }
};
constinit Hints hints;

double virtual_start;  // seconds

double virtual_seconds() { return static_cast<double>(capture::read_clock()) / (1000 * capture::kMillisecond); }

bool open_context(const char* caller) {
  const std::string failure = toolkit_canvas::open(hints.config, hints.major_version);
  if (!failure.empty()) std::fprintf(stderr, "pinhole: %s: %s\n", caller, failure.c_str());
  return failure.empty();
}

}  // namespace

extern "C" {

decltype(glfwInit) __real_glfwInit;
decltype(glfwTerminate) __real_glfwTerminate;
decltype(glfwDefaultWindowHints) __real_glfwDefaultWindowHints;
decltype(glfwWindowHint) __real_glfwWindowHint, __real_glfwOpenWindowHint;
decltype(glfwCreateWindow) __real_glfwCreateWindow;
decltype(glfwDestroyWindow) __real_glfwDestroyWindow;
decltype(glfwGetTime) __real_glfwGetTime;
decltype(glfwSetTime) __real_glfwSetTime;
int __real_glfwOpenWindow(int width, int height, int red, int green, int blue, int alpha, int depth, int stencil,
                          int mode);

int __wrap_glfwInit() {
  pinhole_toolkit_prepare();
  return __real_glfwInit();
}

void __wrap_glfwTerminate() {
  toolkit_canvas::close();
  hints = {};
  __real_glfwTerminate();
}

void __wrap_glfwDefaultWindowHints() {
  hints = {};
  __real_glfwDefaultWindowHints();
}

void __wrap_glfwWindowHint(int hint, int value) {
  if (hint == GLFW_ALPHA_BITS) hints.config.alpha = value > 0;
  if (hint == GLFW_SAMPLES) hints.config.multisample = value > 1;
  if (hint == GLFW_DOUBLEBUFFER) hints.config.double_buffer = value != 0;
  if (hint == GLFW_CONTEXT_VERSION_MAJOR) hints.major_version = value;
  if (hint == GLFW_CLIENT_API) hints.has_context = value != GLFW_NO_API;
  __real_glfwWindowHint(hint, value);
}

GLFWwindow* __wrap_glfwCreateWindow(int width, int height, const char* title, GLFWmonitor* monitor, GLFWwindow* share) {
  const bool has_context = hints.has_context;
  glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
  hints.has_context = has_context;
  GLFWwindow* window = __real_glfwCreateWindow(width, height, title, monitor, share);
  if (!window || !has_context || open_context("glfwCreateWindow")) return window;
  glfwDestroyWindow(window);
  return nullptr;
}

void __wrap_glfwDestroyWindow(GLFWwindow* window) {
  if (window) toolkit_canvas::close();
  __real_glfwDestroyWindow(window);
}

void __wrap_glfwMakeContextCurrent(GLFWwindow* window) { toolkit_canvas::make_current(window != nullptr); }
void __wrap_glfwSwapBuffers(GLFWwindow* /*window*/) { toolkit_canvas::swap_buffers(); }
void __wrap_glfwSwapInterval(int refreshes) { toolkit_canvas::set_swap_interval(refreshes); }
int __wrap_glfwExtensionSupported(const char* name) { return has_extension(name); }
GLFWglproc __wrap_glfwGetProcAddress(const char* name) { return pinholeGetProcAddress(name); }

// Emscripten's GLFW calls the program's callbacks as the page's events come, which is during a pause.
void __wrap_glfwPollEvents() { pause_if_overdue(); }
void __wrap_glfwWaitEvents() { await_toolkit_input(); }

double __wrap_glfwGetTime() { return capture::is_active() ? virtual_seconds() - virtual_start : __real_glfwGetTime(); }

void __wrap_glfwSetTime(double seconds) {
  if (capture::is_active()) virtual_start = virtual_seconds() - seconds;
  __real_glfwSetTime(seconds);
}

// The rest are GLFW 2's alone.
void __wrap_glfwOpenWindowHint(int hint, int value) {
  if (hint == kGlfw2Samples) hints.config.multisample = value > 1;
  if (hint == kGlfw2MajorVersion) hints.major_version = value;
  __real_glfwOpenWindowHint(hint, value);
}

int __wrap_glfwOpenWindow(int width, int height, int red, int green, int blue, int alpha, int depth, int stencil,
                          int mode) {
  hints.config.alpha = alpha > 0;
  pinhole_toolkit_do_without_webgl();
  return __real_glfwOpenWindow(width, height, red, green, blue, alpha, depth, stencil, mode) &&
         open_context("glfwOpenWindow");
}

void __wrap_glfwSleep(double seconds) { sleep_on_program_clock(1000 * seconds); }
void pinholeGlfw2SwapBuffers() { toolkit_canvas::swap_buffers(); }

}  // extern "C"
