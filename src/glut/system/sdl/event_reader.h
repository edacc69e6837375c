// Turns SDL's events into GLUT's.
#pragma once

#include "glut/system/sdl/sdl_window.h"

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

  // `x` and `y` are in the window that SDL named, which may be a popup.
  void note_pointer(SdlWindow& window, int x, int y);
  std::optional<Event> next_of_wheel();

  const platform::Sdl& sdl_ = private_sdl();
  Point pointer_;
  int sdl_modifiers_ = 0;  // as of the event in hand; SDL's own record is as of the last one in the queue
  bool next_key_is_alt_gr_ = false, right_alt_is_alt_gr_ = false;

  // A turn of the wheel is given out as presses and releases.
  Uint32 wheel_window_ = 0;
  int wheel_button_ = 0, wheel_events_left_ = 0;
};

}  // namespace pinhole::glut
