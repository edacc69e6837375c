// Turns SDL's events into GLUT's.
#pragma once

#include "glut/system/sdl/sdl_window.h"
#include "platform/present/sdl_x11.h"

namespace pinhole::glut {

class EventReader {
 public:
  void gather();
  std::optional<Event> next();
  int modifiers() const;

 private:
  std::optional<Event> translate(const SDL_Event& event);
  std::optional<Event> translate(SdlWindow& window, const SDL_WindowEvent& event);
  std::optional<Event> translate(SdlWindow& window, const SDL_KeyboardEvent& event);
  std::optional<Event> translate(SdlWindow& window, const SDL_TextInputEvent& event);
  std::optional<Event> translate(SdlWindow& window, const SDL_MouseMotionEvent& event);
  std::optional<Event> translate(SdlWindow& window, const SDL_MouseButtonEvent& event);
  std::optional<Event> translate(SdlWindow& window, const SDL_MouseWheelEvent& event);

  KeyMeaning meaning_of(const SDL_Keysym& key);

  // Where the pointer is in the top-level window. SDL knows only where it last moved, which is stale once the window
  // has moved or the pointer has left.
  std::optional<Point> pointer_now(SdlWindow& window, platform::X11Input::Kind cause) const;
  std::optional<Event> next_of_wheel();

  const platform::Sdl& sdl_ = private_sdl();
  platform::X11Input x11_;  // what the event in hand was made from
  int sdl_modifiers_ = 0;   // as of the event in hand; SDL's own record is as of the last one in the queue
  bool right_alt_is_alt_gr_ = false;

  // A turn of the wheel is given out as presses and releases.
  Uint32 wheel_window_ = 0;
  std::optional<Point> wheel_point_;
  int wheel_button_ = 0, wheel_events_left_ = 0;
};

}  // namespace pinhole::glut
