#include "platform/sdl/scripted_input.h"

#include <GL/pinhole_sdl.h>

#include <deque>
#include <utility>

#include "capture/capture.h"
#include "capture/clock/clock.h"

namespace pinhole::platform {
namespace {

using capture::Input;

struct {
  Uint32 focus = 0;  // a window's id
  int x = 0, y = 0, moved_x = 0, moved_y = 0;
  Uint32 buttons = 0;
  bool is_relative = false;
} devices;

// sdl2-compat, whose patch levels begin at 50, crashes if it is given an event of text, and garbles one of the wheel.
// There such an event is kept aside, and a placeholder with its number goes through SDL's queue.
constexpr Uint32 kPlaceholder = SDL_LASTEVENT - 1;

std::deque<SDL_Event>& events_aside() {
  static auto& all = *new std::deque<SDL_Event>;  // exit handlers may still take events
  return all;
}

void push(SDL_Event event) {
  if (SDL_EventState(event.type, SDL_QUERY) != SDL_ENABLE) return;
  SDL_version version;
  SDL_GetVersion(&version);
  if (version.patch >= 50 && (event.type == SDL_TEXTINPUT || event.type == SDL_MOUSEWHEEL)) {
    events_aside().push_back(event);
    event = {.user = {.type = kPlaceholder, .code = static_cast<Sint32>(events_aside().size() - 1)}};
  }
  SDL_PushEvent(&event);
}

void push_window_event(Uint32 window, Uint8 kind, int first = 0, int second = 0) {
  push({.window = {.type = SDL_WINDOWEVENT, .windowID = window, .event = kind, .data1 = first, .data2 = second}});
}

void push_key(Uint32 window, const Input& input) {
  constexpr SDL_Keymod kModifiers[] = {KMOD_LCTRL, KMOD_LSHIFT, KMOD_LALT, KMOD_LGUI,
                                       KMOD_RCTRL, KMOD_RSHIFT, KMOD_RALT};
  const capture::Key key = input.key;
  const auto scancode = static_cast<SDL_Scancode>(key.usage);
  const Uint8 is_down = input.kind != Input::Kind::kKeyUp;
  // This is SDL's own array, so code that lacks Pinhole's header sees the key too.
  const_cast<Uint8*>(SDL_GetKeyboardState(nullptr))[scancode] = is_down;
  if (key.modifier()) {
    const int bit = kModifiers[key.usage - capture::Key::kFirstModifier];
    SDL_SetModState(static_cast<SDL_Keymod>(is_down ? SDL_GetModState() | bit : SDL_GetModState() & ~bit));
  }
  push({.key = {.type = is_down ? SDL_KEYDOWN : SDL_KEYUP,
                .windowID = window,
                .state = is_down,
                .repeat = input.kind == Input::Kind::kKeyRepeat,
                .keysym = {scancode, key.plain ? key.plain : SDL_SCANCODE_TO_KEYCODE(scancode),
                           static_cast<Uint16>(SDL_GetModState())}}});
  const char character = key.character(input.modifiers);
  if (!is_down || character < ' ' || character > '~' || input.modifiers & capture::Key::kControl) return;
  push({.text = {.type = SDL_TEXTINPUT, .windowID = window, .text = {character}}});
}

void push_motion(Uint32 window, int x, int y) {
  const int across = x - std::exchange(devices.x, x), down = y - std::exchange(devices.y, y);
  devices.moved_x += across, devices.moved_y += down;
  if (across == 0 && down == 0) return;
  push({.motion = {.type = SDL_MOUSEMOTION,
                   .windowID = window,
                   .state = devices.buttons,
                   .x = x,
                   .y = y,
                   .xrel = across,
                   .yrel = down}});
}

// As SDL counts them: presses of one button in one place, within half a second of each other.
Uint8 count_clicks(int button, bool is_down) {
  static struct {
    int button, x, y;
    capture::Ticks time;
    Uint8 count;
  } last;
  const bool follows = last.button == button && last.x == devices.x && last.y == devices.y &&
                       capture::now() - last.time < capture::kSecond / 2;
  if (is_down) last = {button, devices.x, devices.y, capture::now(), static_cast<Uint8>(follows ? last.count + 1 : 1)};
  return last.count;
}

void push_button(Uint32 window, int button, Uint8 is_down) {
  if (button >= capture::kWheelUp) {
    SDL_Event event = {
        .wheel = {.type = SDL_MOUSEWHEEL, .windowID = window, .y = button == capture::kWheelUp ? 1 : -1}};
#if SDL_VERSION_ATLEAST(2, 26, 0)
    event.wheel.preciseY = static_cast<float>(event.wheel.y), event.wheel.mouseX = devices.x,
    event.wheel.mouseY = devices.y;
#endif
    return is_down ? push(event) : void();
  }
  devices.buttons = is_down ? devices.buttons | SDL_BUTTON(button) : devices.buttons & ~SDL_BUTTON(button);
  push({.button = {.type = is_down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP,
                   .windowID = window,
                   .button = static_cast<Uint8>(button),
                   .state = is_down,
                   .clicks = count_clicks(button, is_down),
                   .x = devices.x,
                   .y = devices.y}});
}

class ScriptedSdlWindow final : public capture::Window {
 public:
  explicit ScriptedSdlWindow(SDL_Window* window) : window_(window), id_(SDL_GetWindowID(window)) {}

