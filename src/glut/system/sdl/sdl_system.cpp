// The window system of a desktop, by way of SDL2.
#include <GL/freeglut.h>

#include <algorithm>
#include <climits>
#include <utility>

#include "capture/capture.h"
#include "glut/report.h"
#include "glut/system/sdl/event_reader.h"
#include "platform/present/sdl_x11.h"

namespace pinhole::glut {
namespace {

constexpr SDL_SystemCursor kCursorShapes[] = {
    SDL_SYSTEM_CURSOR_ARROW,     SDL_SYSTEM_CURSOR_ARROW,      // GLUT_CURSOR_RIGHT_ARROW, LEFT_ARROW
    SDL_SYSTEM_CURSOR_HAND,      SDL_SYSTEM_CURSOR_NO,         // INFO, DESTROY
    SDL_SYSTEM_CURSOR_HAND,      SDL_SYSTEM_CURSOR_SIZEALL,    // HELP, CYCLE
    SDL_SYSTEM_CURSOR_CROSSHAIR, SDL_SYSTEM_CURSOR_WAIT,       // SPRAY, WAIT
    SDL_SYSTEM_CURSOR_IBEAM,     SDL_SYSTEM_CURSOR_CROSSHAIR,  // TEXT, CROSSHAIR
    SDL_SYSTEM_CURSOR_SIZENS,    SDL_SYSTEM_CURSOR_SIZEWE,     // UP_DOWN, LEFT_RIGHT
    SDL_SYSTEM_CURSOR_SIZENS,    SDL_SYSTEM_CURSOR_SIZENS,     // TOP_SIDE, BOTTOM_SIDE
    SDL_SYSTEM_CURSOR_SIZEWE,    SDL_SYSTEM_CURSOR_SIZEWE,     // LEFT_SIDE, RIGHT_SIDE
    SDL_SYSTEM_CURSOR_SIZENWSE,  SDL_SYSTEM_CURSOR_SIZENESW,   // TOP_LEFT_CORNER, TOP_RIGHT_CORNER
    SDL_SYSTEM_CURSOR_SIZENWSE,  SDL_SYSTEM_CURSOR_SIZENESW,   // BOTTOM_RIGHT_CORNER, BOTTOM_LEFT_CORNER
};

// SDL's defaults suit a game, and the user's variables are meant for one. A GLUT program is an ordinary window, which
// Ctrl-C ends.
constexpr std::pair<const char*, const char*> kHints[] = {
    {SDL_HINT_NO_SIGNAL_HANDLERS, "1"},       {SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1"}, {"SDL_MOUSE_AUTO_CAPTURE", "1"},
    {SDL_HINT_VIDEO_X11_WINDOW_VISUALID, ""}, {"SDL_X11_FORCE_OVERRIDE_REDIRECT", "0"}, {"SDL_X11_WINDOW_TYPE", ""},
};

// Programs call a screen of 24 bits, in pixels of four bytes, either 24 or 32 bits deep. SDL has no name for 30.
ScreenMode screen_mode_of(const SDL_DisplayMode& mode) {
  const int bytes = mode.format == SDL_PIXELFORMAT_UNKNOWN ? 4 : static_cast<int>(SDL_BYTESPERPIXEL(mode.format));
  return {{mode.w, mode.h}, 8 * bytes, mode.refresh_rate};
}

class SdlSystem final : public WindowSystem {
 public:
  explicit SdlSystem(const char* caller) {
    for (const auto& [name, value] : kHints) sdl_.SetHintWithPriority(name, value, SDL_HINT_OVERRIDE);
    sdl_.SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    sdl_.SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    sdl_.SetHintWithPriority("SDL_VIDEODRIVER", drivers_worth_trying(sdl_, true).c_str(), SDL_HINT_OVERRIDE);
    if (start_video_without_input_method(sdl_) != 0 || !platform::is_visible_driver(sdl_.GetCurrentVideoDriver())) {
      fail(caller, "%s", capture::kNoDisplay);
    }
    sdl_.EventState(SDL_SYSWMEVENT, SDL_ENABLE);
    choose_known_visual(sdl_);
  }

  ~SdlSystem() override {
    for (SDL_Cursor* cursor : cursors_) sdl_.FreeCursor(cursor);
    for (SDL_Joystick* joystick : joysticks_) {
      if (joystick) sdl_.JoystickClose(joystick);
    }
    sdl_.QuitSubSystem(SDL_INIT_VIDEO | (searched_for_joysticks_ ? SDL_INIT_JOYSTICK : 0));
  }

  ScreenMode desktop_mode() override {
    SDL_DisplayMode mode = {};
    sdl_.GetDesktopDisplayMode(0, &mode);
    return screen_mode_of(mode);
  }

  std::optional<ScreenMode> find_mode(const GameModeWish& wish) override {
    if (desktop_mode().fulfils(wish)) return desktop_mode();
    SDL_DisplayMode mode;
    for (int index = 0; sdl_.GetDisplayMode(0, index, &mode) == 0; ++index) {
      if (screen_mode_of(mode).fulfils(wish)) return screen_mode_of(mode);
    }
    return std::nullopt;
  }

  Rect monitor_of(NativeWindow& window) override { return static_cast<SdlWindow&>(window).monitor(); }

  float dots_per_inch() override {
    float dots = 0;
    return sdl_.GetDisplayDPI(0, nullptr, &dots, nullptr) == 0 && dots > 1 ? dots : kUsualDotsPerInch;
  }

  std::unique_ptr<NativeWindow> open_window(const char* caller, const Request& request) override {
    // SDL centres a window. With no window manager freeglut's is in the corner, where scripts expect to find it.
    constexpr Point kAnywhere = {SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED};
    const Point at = request.position ? *request.position : is_bare_x_server(sdl_) ? Point() : kAnywhere;
    SDL_Window* window = sdl_.CreateWindow(request.title, at.x, at.y, request.size.width, request.size.height,
                                           SDL_WINDOW_RESIZABLE | (request.borderless ? SDL_WINDOW_BORDERLESS : 0));
    if (!window) fail(caller, "%s", sdl_.GetError());
    x11_display_ = x11_names(sdl_, window).display;
    if (x11_display_) sdl_.StopTextInput();  // X itself says what each key types
    auto opened = std::make_unique<SdlWindow>(window, nullptr);
    // sdl2-compat has put the pixels there, and not the frame. It takes two steps, since Openbox ignores a move of a
    // frame to just where its pixels are.
    if (request.position && opened->frame_size() != Size()) opened->move({at.x, at.y + 1}), opened->move(at);
    return opened;
  }

  void gather_events() override { events_.gather(); }
  std::optional<Event> next_event() override { return events_.next(); }
  int modifiers() override { return events_.modifiers(); }

  void wait(std::optional<int64_t> milliseconds) override {
    if (milliseconds == 0 || sdl_.PeepEvents(nullptr, 1, SDL_PEEKEVENT, 0, SDL_LASTEVENT) > 0) return;
    const int most = milliseconds ? static_cast<int>(std::min<int64_t>(*milliseconds, INT_MAX)) : -1;
    if (x11_display_) return platform::wait_for_x11(x11_display_, most);
    sdl_.WaitEventTimeout(nullptr, most);
  }

  void set_cursor(int cursor) override {
    sdl_.ShowCursor(cursor != GLUT_CURSOR_NONE);
    if (cursor == GLUT_CURSOR_NONE) return;
    const SDL_SystemCursor shape = kCursorShapes[cursor == GLUT_CURSOR_FULL_CROSSHAIR ? GLUT_CURSOR_CROSSHAIR : cursor];
    if (!cursors_[shape]) cursors_[shape] = sdl_.CreateSystemCursor(shape);
    if (cursors_[shape] != sdl_.GetCursor()) sdl_.SetCursor(cursors_[shape]);
  }

  std::optional<JoystickState> read_joystick(int index) override {
    search_for_joysticks();
    SDL_Joystick* joystick = joysticks_[index];
    if (!joystick) return std::nullopt;
    sdl_.JoystickUpdate();
    JoystickState read = {std::clamp(sdl_.JoystickNumAxes(joystick), 0, JoystickState::kMostAxes),
                          sdl_.JoystickNumButtons(joystick)};
    for (int i = 0; i < read.axis_count; ++i) read.axes[i] = sdl_.JoystickGetAxis(joystick, i);
    for (int i = 0; i < std::min(read.button_count, 32); ++i) {
      read.buttons |= unsigned{sdl_.JoystickGetButton(joystick, i)} << i;
    }
    return read;
  }

 private:
  // It is slow, so it waits until a program asks.
  void search_for_joysticks() {
    if (std::exchange(searched_for_joysticks_, true)) return;
    sdl_.SetHintWithPriority(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1", SDL_HINT_OVERRIDE);
    sdl_.SetHint(SDL_HINT_AUTO_UPDATE_JOYSTICKS, "0");  // or SDL would wake every millisecond
    sdl_.InitSubSystem(SDL_INIT_JOYSTICK);
    sdl_.JoystickEventState(SDL_IGNORE);
    for (int i = 0; i < kJoysticks; ++i) joysticks_[i] = sdl_.JoystickOpen(i);
  }

  const platform::Sdl& sdl_ = private_sdl();
  EventReader events_;
  void* x11_display_ = nullptr;
  std::array<SDL_Cursor*, SDL_NUM_SYSTEM_CURSORS> cursors_ = {};
  std::array<SDL_Joystick*, kJoysticks> joysticks_ = {};
  bool searched_for_joysticks_ = false;
};

}  // namespace

bool has_other_loop() { return false; }

void take_over_loop(void (* /*pass*/)()) {}

std::unique_ptr<WindowSystem> open_display(const char* caller) {
  private_sdl(caller);
  return std::make_unique<SdlSystem>(caller);
}

}  // namespace pinhole::glut
