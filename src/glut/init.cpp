// glutInit with its command line, the settings for new windows, and glutExit.
#include <cstdlib>
#include <new>
#include <string_view>
#include <utility>

#include "glut/input/joystick.h"
#include "glut/menu/menu.h"
#include "glut/system/process.h"
#include "glut/timers.h"
#include "glut/window/window.h"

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
      set_variable("DISPLAY", arguments[++i]);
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

void apply(const Geometry& geometry, Size screen) {
  state.size = {geometry.width.value_or(state.size.width), geometry.height.value_or(state.size.height)};
  const auto place = [](Geometry::Offset offset, int room) {
    return offset.from_far_edge ? room - offset.distance : offset.distance;
  };
  if (geometry.x) state.position.x = place(*geometry.x, screen.width - state.size.width);
  if (geometry.y) state.position.y = place(*geometry.y, screen.height - state.size.height);
}

// The windows are not a forked child's to close.
void announce_closing_at_exit() {
  static const long process = process_id();
  [[maybe_unused]] static const int registered = std::atexit([] {
    if (process_id() == process) announce_closing();
  });
}

}  // namespace

WindowSystem& window_system(const char* caller) try {
  if (!state.system) {
    state.system = (capture::is_active() ? open_no_display() : open_display(caller)).release();
    elapsed_milliseconds();
    announce_closing_at_exit();
  }
  return *state.system;
} catch (const std::bad_alloc&) {
  out_of_memory(caller);
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutInit(int* argc, char** argv) {
  if (state.initialized) return warn(__func__, "called a second time");
  const auto geometry = argc && argv && *argc > 0 ? take_flags(*argc, argv) : std::nullopt;
  const Size screen = window_system(__func__).desktop_mode().size;
  state.initialized = true;
  if (geometry) apply(*geometry, screen);
}

void glutExit() {
  if (!state.system) return;
  destroy_all_menus();
  while (const WindowRef window = next_window(0)) {
    doom_window(*window);
    destroy_doomed_windows();
  }
  make_current(nullptr);
  cancel_timers();
  forget_joysticks();
  delete std::exchange(state, {}).system;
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
