#include "platform/web/toolkit_canvas.h"

#include <new>
#include <vector>

#include "capture/clock/clock.h"
#include "platform/present/toolkit.h"
#include "platform/web/page.h"
#include "platform/web/pauses.h"

namespace pinhole::platform::toolkit_canvas {
namespace {

struct Window {
  std::shared_ptr<ToolkitWindow> drawable;
  std::shared_ptr<Context> context;
  std::vector<uint32_t> shown;
  Pacer pacer;
};

Window& window() {
  static auto& only = *new Window;  // SDL_Quit is often an exit handler
  return only;
}

// Capture moves the clock itself only for a window that it can steer, or under a script.
void count_frame() {
  capture::count_frame(window().drawable->surface());
  if (!capture::has_script()) capture::sleep_until(capture::refresh_after(capture::now()));
}

void show() {
  ToolkitWindow& drawable = *window().drawable;
  if (capture::is_active()) return count_frame();
  drawable.fetch_front();
  const auto [width, height] = drawable.front_size();
  if (window().shown.size() != size_t{1} * width * height) return;
  drawable.copy_front({window().shown.data(), width, math::Rect::from_size(0, 0, width, height)}, 0, 0);
  pinhole_toolkit_show(window().shown.data(), width, height);
}

void show_front() {
  if (!capture::is_active() || !window().drawable->double_buffered()) show();
  pause_if_overdue();
}

// These toolkits hear of input only during a pause, so it comes at once.
void swap() {
  ToolkitWindow& drawable = *window().drawable;
  if (drawable.double_buffered()) {
    pinholeSwapBuffers(drawable.surface());
    show();
  }
  if (capture::is_active()) return;
  if (drawable.reported_interval() > 0 && vsync_allowed()) pause_for_swap(window().pacer);
  pause_between_passes(0);
}

}  // namespace

std::string open(const PinholeConfig& config, int major_version) try {
  if (major_version > 2) return "Pinhole offers OpenGL 1.5, not OpenGL 3 or later";
  if (!capture::is_active() && !pinhole_toolkit_place_canvas()) return capture::kNoDisplay;
  close();
  window().context = std::make_shared<Context>(kNoConfigId, config, nullptr);
  window().drawable = ToolkitWindow::create(config, {}, {swap, show_front, fit});
  fit();
  make_current(true);
  capture::note_window(nullptr);
  return {};
} catch (const std::bad_alloc&) {
  return "out of memory";
}

bool is_open() { return window().drawable != nullptr; }

void close() {
  if (!is_open()) return;
  make_current(false);
  window().drawable->close();
  window().drawable = nullptr;
  window().context = nullptr;
}

// Without the memory it has no pixels, or shows none.
void fit() try {
  Size size;
  pinhole_toolkit_size(&size);
  window().drawable->resize(size);
  size = window().drawable->size();
  window().shown.resize(size_t{1} * size.width * size.height);
} catch (const std::bad_alloc&) {
  window().shown.clear();
}

void make_current(bool current) try {
  if (is_open()) bind(current ? window().drawable->binding(window().context) : Binding());
} catch (const std::bad_alloc&) {
  pinholeMakeCurrent(nullptr, nullptr, nullptr);
}

void swap_buffers() {
  if (is_open()) end_frame(*window().drawable, true);
}

void set_swap_interval(int refreshes) {
  if (is_open()) window().drawable->swap_interval = std::abs(refreshes);
}

}  // namespace pinhole::platform::toolkit_canvas
