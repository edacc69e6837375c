// Follows the size that the program gives with wl_egl_window_resize, and paces swaps by the compositor's frames.
#include "platform/wayland/window.h"

#include <utility>

#include "platform/present/binding.h"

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
  // The next picture has to have the new size, even if the program draws it with no glViewport.
  native.resize_callback = [](wl_egl_window*, void* self) {
    auto* resized = static_cast<EglWindow*>(self);
    if (current_binding(Api::kEgl).draw.get() == resized) resized->notice_size();
  };
  pinholeSetSurfaceCallbacks(
      window->surface(), [](void* self) { static_cast<EglWindow*>(self)->show_front(); },
      [](void* self) { static_cast<EglWindow*>(self)->notice_size(); }, window.get());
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
    native->resize_callback = nullptr;
    native->destroy_window_callback = nullptr;
  }
}

bool EglWindow::is_lost() {
  const std::lock_guard lock(mutex_);
  return !output_ || output_->is_lost();
}

void EglWindow::notice_size() {
  const std::lock_guard lock(mutex_);
  if (native_) resize({native_->width, native_->height});
}

bool EglWindow::fetch_size() {
  notice_size();
  return !is_lost();
}

void EglWindow::swap() {
  if (!double_buffered()) return;
  pinholeSwapBuffers(surface());
  if (const std::lock_guard lock(mutex_); output_ && vsync_allowed() && !capturing()) {
    // A frame callback is one refresh. More are counted by the clock.
    if (reported_interval() > 0) output_->wait_for_frame();
    if (reported_interval() > 1) pacer_.wait(reported_interval(), 0);
  }
  show();
  count_frame(surface());
  notice_size();
}

void EglWindow::show_front() {
  show();
  if (!double_buffered()) count_frame(surface());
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
