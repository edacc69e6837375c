// The window system of a capture. Its windows are memory, and waiting takes no real time.
#include <deque>
#include <utility>
#include <vector>

#include "capture/capture.h"
#include "capture/clock/clock.h"
#include "glut/input/scripted.h"
#include "glut/system/window_system.h"

namespace pinhole::glut {
namespace {

class ImaginaryWindow final : public NativeWindow {
 public:
  ImaginaryWindow(std::deque<Event>& events, Point position, Size size)
      : events_(events), position_(position), size_(size) {}
  ~ImaginaryWindow() override { forget_events(); }

  Point position() override { return position_; }
  Size size() override { return size_; }
  void move(Point position) override { position_ = position; }
  void resize(Size size) override { size_ = size; }
  void warp_pointer(Point point) override { warp_scripted_pointer(*this, point); }

  void set_presence(Presence presence) override {
    forget_events();
    if (presence == Presence::kIconic) events_.push_back({Event::Kind::kIconified, this});
  }

  Canvas canvas() override {
    pixels_.resize(size_t{1} * size_.width * size_.height);
    return {pixels_.data(), size_.width, rect_at({}, size_)};
  }
  void show(const Canvas& /*changed*/) override {}

 private:
  void forget_events() {
    std::erase_if(events_, [this](const Event& event) { return event.window == this; });
  }

  std::deque<Event>& events_;
  Point position_;
  Size size_;
  std::vector<uint32_t> pixels_;
};

class NoDisplay final : public WindowSystem {
 public:
  ScreenMode desktop_mode() override { return {{1920, 1080}, 32, capture::kFramesPerSecond}; }
  Rect monitor_of(NativeWindow& /*window*/) override { return rect_at({}, desktop_mode().size); }
  std::optional<ScreenMode> find_mode(const GameModeWish& wish) override { return desktop_mode().bent_to(wish); }

  std::unique_ptr<NativeWindow> open_window(const char* /*caller*/, const Request& request) override {
    return std::make_unique<ImaginaryWindow>(events_, request.position.value_or(Point()), request.size);
  }

  std::optional<Event> next_event() override {
    if (events_.empty()) return next_scripted_event();
    const Event event = events_.front();
    events_.pop_front();
    return event;
  }

  // A wait ends at a refresh, and a pass of the main loop that shows no frame takes until the next. Capture ends a
  // program that has stopped drawing here.
  void wait(std::optional<int64_t> milliseconds) override {
    using namespace capture;
    if (!events_.empty()) return;
    const bool has_drawn = std::exchange(frames_wanted_, frames_wanted()) != frames_wanted();
    const Ticks deadline = !milliseconds       ? kNever
                           : *milliseconds > 0 ? refresh_after(now() + (*milliseconds - 1) * kMillisecond)
                           : has_drawn         ? now()
                                               : refresh_after(now());
    capture::wait({Wait::Kind::kInput, deadline, [](int64_t /*real_time*/) { return has_scripted_input(); }});
  }

  int modifiers() override { return scripted_modifiers(); }

 private:
  std::deque<Event> events_;
  int64_t frames_wanted_ = -1;
};

}  // namespace

std::unique_ptr<WindowSystem> open_no_display() { return std::make_unique<NoDisplay>(); }

}  // namespace pinhole::glut
