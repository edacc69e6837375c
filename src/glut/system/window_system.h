// All that GLUT asks of the machine: top-level windows, input and waiting. Subwindows, menus, callbacks and OpenGL are
// GLUT's own, above this.
#pragma once

#include <algorithm>
#include <array>
#include <climits>
#include <memory>
#include <optional>

#include "glut/parse.h"
#include "platform/present/pacer.h"
#include "platform/present/toolkit.h"

namespace pinhole::glut {

using math::Rect;
using platform::Canvas;
using platform::Size;

struct Point {
  int x = 0, y = 0;
  bool operator==(const Point&) const = default;
};

constexpr Rect rect_at(Point corner, Size size) { return Rect::from_size(corner.x, corner.y, size.width, size.height); }
constexpr Size size_of(Rect area) { return {area.width(), area.height()}; }
constexpr bool holds(Rect area, Point point) { return !(area & rect_at(point, {1, 1})).empty(); }

struct ScreenMode {
  Size size;
  int bits;
  int hertz;  // 0 if it is not known

  bool fulfils(const GameModeWish& wish) const {
    return wish.width.has(size.width) && wish.height.has(size.height) && wish.bits.has(bits) &&
           (wish.hertz.has(hertz) || hertz == 0);
  }

  // For a screen that can take any size and rate: the mode nearest to this one that will do.
  std::optional<ScreenMode> bent_to(const GameModeWish& wish) const {
    const auto nearest = [](Range range, int value, int most) {
      return std::clamp(std::max(range.least, std::min(value, range.most)), 1, most);
    };
    const ScreenMode mode = {
        {nearest(wish.width, size.width, PINHOLE_MAX_SIZE), nearest(wish.height, size.height, PINHOLE_MAX_SIZE)},
        bits,
        hertz == 0 ? 0 : nearest(wish.hertz, hertz, INT_MAX)};
    return mode.fulfils(wish) ? std::optional(mode) : std::nullopt;
  }
};

// Closes when it is destroyed. Positions are on the screen.
class NativeWindow {
 public:
  enum class Presence { kShown, kHidden, kIconic };

  virtual ~NativeWindow() = default;

  virtual Point position() = 0;  // of its pixels, inside the frame
  virtual Size size() = 0;
  virtual void move(Point corner) = 0;  // of its frame
  virtual void resize(Size size) = 0;
  virtual void set_presence(Presence presence) = 0;

  // The window's pixels, until its size changes; and the showing of those within a clip rectangle.
  virtual Canvas canvas() = 0;
  virtual void show(const Canvas& changed) = 0;

  // Holds the swaps of this window, or of the subwindow whose pacer this is, to the display's rate.
  virtual void await_refresh(platform::Pacer& pacer, int refreshes) { pacer.wait(refreshes, refresh_rate()); }

  // The rest mean nothing to some window systems.
  virtual Size frame_size() { return {}; }  // its left side and its title bar
  virtual int refresh_rate() { return 0; }
  virtual platform::X11Names x11_names() { return {}; }
  virtual void set_title(const char* /*title*/) {}
  virtual void set_resizable(bool /*resizable*/) {}  // whether the program looks after a change of size
  virtual void raise() {}
  virtual void set_full_screen(bool /*full*/) {}
  virtual void take_screen(const ScreenMode& /*mode*/) {}  // and the pointer, for game mode
  virtual void warp_pointer(Point /*point*/) {}

  // A bare window above all others, whose input counts as this one's. Null if windows can't be placed at will.
  virtual std::unique_ptr<NativeWindow> open_popup(Rect /*place*/) { return nullptr; }
  virtual std::optional<Rect> room_for_popups() { return std::nullopt; }
};

// What a key means to GLUT: a Latin-1 character, a GLUT_KEY_ constant, or nothing.
struct KeyMeaning {
  std::optional<unsigned char> character;
  int special = 0;
};

// X's numbering, less one, which is what programs on Linux know. A notch of the wheel is a press and a release.
enum Button { kWheelUp = 3, kWheelDown, kWheelLeft, kWheelRight, kFirstExtraButton };

struct Event {
  enum class Kind {
    kExposed,
    kPopupExposed,
    kIconified,
    kRestored,
    kWindowed,  // the user has ended full screen
    kEntered,
    kLeft,
    kFocusLost,
    kCloseAsked,
    kKeyDown,
    kKeyUp,
    kText,  // a character that no one key typed, such as an accented letter
    kMotion,
    kButtonDown,
    kButtonUp
  };
  static constexpr int kKeyCodes = 512;

  Kind kind;
  NativeWindow* window;
  std::optional<Point> point;  // of the pointer; without it, that is where it last was
  int code = 0;                // a button, or a key's place on the keyboard
  KeyMeaning meaning;          // of a key that goes down, or of text
  bool repeated = false;       // a key that is being held
  bool superseded = false;     // motion that more motion follows at once
};

struct JoystickState {
  static constexpr int kMostAxes = 16, kLeast = -32768, kMost = 32767;

  int axis_count = 0, button_count = 0;
  std::array<int, kMostAxes> axes = {};
  unsigned buttons = 0;
};

class WindowSystem {
 public:
  struct Request {
    const char* title;
    std::optional<Point> position;  // of its frame
    Size size;
    bool borderless;
  };

  virtual ~WindowSystem() = default;

  virtual ScreenMode desktop_mode() = 0;
  // The desktop's mode if it will do, or else the best that will.
  virtual std::optional<ScreenMode> find_mode(const GameModeWish& wish) = 0;
  // The whole of the monitor that a window is on.
  virtual Rect monitor_of(NativeWindow& window) = 0;
  virtual float dots_per_inch() { return kUsualDotsPerInch; }

  // How many times as large menus are drawn, so that dense pixels do not make them small.
  virtual int menu_zoom() { return 1; }

  // Failure is fatal, and names `caller`.
  virtual std::unique_ptr<NativeWindow> open_window(const char* caller, const Request& request) = 0;

  // Events are gathered once for each pass of the main loop, so that a stream of them can't keep it from drawing.
  virtual void gather_events() {}
  virtual std::optional<Event> next_event() = 0;

  // Until there is an event, or for at most so many milliseconds.
  virtual void wait(std::optional<int64_t> milliseconds) = 0;
  // Ends such a wait. A page's own scripts can call the program during one, and give it work.
  virtual void wake() {}

  // GLUT_ACTIVE_ bits, as of the event in hand.
  virtual int modifiers() { return 0; }
  // A GLUT_CURSOR_ constant other than GLUT_CURSOR_INHERIT.
  virtual void set_cursor(int /*cursor*/) {}
  // Nothing if there is no such joystick.
  virtual std::optional<JoystickState> read_joystick(int /*index*/) { return std::nullopt; }

  static constexpr int kJoysticks = 2;
  static constexpr float kUsualDotsPerInch = 96;
};

// For a capture: an imaginary screen, no input but a script's, and a virtual clock.
std::unique_ptr<WindowSystem> open_no_display();

// The one that this build has: SDL2's, or a web page's. Failure is fatal, and names `caller`.
std::unique_ptr<WindowSystem> open_display(const char* caller);

// Whether something other than GLUT calls the program over and over, as emscripten_set_main_loop does.
bool has_other_loop();

// A system that can't wait inside a call does not return from this. It calls `pass` for ever, and waits in between.
void take_over_loop(void (*pass)());

}  // namespace pinhole::glut
