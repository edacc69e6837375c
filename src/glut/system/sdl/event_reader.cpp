#include "glut/system/sdl/event_reader.h"

#include <cstdlib>
#include <cstring>
#include <utility>

#include "glut/system/characters.h"
#include "glut/system/sdl/keys.h"

namespace pinhole::glut {
namespace {

using Cause = platform::X11Input::Kind;

// `x` and `y` are in the window that SDL named, which may be a popup.
Point in_top_level(SdlWindow& window, int x, int y) {
  const Point from = window.position(), to = window.top().position();
  return {x + from.x - to.x, y + from.y - to.y};
}

}  // namespace

void EventReader::gather() {
  sdl_.PumpEvents();
  // A click anywhere on the screen has to close a menu. SDL lets go of the pointer whenever a button comes up.
  SdlWindow* focus = SdlWindow::of(sdl_.GetKeyboardFocus());
  if (focus && focus->has_popups()) sdl_.CaptureMouse(SDL_TRUE);
}

std::optional<Event> EventReader::next() {
  if (const auto event = next_of_wheel()) return event;
  for (SDL_Event event; sdl_.PeepEvents(&event, 1, SDL_GETEVENT, 0, SDL_LASTEVENT) > 0;) {
    if (const auto translated = translate(event)) return translated;
  }
  sdl_modifiers_ = sdl_.GetModState();  // a modifier may have come up in a window that is gone
  x11_ = {};
  return std::nullopt;
}

int EventReader::modifiers() const { return glut_modifiers(sdl_modifiers_ & ~(right_alt_is_alt_gr_ ? KMOD_RALT : 0)); }

std::optional<Event> EventReader::translate(const SDL_Event& event) {
  const auto in_its_window = [this](const auto& particular) {
    SdlWindow* window = SdlWindow::of(sdl_.GetWindowFromID(particular.windowID));
    return window ? translate(*window, particular) : std::nullopt;
  };
  switch (event.type) {
    case SDL_SYSWMEVENT: x11_ = platform::x11_input(event.syswm); return std::nullopt;
    case SDL_WINDOWEVENT: return in_its_window(event.window);
    case SDL_KEYDOWN:
    case SDL_KEYUP: return in_its_window(event.key);
    case SDL_TEXTINPUT: return in_its_window(event.text);
    case SDL_MOUSEMOTION: return in_its_window(event.motion);
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP: return in_its_window(event.button);
    case SDL_MOUSEWHEEL: return in_its_window(event.wheel);
    default: return std::nullopt;
  }
}

std::optional<Event> EventReader::translate(SdlWindow& window, const SDL_WindowEvent& event) {
  using enum Event::Kind;
  if (&window.top() != &window) {
    return event.event == SDL_WINDOWEVENT_EXPOSED ? std::optional(Event{kPopupExposed, &window.top()}) : std::nullopt;
  }
  switch (event.event) {
    case SDL_WINDOWEVENT_EXPOSED: return Event{kExposed, &window};
    case SDL_WINDOWEVENT_MINIMIZED: return Event{kIconified, &window};
    case SDL_WINDOWEVENT_MAXIMIZED:
    case SDL_WINDOWEVENT_RESTORED: return Event{kRestored, &window};
    case SDL_WINDOWEVENT_ENTER: return Event{kEntered, &window};
    case SDL_WINDOWEVENT_LEAVE: return Event{kLeft, &window};
    case SDL_WINDOWEVENT_CLOSE: return Event{kCloseAsked, &window};
    case SDL_WINDOWEVENT_FOCUS_LOST: {
      SdlWindow* focus = SdlWindow::of(sdl_.GetKeyboardFocus());
      return focus && &focus->top() == &window ? std::nullopt : std::optional(Event{kFocusLost, &window});
    }
    default: return std::nullopt;
  }
}

std::optional<Event> EventReader::translate(SdlWindow& window, const SDL_KeyboardEvent& event) {
  static_assert(SDL_NUM_SCANCODES <= Event::kKeyCodes);
  sdl_modifiers_ = event.keysym.mod;
  Event key = {.kind = Event::Kind::kKeyUp, .window = &window.top(), .code = event.keysym.scancode};
  key.point = pointer_now(window, event.type == SDL_KEYUP ? Cause::kKeyRelease : Cause::kKeyPress);
  if (event.type == SDL_KEYUP) return key;
  if (event.keysym.scancode == SDL_SCANCODE_RALT) right_alt_is_alt_gr_ = x11_.is_alt_gr;
  if (x11_.is_alt_gr) return std::nullopt;
  key.kind = Event::Kind::kKeyDown;
  key.meaning = meaning_of(event.keysym);
  key.repeated = event.repeat;
  return key;
}

KeyMeaning EventReader::meaning_of(const SDL_Keysym& key) {
  // As in freeglut, a dead key types its accent, and does not change the next key.
  if (const std::string& typed = x11_.typed; x11_.kind == Cause::kKeyPress && !typed.empty()) {
    return {typed.size() == 1 ? static_cast<unsigned char>(typed[0]) : first_in_latin_1(typed.c_str())};
  }
  // SDL puts the text that a key types straight after the key.
  SDL_Event text;
  const bool types = sdl_.PeepEvents(&text, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) > 0 &&
                     text.type == SDL_TEXTINPUT &&
                     sdl_.PeepEvents(&text, 1, SDL_GETEVENT, SDL_TEXTINPUT, SDL_TEXTINPUT) > 0;
  return meaning_of_key(key, types ? text.text.text : nullptr);
}

std::optional<Event> EventReader::translate(SdlWindow& window, const SDL_TextInputEvent& event) {
  return Event{.kind = Event::Kind::kText, .window = &window.top(), .meaning = meaning_of_text(event.text)};
}

std::optional<Event> EventReader::translate(SdlWindow& window, const SDL_MouseMotionEvent& event) {
  // SDL makes up a move to the window's edge when the pointer leaves.
  if (x11_.kind == Cause::kLeave && !event.state && !window.top().has_popups()) return std::nullopt;
  SDL_Event next;
  const bool more = sdl_.PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_MOUSEWHEEL) > 0;
  return Event{.kind = Event::Kind::kMotion,
               .window = &window.top(),
               .point = in_top_level(window, event.x, event.y),
               .superseded = more && next.type == SDL_MOUSEMOTION};
}

