// SDL's video driver, as a place to show pictures that are drawn in memory.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "platform/present/sdl_functions.h"
#include "platform/present/sdl_wayland.h"
#include "platform/present/toolkit.h"

namespace pinhole::platform {

// Whether a video driver puts windows where someone can see them.
bool is_visible_driver(const char* name);

// If not, libwayland prints an error when SDL tries it.
bool can_look_for_wayland();

// SDL's drivers as SDL_VIDEODRIVER takes them, less those that can only fail and complain. They are in SDL's own order,
// but for the user's choice, which is first.
std::string drivers_worth_trying(const Sdl& sdl, bool visible_only);

// Wayland and KMS have none. Left to itself, SDL shows pixels there through the system's OpenGL ES.
bool has_plain_framebuffer(const Sdl& sdl);
constexpr const char* kSystemRenderer = "opengles2";

// Of the window's display, in hertz; 0 if it is not known.
int refresh_rate(const Sdl& sdl, SDL_Window* window);

// A window's own pixels.
class Framebuffer {
 public:
  Framebuffer(const Sdl& sdl, SDL_Window* window);

  // If so, the canvas has the window's full resolution, and SDL's renderer must keep out.
  bool is_direct() const { return direct_ != nullptr; }

  // Good until the window changes size. Empty on failure.
  Canvas canvas();

  // Shows the part of the last canvas that this clip rectangle names.
  void show(const Canvas& changed);

 private:
  Canvas make_own_canvas(Size size);

  const Sdl& sdl_;
  SDL_Window* window_;
  std::unique_ptr<DirectOutput> direct_;
  SDL_Surface* surface_ = nullptr;    // as of the last canvas; to ask SDL again might free it
  std::vector<uint32_t> own_pixels_;  // the canvas, if SDL has none of the right layout
  Canvas own_canvas_;
};

}  // namespace pinhole::platform
