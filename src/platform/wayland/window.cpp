// Follows the size that the program gives with wl_egl_window_resize, and paces swaps by the compositor's frames.
#include "platform/wayland/window.h"

#include <utility>

namespace pinhole::platform::wayland {

std::shared_ptr<EglWindow> EglWindow::create(wl_display* display, wl_egl_window& native, int config_id,
                                             const PinholeConfig& buffers) {
  if (native.version != WL_EGL_WINDOW_VERSION || !native.surface) return nullptr;
  std::shared_ptr<EglWindow> window(new EglWindow(config_id, buffers));
  window->output_ = WaylandSurface::open(display, native.surface, buffers.alpha);
  if (!window->output_) return nullptr;
  if (!window->resize({native.width, native.height})) throw std::bad_alloc();

  window->native_ = &native;
  native.driver_private = window.get();
  native.destroy_window_callback = [](void* self) { static_cast<EglWindow*>(self)->close(); };
  pinholeSetSurfaceCallbacks(
      window->surface(), [](void* self) { static_cast<EglWindow*>(self)->show_front(); },
      [](void* self) { static_cast<EglWindow*>(self)->check_size(); }, window.get());
  return window;
}

EglWindow::~EglWindow() {
  pinholeSetSurfaceCallbacks(surface(), nullptr, nullptr, nullptr);
  EglWindow::close();
}

void EglWindow::close() {
  const std::lock_guard lock(mutex_);
  output_.reset();
  if (wl_egl_window* native = std::exchange(native_, nullptr)) {
    native->driver_private = nullptr;
    native->destroy_window_callback = nullptr;
  }
}

bool EglWindow::is_lost() {
  const std::lock_guard lock(mutex_);
  return !output_ || output_->is_lost();
}

std::optional<Size> EglWindow::native_size() {
  const std::lock_guard lock(mutex_);
  return native_ ? std::optional(Size{native_->width, native_->height}.fitted()) : std::nullopt;
}

void EglWindow::check_size() {
  const std::lock_guard lock(mutex_);
  if (const auto wanted = native_size()) resize(*wanted);
}

void EglWindow::swap() {
  if (!double_buffered()) return;
  pinholeSwapBuffers(surface());
  if (const std::lock_guard lock(mutex_); output_ && vsync_allowed() && !capture::is_active()) {
    // A frame callback is one refresh. More are counted by the clock.
    if (reported_interval() > 0) output_->wait_for_frame();
    if (reported_interval() > 1) pacer_.wait(reported_interval(), 0);
  }
  show();
  capture::count_frame(surface());
  check_size();  // for a program that goes on swapping and draws nothing; EGL lets only the drawing thread swap
}

void EglWindow::show_front() {
  show();
  if (!double_buffered()) capture::count_frame(surface());
}

void EglWindow::show() {
  const std::lock_guard lock(mutex_);
  if (!output_) return;
  copy_front(output_->next_canvas(size()), 0, 0);
  output_->commit(std::exchange(native_->dx, 0), std::exchange(native_->dy, 0));
  native_->attached_width = size().width;
  native_->attached_height = size().height;
}

}  // namespace pinhole::platform::wayland
