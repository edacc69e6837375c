// Composes a window from its subwindows and menus, and presents or counts the result.
#include "glut/frames.h"

#include <cstdlib>
#include <utility>

#include "glut/popup.h"
#include "math/vector.h"
#include "platform/capture.h"
#include "platform/sdl/clock.h"

namespace pinhole::glut {
namespace {

bool frame_unfinished;
int64_t frame_count;

void copy_picture(const Window& window, SDL_Surface* target, SDL_Rect area) {
  if (!window.drawable.config().color_index) return window.drawable.copy_front(target, area.x, area.y);
  const auto byte = [](float value) { return static_cast<Uint8>(SDL_roundf(255 * math::saturate(value))); };
  std::array<SDL_Color, kColormapSize> palette;
  std::transform(window.colormap.begin(), window.colormap.end(), palette.begin(), [&](Color color) {
    return SDL_Color{byte(color.red), byte(color.green), byte(color.blue), 255};
  });
  window.drawable.copy_front(target, area.x, area.y, palette);
}

void compose(const Window& window, SDL_Surface* target, SDL_Rect clip) {
  const SDL_Rect area = window.area();
  SDL_Rect inside;
  if (!SDL_IntersectRect(&area, &clip, &inside)) return;
  SDL_SetClipRect(target, &inside);
  copy_picture(window, target, area);
  for (const Window* child : window.children) {
    if (child->shown) compose(*child, target, inside);
  }
}

void present(Window& window) {
  const Window& top = window.top_level();
  SDL_Surface* pixels = top.native && window.visible() ? platform::window_pixels(top.native) : nullptr;
  if (!pixels) return;
  const SDL_Rect whole = {0, 0, pixels->w, pixels->h}, area = window.area();
  SDL_Rect changed;
  if (!SDL_IntersectRect(&whole, &area, &changed)) return;
  compose(top, pixels, changed);
  SDL_SetClipRect(pixels, &changed);
  paint_popup(top, pixels);
  SDL_UpdateWindowSurfaceRects(top.native, &changed, 1);
}

// The game-mode window, or else the first top-level window that is visible.
WindowRef window_to_capture() {
  if (state.game_window) return find_window(state.game_window);
  WindowRef window = next_window(0);
  while (window && (window->parent || !window->visible())) window = next_window(window->id);
  return window;
}

bool is_only_window(const Window& window) { return next_window(0).get() == &window && !next_window(window.id); }

}  // namespace

void front_buffer_drawn(Window& window) {
  window.needs_showing = false;
  if (!state.headless) return present(window);
  // A program may flush its one picture and exit at once.
  [[maybe_unused]] static const int registered = std::atexit(finish_frame);
  frame_unfinished |= window.visible();
}

void finish_frame() {
  if (!std::exchange(frame_unfinished, false)) return;
  for_each_window([](Window& window) { window.swapped_this_frame = false; });
  const WindowRef window = window_to_capture();
  if (!window) return;
  const SDL_Rect area = window->area();
  const platform::OwnedSdlSurface picture(
      SDL_CreateRGBSurfaceWithFormat(0, area.w, area.h, 0, platform::kWindowPixelFormat), SDL_FreeSurface);
  if (!picture) out_of_memory("PINHOLE_CAPTURE");
  compose(*window, picture.get(), area);
  ++frame_count;
  platform::count_frame({picture->pixels, picture->pitch, PINHOLE_BGRA, GL_TRUE}, area.w, area.h);
  platform::virtual_clock::next_frame();
}

int64_t frames_finished() { return frame_count; }

}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutSwapBuffers() {
  Window* window = current_window(__func__);
  if (!window) return;
  if (window->swapped_this_frame) finish_frame();
  if (window->drawable.config().double_buffer) {
    pinholeSwapBuffers(window->drawable.surface());
    window->pacer.wait(window->top_level().native);
    front_buffer_drawn(*window);
  } else {
    glFlush();
  }
  window->swapped_this_frame = frame_unfinished;
  if (is_only_window(*window)) finish_frame();
}