  std::string title() override { return SDL_GetWindowTitle(window_); }

  // A file that lacks Pinhole's header may have destroyed it.
  bool is_shown() override { return SDL_GetWindowFromID(id_) && !(SDL_GetWindowFlags(window_) & SDL_WINDOW_HIDDEN); }

  void send(const Input& input) override {
    using enum Input::Kind;
    switch (input.kind) {
      case kFocus: return give_focus(window_);
      case kMove: return push_motion(id_, input.x, input.y);
      case kButtonDown:
      case kButtonUp: return push_button(id_, input.button, input.kind == kButtonDown);
      case kResize:
        SDL_SetWindowSize(window_, input.x, input.y);
        push_window_event(id_, SDL_WINDOWEVENT_RESIZED, input.x, input.y);
        [[fallthrough]];
      case kExpose: return push_window_event(id_, SDL_WINDOWEVENT_EXPOSED);
      default: return push_key(id_, input);
    }
  }

 private:
  SDL_Window* window_;
  Uint32 id_;
};

}  // namespace

std::shared_ptr<capture::Window> make_scripted_window(SDL_Window* window) {
  return std::make_shared<ScriptedSdlWindow>(window);
}

int replace_placeholder(int has_event, SDL_Event* event) {
  if (has_event && event && event->type == kPlaceholder &&
      static_cast<size_t>(event->user.code) < events_aside().size()) {
    *event = events_aside()[event->user.code];
  }
  return has_event;
}

void give_focus(SDL_Window* window) {
  const Uint32 id = SDL_GetWindowID(window), old = std::exchange(devices.focus, id);
  if (old == id) return;
  if (SDL_GetWindowFromID(old))
    push_window_event(old, SDL_WINDOWEVENT_LEAVE), push_window_event(old, SDL_WINDOWEVENT_FOCUS_LOST);
  push_window_event(id, SDL_WINDOWEVENT_ENTER);
  push_window_event(id, SDL_WINDOWEVENT_FOCUS_GAINED);
}

}  // namespace pinhole::platform

using pinhole::capture::is_active;
using pinhole::platform::devices;

int pinholeSdlPollEvent(SDL_Event* event) {
  return pinhole::platform::replace_placeholder(SDL_PollEvent(event), event);
}

Uint32 pinholeSdlGetWindowFlags(SDL_Window* window) {
  const bool has_focus = is_active() && window && window == pinholeSdlGetKeyboardFocus();
  return SDL_GetWindowFlags(window) | (has_focus ? SDL_WINDOW_INPUT_FOCUS | SDL_WINDOW_MOUSE_FOCUS : 0);
}

SDL_Window* pinholeSdlGetKeyboardFocus() {
  return is_active() ? SDL_GetWindowFromID(devices.focus) : SDL_GetKeyboardFocus();
}

SDL_Window* pinholeSdlGetMouseFocus() { return is_active() ? SDL_GetWindowFromID(devices.focus) : SDL_GetMouseFocus(); }

Uint32 pinholeSdlGetMouseState(int* x, int* y) {
  if (!is_active()) return SDL_GetMouseState(x, y);
  if (x) *x = devices.x;
  if (y) *y = devices.y;
  return devices.buttons;
}

Uint32 pinholeSdlGetRelativeMouseState(int* x, int* y) {
  if (!is_active()) return SDL_GetRelativeMouseState(x, y);
  if (x) *x = devices.moved_x;
  if (y) *y = devices.moved_y;
  devices.moved_x = devices.moved_y = 0;
  return devices.buttons;
}

int pinholeSdlSetRelativeMouseMode(SDL_bool is_relative) {
  if (!is_active()) return SDL_SetRelativeMouseMode(is_relative);
  devices.is_relative = is_relative;
  return 0;
}

SDL_bool pinholeSdlGetRelativeMouseMode() {
  return is_active() ? static_cast<SDL_bool>(devices.is_relative) : SDL_GetRelativeMouseMode();
}

void pinholeSdlWarpMouseInWindow(SDL_Window* window, int x, int y) {
  if (!is_active()) return SDL_WarpMouseInWindow(window, x, y);
  if (devices.is_relative) devices.x = x, devices.y = y;  // which makes no event
  pinhole::platform::push_motion(window ? SDL_GetWindowID(window) : devices.focus, x, y);
}
