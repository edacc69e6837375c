// What GLUT knows that belongs to no one window or menu.
#pragma once

#include <GL/freeglut.h>

#include <optional>

#include "glut/callback_setter.h"
#include "glut/parse.h"
#include "glut/report.h"
#include "glut/system/window_system.h"

namespace pinhole::glut {

struct State {
  bool initialized = false;        // by glutInit
  WindowSystem* system = nullptr;  // owned, and left open for exit handlers; not null while there is a window
  bool loop_has_run = false;

  // For windows yet to be made.
  Point position = {-1, -1};
  Size size = {300, 300};
  unsigned display_bits = GLUT_RGB | GLUT_SINGLE | GLUT_DEPTH;
  std::optional<DisplayMode> display_string;
  bool iconic = false;
  int major_version = 1, minor_version = 0, context_flags = 0, context_profile = 0;

  // glutSetOption's.
  int action_on_close = GLUT_ACTION_EXIT;
  int rendering_context = GLUT_CREATE_NEW_CONTEXT;
  int direct_rendering = GLUT_TRY_DIRECT_CONTEXT;
  int skip_stale_motion = 0, stroke_join_dots = 0, allow_negative_position = 0;

  bool report_gl_errors = false;
  bool leaving_main_loop = false;
  int key_repeat = GLUT_KEY_REPEAT_ON;
  Callback<> idle;
  Callback<int> menu_state;
  Callback<int, int, int> menu_status;
  GameModeWish game_mode;
  int game_window = 0;
  bool game_mode_changed_display = false;

  DisplayMode display_mode() const { return display_string.value_or(display_mode_from_bits(display_bits)); }
};

inline constinit State state;

// Opens it if need be: as in GLUT 3.7, a program need not call glutInit.
WindowSystem& window_system(const char* caller);

}  // namespace pinhole::glut
