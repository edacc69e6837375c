// The window system of a capture. Its windows are memory, and waiting takes no real time.
#include <chrono>
#include <deque>
#include <utility>
#include <vector>

#include "glut/system/window_system.h"
#include "platform/present/capture.h"
#include "platform/present/clock.h"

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
  ScreenMode desktop_mode() override { return {{1920, 1080}, 32, platform::virtual_clock::kFramesPerSecond}; }
  Rect monitor_of(NativeWindow& /*window*/) override { return rect_at({}, desktop_mode().size); }
  std::optional<ScreenMode> find_mode(const GameModeWish& wish) override { return desktop_mode().bent_to(wish); }

  std::unique_ptr<NativeWindow> open_window(const char* /*caller*/, const Request& request) override {
    return std::make_unique<ImaginaryWindow>(events_, request.position.value_or(Point()), request.size);
  }

  std::optional<Event> next_event() override {
    if (events_.empty()) return std::nullopt;
    const Event event = events_.front();
    events_.pop_front();
    return event;
  }

  // A program that has stopped drawing is ended here.
  void wait(std::optional<int64_t> milliseconds) override {
    if (!events_.empty()) return;
    if (has_stopped_drawing() || !milliseconds) platform::end_capture();
    if (*milliseconds > 0) platform::virtual_clock::sleep(*milliseconds - 1);
    if (*milliseconds > 0 || empty_passes_ > 0) platform::virtual_clock::next_frame();
  }

 private:
  // Real time has a say, for programs that go by a clock of their own or work at length between frames.
  bool has_stopped_drawing() {
    using namespace std::chrono_literals;
    const auto now = std::chrono::steady_clock::now();
    const int64_t frames = platform::capture_progress().counted;
    if (std::exchange(frames_, frames) == frames) {
      ++empty_passes_;
    } else {
      empty_passes_ = 0;
      last_frame_ = now;
    }
    return (empty_passes_ > 100'000 && now - last_frame_ > 1s) || (empty_passes_ > 600 && now - last_frame_ > 10s);
  }

  std::deque<Event> events_;
  int64_t frames_ = -1, empty_passes_ = 0;
  std::chrono::steady_clock::time_point last_frame_;
};

}  // namespace

std::unique_ptr<WindowSystem> open_no_display() { return std::make_unique<NoDisplay>(); }

}  // namespace pinhole::glut
