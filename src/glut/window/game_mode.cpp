// Game mode: a window that has the screen to itself, at a resolution of the program's choice.
#include "glut/window/window.h"

using namespace pinhole::glut;

void glutGameModeString(const char* mode) {
  const auto wish = parse_game_mode(mode ? mode : "");
  if (!wish) return warn(__func__, "\"%s\" is not of the form WIDTHxHEIGHT:BITS@HERTZ", mode);
  state.game_mode = *wish;
}

int glutEnterGameMode() {
  glutLeaveGameMode();
  WindowSystem& system = window_system(__func__);
  const ScreenMode desktop = system.desktop_mode();
  const auto chosen = system.find_mode(state.game_mode);
  if (!chosen)
    warn(__func__, "the screen has no such mode, and stays at %dx%d", desktop.size.width, desktop.size.height);
  const ScreenMode mode = chosen.value_or(desktop);

  Window& window = create_window(__func__, nullptr, "", {}, mode.size);
  state.game_window = window.id;
  state.game_mode_changed_display = mode.size != desktop.size || mode.hertz != desktop.hertz;
  window.before_full_screen = window.area();
  window.native->take_screen(mode);
  return window.id;
}

void glutLeaveGameMode() {
  const WindowRef window = find_window(state.game_window);
  if (!window) return;
  doom_window(*window);
  window->native->set_full_screen(false);  // the desktop's mode comes back at once
}

int glutGameModeGet(GLenum query) {
  const auto mode = window_system(__func__).find_mode(state.game_mode);
  switch (query) {
    case GLUT_GAME_MODE_ACTIVE: return state.game_window != 0;
    case GLUT_GAME_MODE_POSSIBLE: return mode.has_value();
    case GLUT_GAME_MODE_WIDTH: return mode ? mode->size.width : -1;
    case GLUT_GAME_MODE_HEIGHT: return mode ? mode->size.height : -1;
    case GLUT_GAME_MODE_PIXEL_DEPTH: return mode ? mode->bits : -1;
    case GLUT_GAME_MODE_REFRESH_RATE: return mode ? mode->hertz : -1;
    case GLUT_GAME_MODE_DISPLAY_CHANGED: return state.game_window != 0 && state.game_mode_changed_display;
    default: return unknown_query(__func__, query);
  }
}
