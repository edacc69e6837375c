// glutInit with its command line, the settings for new windows, and glutExit.
#include <string_view>

#include "glut/joystick.h"
#include "glut/menu.h"
#include "glut/pointer.h"
#include "glut/state.h"
#include "glut/timers.h"
#include "glut/window.h"
#include "platform/capture.h"
#include "platform/sdl/clock.h"
#include "platform/sdl/video.h"

namespace pinhole::glut {
namespace {

// Removes GLUT's own flags from the command line. The geometry has to wait until the screen's size is known.
std::optional<Geometry> take_flags(int& count, char** arguments) {
  std::optional<Geometry> geometry;
  int kept = 1;
  for (int i = 1; i < count; ++i) {
    const std::string_view flag = arguments[i] ? arguments[i] : "";
    if ((flag == "-display" || flag == "-geometry") && (i + 1 == count || !arguments[i + 1])) {
      warn("glutInit", "%s needs a value after it", arguments[i]);
    } else if (flag == "-display") {
      SDL_setenv("DISPLAY", arguments[++i], 1);
    } else if (flag == "-geometry") {
      geometry = parse_geometry(arguments[++i]);
      if (!geometry) warn("glutInit", "-geometry takes WIDTHxHEIGHT+X+Y, not \"%s\"", arguments[i]);
    } else if (flag == "-iconic") {
      state.iconic = true;
    } else if (flag == "-gldebug") {
      state.report_gl_errors = true;
    } else if (flag == "-direct" || flag == "-indirect") {
      state.direct_rendering = flag == "-direct" ? GLUT_FORCE_DIRECT_CONTEXT : GLUT_FORCE_INDIRECT_CONTEXT;
    } else if (flag != "-sync") {  // showing a frame always waits for the display server
      arguments[kept++] = arguments[i];
    }
  }
  if (kept < count) arguments[kept] = nullptr;
  count = kept;
  return geometry;
}

void apply(const Geometry& geometry) {
  state.size = {geometry.width.value_or(state.size.x), geometry.height.value_or(state.size.y)};
  const SDL_DisplayMode screen = screen_mode();
  const auto place = [](Geometry::Offset offset, int room) {
    return offset.from_far_edge ? room - offset.distance : offset.distance;
  };
  if (geometry.x) state.position.x = place(*geometry.x, screen.w - state.size.x);
  if (geometry.y) state.position.y = place(*geometry.y, screen.h - state.size.y);
}

void open_display() {
  // SDL's defaults suit a game. A GLUT program is an ordinary window, which Ctrl-C ends.
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  if (SDL_InitSubSystem(SDL_INIT_VIDEO) != 0) fail("glutInit", "%s (SDL: %s)", platform::kNoDisplay, SDL_GetError());
  if (!platform::has_display()) fail("glutInit", "%s", platform::kNoDisplay);
}

}  // namespace

SDL_DisplayMode screen_mode() {
  SDL_DisplayMode mode = {platform::kWindowPixelFormat, 1920, 1080, platform::virtual_clock::kFramesPerSecond};
  if (!state.headless) SDL_GetDesktopDisplayMode(0, &mode);
  return mode;
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutInit(int* argc, char** argv) {
  if (state.initialized) return warn(__func__, "called a second time");
  const auto geometry = argc && argv && *argc > 0 ? take_flags(*argc, argv) : std::nullopt;
  state.headless = pinhole::platform::capturing();
  if (!state.headless) open_display();
  state.initialized = true;
  elapsed_milliseconds();
  if (geometry) apply(*geometry);
}

void glutExit() {
  if (!state.initialized) return;
  destroy_all_menus();
  while (const WindowRef window = next_window(0)) destroy_window(*window);
  cancel_timers();
  close_joysticks();
  free_cursors();
  if (!state.headless) SDL_QuitSubSystem(SDL_INIT_VIDEO);
  state = {};
}

void glutInitDisplayMode(unsigned int mode) {
  state.display_bits = mode;
  state.display_string.reset();
}

void glutInitDisplayString(const char* capabilities) {
  state.display_string = capabilities ? std::optional(parse_display_string(capabilities)) : std::nullopt;
}

void glutInitWindowPosition(int x, int y) { state.position = {x, y}; }

void glutInitWindowSize(int width, int height) {
  if (valid_size(__func__, width, height)) state.size = {width, height};
}

void glutInitContextVersion(int major, int minor) {
  state.major_version = major;
  state.minor_version = minor;
}

void glutInitContextFlags(int flags) { state.context_flags = flags; }

void glutInitContextProfile(int profile) { state.context_profile = profile; }
