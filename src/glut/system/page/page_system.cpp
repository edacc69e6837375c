// The window system of a web page, where each top-level window is a canvas.
#include <GL/freeglut.h>

#include <cmath>
#include <map>
#include <vector>

#include "glut/loop.h"
#include "glut/report.h"
#include "glut/system/page/page_events.h"
#include "platform/web/pauses.h"
#include "platform/web/program.h"

namespace pinhole::glut {
namespace {

using namespace platform;

constexpr const char* kCssCursors[] = {
    "default",   "default",   "pointer",   "not-allowed",  // GLUT_CURSOR_RIGHT_ARROW, LEFT_ARROW, INFO, DESTROY
    "help",      "move",      "cell",      "wait",         // HELP, CYCLE, SPRAY, WAIT
    "text",      "crosshair", "ns-resize", "ew-resize",    // TEXT, CROSSHAIR, UP_DOWN, LEFT_RIGHT
    "n-resize",  "s-resize",  "w-resize",  "e-resize",     // the sides
    "nw-resize", "ne-resize", "se-resize", "sw-resize",    // the corners
};

using WindowsByNumber = std::map<int, NativeWindow*>;

// The page lays windows out itself, so a position is only remembered.
class PageWindow final : public NativeWindow {
 public:
  PageWindow(WindowsByNumber& all, const WindowSystem::Request& request)
      : all_(all),
        number_(pinhole_window_open(request.size.width, request.size.height, request.borderless)),
        position_(request.position.value_or(Point())) {
    all[number_] = this;
    set_title(request.title);
  }
  ~PageWindow() override {
    all_.erase(number_);
    pinhole_window_close(number_);
  }

  Point position() override { return position_; }
  void move(Point position) override { position_ = position; }
  void resize(Size size) override { pinhole_window_resize(number_, size.width, size.height); }
  void set_resizable(bool resizable) override { pinhole_window_set_resizable(number_, resizable); }
  void set_title(const char* title) override { pinhole_window_set_title(number_, title ? title : ""); }
  void raise() override { pinhole_window_raise(number_); }
  void set_full_screen(bool full) override { pinhole_window_set_full_screen(number_, full, false); }
  void warp_pointer(Point point) override { pinhole_window_warp_pointer(number_, point.x, point.y); }

  Size size() override {
    Size size;
    pinhole_window_size(number_, &size);
    return size.fitted();
  }

  void set_presence(Presence presence) override {
    const bool iconic = presence == Presence::kIconic;
    pinhole_window_set_presence(number_, iconic ? "iconic" : presence == Presence::kShown ? "shown" : "hidden");
  }

  void take_screen(const ScreenMode& mode) override {
    resize(mode.size);
    pinhole_window_set_full_screen(number_, true, true);
  }

  Canvas canvas() override try {
    canvas_size_ = size();
    pixels_.resize(size_t{1} * canvas_size_.width * canvas_size_.height);
    return {pixels_.data(), canvas_size_.width, rect_at({}, canvas_size_)};
  } catch (const std::bad_alloc&) {
    out_of_memory("a window's new size");
  }

  void show(const Canvas& /*changed*/) override {
    pinhole_window_show(number_, pixels_.data(), canvas_size_.width, canvas_size_.height);
    pause_if_overdue();
  }

  void await_refresh(platform::Pacer& pacer, int refreshes) override {
    if (refreshes > 0 && platform::vsync_allowed()) pause_for_swap(pacer);
  }

 private:
  WindowsByNumber& all_;
  const int number_;
  Point position_;
  Size canvas_size_;
  std::vector<uint32_t> pixels_;
};

class PageSystem final : public WindowSystem {
 public:
  ScreenMode desktop_mode() override {
    Size size;
    pinhole_page_size(&size);
    return {size, 32, 0};
  }

  // Any mode is scaled to the page. Old games ask for 16 bits, and lose nothing by having more.
  std::optional<ScreenMode> find_mode(const GameModeWish& wish) override {
    GameModeWish any_depth = wish;
    any_depth.bits = {};
    return desktop_mode().bent_to(any_depth);
  }

  Rect monitor_of(NativeWindow& /*window*/) override { return rect_at({}, desktop_mode().size); }
  float dots_per_inch() override { return pinhole_page_dots_per_inch(); }
  int menu_zoom() override { return std::clamp<int>(std::lround(dots_per_inch() / kUsualDotsPerInch), 1, 8); }

  std::unique_ptr<NativeWindow> open_window(const char* /*caller*/, const Request& request) override {
    return std::make_unique<PageWindow>(windows_, request);
  }

  void gather_events() override { pinhole_page_gather_events(); }
  int modifiers() override { return modifiers_; }

  std::optional<Event> next_event() override {
    for (PageEvent event; pinhole_page_next_event(&event);) {
      modifiers_ = event.modifiers;
      if (windows_.contains(event.window)) return translate(event, *windows_[event.window]);
    }
    return std::nullopt;
  }

  void wait(std::optional<int64_t> milliseconds) override { pause_between_passes(milliseconds); }

  void wake() override { pinhole_page_wake(); }

  void set_cursor(int cursor) override {
    if (cursor == GLUT_CURSOR_NONE) return pinhole_page_set_cursor("none");
    pinhole_page_set_cursor(kCssCursors[cursor == GLUT_CURSOR_FULL_CROSSHAIR ? GLUT_CURSOR_CROSSHAIR : cursor]);
  }

  std::optional<JoystickState> read_joystick(int index) override {
    JoystickState read;
    float axes[JoystickState::kMostAxes];
    read.axis_count = pinhole_page_read_gamepad(index, axes, std::size(axes), &read.button_count, &read.buttons);
    for (int i = 0; i < read.axis_count; ++i) {
      read.axes[i] = std::lround(axes[i] * (axes[i] < 0 ? -JoystickState::kLeast : JoystickState::kMost));
    }
    return read.axis_count < 0 ? std::nullopt : std::optional(read);
  }

 private:
  WindowsByNumber windows_;
  int modifiers_ = 0;
};

// As Emscripten's own GLUT does, this one calls its callbacks even if the program never calls glutMainLoop.
[[gnu::constructor]] void follow_emscripten_loop() { before_iteration = run_pass_for_other_loop; }

}  // namespace

bool has_other_loop() { return has_emscripten_loop(); }

void take_over_loop(void (*pass)()) {
  if (capture::is_active()) {
    // A capture never pauses, so Emscripten's loop would not get a turn.
    if (has_emscripten_loop()) abandon_stack();
    return;
  }
  before_iteration = nullptr;
  if (pinhole_page_can_suspend()) return;
  pinhole_page_repeat(pass);
  abandon_stack();
}

std::unique_ptr<WindowSystem> open_display(const char* caller) {
  if (!pinhole_page_open()) fail(caller, "%s", capture::kNoDisplay);
  return std::make_unique<PageSystem>();
}

}  // namespace pinhole::glut
