// SDL's OpenGL windows and contexts, on Pinhole.
#include <GL/pinhole_sdl.h>

#include <cstdio>
#include <cstdlib>
#include <map>
#include <mutex>
#include <new>
#include <string_view>

#include "platform/present/sdl_x11.h"
#include "platform/sdl/program_sdl.h"
#include "platform/sdl/requested_attributes.h"
#include "platform/sdl/scripted_input.h"
#include "platform/sdl/target.h"
#include "platform/sdl/timers.h"

namespace pinhole::platform {
namespace {

// An SDL_GLContext is a PinholeContext, which may even be the program's own. These stand for them in GLX.
class KnownContexts {
 public:
  static KnownContexts& only() {
    static auto& known = *new KnownContexts;  // exit handlers may still use it
    return known;
  }

  std::shared_ptr<Context> of(PinholeContext* core, const PinholeConfig& buffers) {
    const std::lock_guard lock(mutex_);
    std::shared_ptr<Context>& context = contexts_[core];
    if (!context) context = publish_toolkit_context(std::make_shared<Context>(core, buffers));
    return context;
  }

  void forget(PinholeContext* core) {
    const std::lock_guard lock(mutex_);
    contexts_.erase(core);
  }

 private:
  std::mutex mutex_;
  std::map<PinholeContext*, std::shared_ptr<Context>> contexts_;
};

thread_local SDL_Window* current_window;

// Under capture SDL gets no display and no joysticks, so that a run is the same on every machine. Otherwise, with no
// session, its search for a driver would print errors on its way to the one that needs no display, and sdl2-compat's
// would never get there.
[[gnu::constructor]] void name_sdls_drivers() {
  const auto value_of = [](const char* variable) -> std::string_view {
    const char* value = std::getenv(variable);
    return value ? value : "";
  };
  if (capture::seems_active()) {
    SDL_SetHintWithPriority("SDL_VIDEODRIVER", "offscreen,dummy", SDL_HINT_OVERRIDE);
    SDL_SetHintWithPriority(SDL_HINT_GAMECONTROLLER_IGNORE_DEVICES_EXCEPT, "0xFFFF/0xFFFF", SDL_HINT_OVERRIDE);
    return;
  }
  if (can_look_for_wayland() && !value_of("DISPLAY").empty()) return;
  // sdl2-compat sets SDL3's variable for a program that has GLEW, even where there is no X.
  const bool is_forced = value_of("SDL_VIDEO_DRIVER") == "x11" && value_of("SDL_VIDEODRIVER").empty();
  SDL_SetHintWithPriority("SDL_VIDEODRIVER", drivers_worth_trying(kProgramSdl, false).c_str(),
                          is_forced ? SDL_HINT_OVERRIDE : SDL_HINT_DEFAULT);
}

// `quit` may only count down one of the video's users. Once the video is gone, all is as it was at the start.
template <class Quit>
void quit_video(Quit quit) {
  Target::release_all_outputs();
  quit();
  if (SDL_GetCurrentVideoDriver()) return;
  if (current_window) pinholeSdlMakeCurrent(nullptr, nullptr);
  Target::destroy_all();
  pinholeSdlResetAttributes();
}

int pinhole_failure() { return SDL_SetError("%s", pinholeGetFailure()); }

}  // namespace
}  // namespace pinhole::platform

using namespace pinhole;
using namespace pinhole::platform;

SDL_Window* pinholeSdlCreateWindow(const char* title, int x, int y, int width, int height, Uint32 flags) {
  if (flags & SDL_WINDOW_OPENGL) choose_known_visual(kProgramSdl);
  SDL_Window* window = SDL_CreateWindow(title, x, y, width, height, flags & ~SDL_WINDOW_OPENGL);
  // Many programs make their one window hidden, and show it once it is ready.
  if (window && capture::is_active() && !(flags & SDL_WINDOW_HIDDEN && pinholeSdlGetKeyboardFocus()))
    give_focus(window);
  if (!window || !(flags & SDL_WINDOW_OPENGL) || is_visible_driver(SDL_GetCurrentVideoDriver()) || capture::is_active())
    return window;
  SDL_DestroyWindow(window);
  std::fprintf(stderr, "pinhole: SDL_CreateWindow: %s\n", capture::kNoDisplay);
  SDL_SetError("%s", capture::kNoDisplay);
  return nullptr;
}

