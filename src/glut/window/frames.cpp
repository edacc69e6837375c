// Composes a window from its subwindows and menus, and presents the result.
#include "glut/window/frames.h"

#include <cmath>

#include "glut/menu/popup.h"
#include "glut/window/frame_counting.h"
#include "math/vector.h"

namespace pinhole::glut {
namespace {

void copy_picture(const Window& window, const Canvas& canvas, Rect area) {
  if (!window.drawable->buffers().color_index) return window.drawable->copy_front(canvas, area.x0, area.y0);
  const auto byte = [](float value) { return static_cast<uint32_t>(std::lround(255 * math::saturate(value))); };
  std::array<uint32_t, kColormapSize> palette;
  std::ranges::transform(window.colormap, palette.begin(), [&](Color color) {
    return byte(color.red) << 16 | byte(color.green) << 8 | byte(color.blue);
  });
  window.drawable->copy_front(canvas, area.x0, area.y0, palette);
}

void present(Window& window) {
  if (!window.visible()) return;
  const Window& top = window.top_level();
  const Canvas changed = top.native->canvas().within(window.area());
  compose(top, changed);
  paint_popup(top, changed);
  top.native->show(changed);
}

bool is_only_window(const Window& window) { return next_window(0).get() == &window && !next_window(window.id); }

}  // namespace

void compose(const Window& window, const Canvas& canvas) {
  const Canvas inside = canvas.within(window.area());
  if (inside.clip.empty()) return;
  copy_picture(window, inside, window.area());
  for (const Window* child : window.children) {
    if (child->shown) compose(*child, inside);
  }
}

void front_buffer_drawn(Window& window) {
  window.needs_showing = false;
  window.drawable->fetch_front();
  capture::is_active() ? add_to_frame(window) : present(window);
}

void swap_buffers(Window& window) {
  if (window.swapped_this_frame) finish_frame();
  if (window.drawable->double_buffered()) {
    pinholeSwapBuffers(window.drawable->surface());
    window.top_level().native->await_refresh(window.pacer, window.drawable->reported_interval());
    front_buffer_drawn(window);
  } else {
    glFlush();
  }
  window.swapped_this_frame = frame_is_unfinished();
  if (is_only_window(window)) finish_frame();
}

}  // namespace pinhole::glut

void glutSwapBuffers() {
  if (auto* window = pinhole::glut::current_window(__func__)) end_frame(*window->drawable, false);
}
