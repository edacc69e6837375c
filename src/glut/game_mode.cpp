// Game mode: a window that has the screen to itself, at a resolution of the program's choice.
#include "glut/window.h"

using namespace pinhole::glut;

namespace {

// Programs call a screen of 24 bits, in pixels of four bytes, either 24 or 32 bits deep.
int depth(const SDL_DisplayMode& mode) { return 8 * static_cast<int>(SDL_BYTESPERPIXEL(mode.format)); }

bool fulfils(const SDL_DisplayMode& mode, const GameModeWish& wish) {
  return wish.width.has(mode.w) && wish.height.has(mode.h) && wish.bits.has(depth(mode)) &&
         (wish.hertz.has(mode.refresh_rate) || mode.refresh_rate == 0);
}

// The desktop's mode if it will do, or else the best that will.
std::optional<SDL_DisplayMode> chosen_mode() {
  const GameModeWish& wish = state.game_mode;
  SDL_DisplayMode mode = screen_mode();
  if (state.headless) {  // the imaginary screen can take any size
    const auto nearest = [](Range range, int value, int most) {
      return std::clamp(std::max(range.least, std::min(value, range.most)), 1, most);
    };
    mode.w = nearest(wish.width, mode.w, PINHOLE_MAX_SIZE);
    mode.h = nearest(wish.height, mode.h, PINHOLE_MAX_SIZE);
    mode.refresh_rate = nearest(wish.hertz, mode.refresh_rate, INT_MAX);
  }
  for (int next = 0; !fulfils(mode, wish); ++next) {
    if (state.headless || SDL_GetDisplayMode(0, next, &mode) != 0) return std::nullopt;
  }
  return mode;
}

}  // namespace

void glutGameModeString(const char* mode) {
  const auto wish = parse_game_mode(mode ? mode : "");
  if (!wish) return warn(__func__, "\"%s\" is not of the form WIDTHxHEIGHT:BITS@HERTZ", mode);
  state.game_mode = *wish;
}

int glutEnterGameMode() {
  require_init(__func__);
  glutLeaveGameMode();
  const SDL_DisplayMode desktop = screen_mode();
  const auto chosen = chosen_mode();
  if (!chosen) warn(__func__, "the screen has no such mode, and stays at %dx%d", desktop.w, desktop.h);
  const SDL_DisplayMode mode = chosen.value_or(desktop);

  Window& window = create_window(__func__, nullptr, "", {0, 0, mode.w, mode.h});
  state.game_window = window.id;
  state.game_mode_changed_display =
      mode.w != desktop.w || mode.h != desktop.h || mode.refresh_rate != desktop.refresh_rate;
  window.before_full_screen = window.area();
  if (window.native) {
    SDL_SetWindowDisplayMode(window.native, &mode);
    SDL_SetWindowFullscreen(window.native,
                            state.game_mode_changed_display ? SDL_WINDOW_FULLSCREEN : SDL_WINDOW_FULLSCREEN_DESKTOP);
    SDL_SetWindowMouseGrab(window.native, SDL_TRUE);
  }
  return window.id;
}

void glutLeaveGameMode() {
  require_init(__func__);
  if (const WindowRef window = find_window(state.game_window)) destroy_window(*window);
}

int glutGameModeGet(GLenum query) {
  require_init(__func__);
  const auto mode = chosen_mode();
  switch (query) {
    case GLUT_GAME_MODE_ACTIVE: return state.game_window != 0;
    case GLUT_GAME_MODE_POSSIBLE: return mode.has_value();
    case GLUT_GAME_MODE_WIDTH: return mode ? mode->w : -1;
    case GLUT_GAME_MODE_HEIGHT: return mode ? mode->h : -1;
    case GLUT_GAME_MODE_PIXEL_DEPTH: return mode ? depth(*mode) : -1;
    case GLUT_GAME_MODE_REFRESH_RATE: return mode ? mode->refresh_rate : -1;
    case GLUT_GAME_MODE_DISPLAY_CHANGED: return state.game_window != 0 && state.game_mode_changed_display;
    default: return unknown_query(__func__, query);
  }
}