std::optional<Event> EventReader::translate(SdlWindow& window, const SDL_MouseButtonEvent& event) {
  const Point point = pointer_now(window, Cause::kButton).value_or(in_top_level(window, event.x, event.y));
  const int button = event.button < SDL_BUTTON_X1 ? event.button - 1 : event.button - SDL_BUTTON_X1 + kFirstExtraButton;
  const auto kind = event.type == SDL_MOUSEBUTTONDOWN ? Event::Kind::kButtonDown : Event::Kind::kButtonUp;
  return Event{kind, &window.top(), point, button};
}

std::optional<Event> EventReader::translate(SdlWindow& window, const SDL_MouseWheelEvent& event) {
  wheel_point_ = pointer_now(window, Cause::kButton);
  wheel_window_ = event.windowID;
  wheel_button_ = event.y > 0 ? kWheelUp : event.y < 0 ? kWheelDown : event.x < 0 ? kWheelLeft : kWheelRight;
  wheel_events_left_ = 2 * std::abs(event.y != 0 ? event.y : event.x);
  return next_of_wheel();
}

std::optional<Event> EventReader::next_of_wheel() {
  SdlWindow* window = wheel_events_left_ > 0 ? SdlWindow::of(sdl_.GetWindowFromID(wheel_window_)) : nullptr;
  if (!window) return std::nullopt;
  const auto kind = wheel_events_left_-- % 2 == 0 ? Event::Kind::kButtonDown : Event::Kind::kButtonUp;
  return Event{kind, &window->top(), wheel_point_, wheel_button_};
}

std::optional<Point> EventReader::pointer_now(SdlWindow& window, Cause cause) const {
  Point on_screen = {x11_.screen_x, x11_.screen_y};
  if (x11_.kind == cause) {
    if (x11_.window == window.top().x11_names().id) return Point{x11_.x, x11_.y};
  } else if (cause != Cause::kButton && std::strcmp(sdl_.GetCurrentVideoDriver(), "windows") == 0) {
    sdl_.GetGlobalMouseState(&on_screen.x, &on_screen.y);  // a key's message there has no position
  } else {
    return std::nullopt;
  }
  const Point origin = window.top().position();
  return Point{on_screen.x - origin.x, on_screen.y - origin.y};
}

}  // namespace pinhole::glut