void pinholeSdlDestroyWindow(SDL_Window* window) {
  if (window && window == current_window) pinholeSdlMakeCurrent(nullptr, nullptr);
  Target::destroy(window);
  SDL_DestroyWindow(window);
}

void pinholeSdlQuit() {
  remove_virtual_timers();
  quit_video(SDL_Quit);
  name_sdls_drivers();  // SDL has forgotten its hints
}

void pinholeSdlVideoQuit() { quit_video(SDL_VideoQuit); }

void pinholeSdlQuitSubSystem(Uint32 flags) {
  if (!(flags & SDL_INIT_VIDEO)) return SDL_QuitSubSystem(flags);
  quit_video([flags] { SDL_QuitSubSystem(flags); });
}

SDL_GLContext pinholeSdlCreateContext(SDL_Window* window) {
  if (const char* refusal = request_refusal()) {
    SDL_SetError("%s", refusal);
    return nullptr;
  }
  const Target* target = Target::find_or_make(window);
  if (!target) return nullptr;
  PinholeConfig config = target->drawable().buffers();
  config.debug = requested_config().debug;
  PinholeContext* context = pinholeCreateContext(&config, sharing_requested() ? pinholeGetCurrentContext() : nullptr);
  if ((context ? pinholeSdlMakeCurrent(window, context) : pinhole_failure()) == 0) return context;
  pinholeDestroyContext(context);
  return nullptr;
}

void pinholeSdlDeleteContext(SDL_GLContext context) {
  if (context == pinholeGetCurrentContext()) pinholeSdlMakeCurrent(nullptr, nullptr);
  KnownContexts::only().forget(static_cast<PinholeContext*>(context));
  pinholeDestroyContext(static_cast<PinholeContext*>(context));
}

int pinholeSdlMakeCurrent(SDL_Window* window, SDL_GLContext context) try {
  auto* core = static_cast<PinholeContext*>(context);
  Target* target = window && core ? Target::find_or_make(window) : nullptr;
  if (window && core && !target) return -1;
  Binding binding;
  if (core)
    binding.context = KnownContexts::only().of(core, target ? target->drawable().buffers() : requested_config());
  if (target) binding = target->drawable().binding(binding.context);
  if (!bind(std::move(binding))) return pinhole_failure();
  current_window = target ? window : nullptr;
  return 0;
} catch (const std::bad_alloc&) {
  return SDL_OutOfMemory();
}

SDL_GLContext pinholeSdlGetCurrentContext() { return pinholeGetCurrentContext(); }

SDL_Window* pinholeSdlGetCurrentWindow() { return current_window; }

void pinholeSdlSwapWindow(SDL_Window* window) {
  Target* target = Target::find(window);
  if (target) return end_frame(target->drawable(), false);
  SDL_SetError("The window has no OpenGL context");
}

int pinholeSdlSetSwapInterval(int interval) {
  Target* target = Target::find(current_window);
  if (!target) return SDL_SetError("No OpenGL context is current");
  if (interval < -1) return SDL_InvalidParamError("interval");
  target->set_interval(interval);
  return 0;
}

int pinholeSdlGetSwapInterval() {
  const Target* target = Target::find(current_window);
  return target && vsync_allowed() ? target->interval() : 0;
}

void pinholeSdlGetDrawableSize(SDL_Window* window, int* width, int* height) {
  // Only a window with a context is asked for its pixels: SDL's renderer may want the others.
  Target* target = Target::find(window);
  const auto size = target ? target->size() : std::nullopt;
  if (!size) return SDL_GL_GetDrawableSize(window, width, height);
  if (width) *width = size->fitted().width;
  if (height) *height = size->fitted().height;
}

// Pinhole is linked in: there is nothing to load.
int pinholeSdlLoadLibrary(const char*) { return 0; }
void pinholeSdlUnloadLibrary() {}

void* pinholeSdlGetProcAddress(const char* name) {
  return name ? reinterpret_cast<void*>(pinholeGetProcAddress(name)) : nullptr;
}

SDL_bool pinholeSdlExtensionSupported(const char* name) { return has_extension(name) ? SDL_TRUE : SDL_FALSE; }
