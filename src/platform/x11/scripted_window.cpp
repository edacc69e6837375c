#include "platform/x11/scripted_window.h"

#include "capture/clock/passing.h"
#include "capture/system.h"
#include "capture/variables.h"
#include "os/real_time.h"

// clang-format off
#define PINHOLE_EACH_STEERING_SYMBOL(X)                                                                                \
  X(xcb_clear_area) X(xcb_configure_window) X(xcb_get_keyboard_mapping) X(xcb_get_keyboard_mapping_keysyms)            \
  X(xcb_get_keyboard_mapping_reply) X(xcb_get_property) X(xcb_get_property_reply) X(xcb_get_property_value)            \
  X(xcb_query_pointer) X(xcb_query_pointer_reply) X(xcb_query_tree) X(xcb_query_tree_reply) X(xcb_send_event)          \
  X(xcb_send_request) X(xcb_set_input_focus)
// clang-format on

namespace pinhole::platform::x11 {
namespace {

using capture::Input;

PINHOLE_IMPORT(load_xcb_steering, "libxcb.so.1", PINHOLE_EACH_STEERING_SYMBOL)

// A connection apart from the program's, which may be in the middle of a wait when input is due.
class Steering {
 public:
  static Steering& only() {
    static auto& steering = *new Steering;  // exit handlers may still use X
    return steering;
  }

  void round_trip() const { server.wait(xcb_get_input_focus_reply, xcb_get_input_focus(server.xcb())); }

  // XTEST's FakeInput. `type` is a core event's, and `detail` its key or button, or 1 for a motion that is relative.
  void fake(uint8_t type, uint8_t detail, int x = 0, int y = 0) const {
    constexpr int kFakeInput = 2;
    struct {
      uint8_t header[4], type, detail, unused[18];
      int16_t x, y;
      uint8_t more_unused[8];
    } request = {.type = type, .detail = detail, .x = static_cast<int16_t>(x), .y = static_cast<int16_t>(y)};
    send_to_xtest(kFakeInput, &request, sizeof request);
  }

  xcb_keycode_t code_of(xcb_keysym_t keysym) const {
    const xcb_setup_t* const setup = xcb_get_setup(server.xcb());
    if (!setup) return 0;
    const int count = setup->max_keycode - setup->min_keycode + 1;
    const auto map =
        server.wait(xcb_get_keyboard_mapping_reply, xcb_get_keyboard_mapping(server.xcb(), setup->min_keycode, count));
    for (int place = 0; map && place < count; ++place) {
      if (xcb_get_keyboard_mapping_keysyms(map.get())[place * map->keysyms_per_keycode] == keysym)
        return setup->min_keycode + place;
    }
    return 0;
  }

  const Connection server = {xcb_connect(Setting::named(capture::kDisplayVariable).text(), nullptr), true};

 private:
  // With GrabControl, this connection works even while the program has grabbed the server.
  Steering() {
    constexpr int kGrabControl = 3;
    uint8_t request[8] = {0, 0, 0, 0, true};
    send_to_xtest(kGrabControl, request, sizeof request);
  }

  // These two requests are all that is wanted of libxcb-xtest. XCB fills in the header, and needs two parts of its own.
  void send_to_xtest(uint8_t opcode, void* request, size_t size) const {
    static xcb_extension_t xtest = {"XTEST", 0};
    iovec parts[3] = {{}, {}, {request, size}};
    const xcb_protocol_request_t protocol = {1, &xtest, opcode, true};
    xcb_send_request(server.xcb(), 0, parts + 2, &protocol);
  }
};

class ScriptedXWindow final : public capture::Window {
 public:
  explicit ScriptedXWindow(xcb_window_t window) : window_(window) {}

  std::string title() override {
    constexpr int kMostWords = 256;
    const auto name = server_.wait(xcb_get_property_reply, xcb_get_property(xcb_, false, top_level(), XCB_ATOM_WM_NAME,
                                                                            XCB_ATOM_ANY, 0, kMostWords));
    return name ? std::string(static_cast<const char*>(xcb_get_property_value(name.get())), name->value_len) : "";
  }

  bool is_shown() override {
    const auto attributes = server_.wait(xcb_get_window_attributes_reply, xcb_get_window_attributes(xcb_, window_));
    return attributes && attributes->map_state == XCB_MAP_STATE_VIEWABLE;
  }

  void send(const Input& input) override {
    using enum Input::Kind;
    switch (input.kind) {
      case kKeyDown: await_new_timestamp(), steering_.fake(XCB_KEY_PRESS, steering_.code_of(input.key.keysym)); break;
      case kKeyRepeat: await_new_timestamp(), repeat(steering_.code_of(input.key.keysym)); break;
      case kKeyUp: steering_.fake(XCB_KEY_RELEASE, steering_.code_of(input.key.keysym)); break;
      case kButtonDown: steering_.fake(XCB_BUTTON_PRESS, input.button); break;
      case kButtonUp: steering_.fake(XCB_BUTTON_RELEASE, input.button); break;
      case kMove: move_pointer(input.x, input.y); break;
      case kResize: resize({input.x, input.y}); break;
      case kFocus: take_focus(); break;
      case kExpose: xcb_clear_area(xcb_, true, window_, 0, 0, 0, 0); break;
    }
    // The server answers the first before it has sent the program its events.
    steering_.round_trip();
    steering_.round_trip();
  }

 private:
  // The server's timestamps are real, and GLFW drops a press that has the same one as the last.
  static void await_new_timestamp() { capture::sleep_in_real_time(2'000'000); }

  // A toolkit may give OpenGL a subwindow.
  xcb_window_t top_level() const {
    for (xcb_window_t window = window_;;) {
      const auto tree = server_.wait(xcb_query_tree_reply, xcb_query_tree(xcb_, window));
      if (!tree || tree->parent == tree->root) return window;
      window = tree->parent;
    }
  }

  Owned<xcb_query_pointer_reply_t> pointer_in(xcb_window_t window) const {
    return server_.wait(xcb_query_pointer_reply, xcb_query_pointer(xcb_, window));
  }

  // A game that reads raw motion expects a mouse's, which is relative.
  void move_pointer(int x, int y) const {
    if (const auto pointer = pointer_in(window_))
      steering_.fake(XCB_MOTION_NOTIFY, 1, x - pointer->win_x, y - pointer->win_y);
  }

  // The server would repeat by the real clock, so that is off, and XTEST can't press a key that is down.
  void repeat(xcb_keycode_t code) const {
    const xcb_window_t top = top_level();
    const auto pointer = pointer_in(top);
    if (!pointer) return;
    const auto time = static_cast<xcb_timestamp_t>(os::real_time() / std::chrono::milliseconds(1));
    const xcb_key_press_event_t event = {XCB_KEY_PRESS,
                                         code,
                                         0,
                                         time,
                                         pointer->root,
                                         top,
                                         XCB_NONE,
                                         pointer->root_x,
                                         pointer->root_y,
                                         pointer->win_x,
                                         pointer->win_y,
                                         pointer->mask,
                                         true};
    xcb_send_event(xcb_, false, top, XCB_EVENT_MASK_KEY_PRESS, reinterpret_cast<const char*>(&event));
  }

  // With no window manager, the top-level window changes at once. Its toolkit passes the change on to a subwindow.
  void resize(Size size) const {
    const xcb_window_t top = top_level();
    const auto own = server_.geometry(window_), whole = server_.geometry(top);
    if (!own || !whole) return;
    const int sides[] = {size.width + whole->size.width - own->size.width,
                         size.height + whole->size.height - own->size.height};
    xcb_configure_window(xcb_, top, XCB_CONFIG_WINDOW_WIDTH | XCB_CONFIG_WINDOW_HEIGHT, sides);
  }

  // Buttons go to the window under the pointer, so that is brought inside.
  void take_focus() const {
    const uint32_t above = XCB_STACK_MODE_ABOVE;
    xcb_configure_window(xcb_, top_level(), XCB_CONFIG_WINDOW_STACK_MODE, &above);
    xcb_set_input_focus(xcb_, XCB_INPUT_FOCUS_POINTER_ROOT, top_level(), XCB_CURRENT_TIME);
    const auto pointer = pointer_in(window_);
    const auto geometry = server_.geometry(window_);
    if (!pointer || !geometry) return;
    const auto [width, height] = geometry->size;
    if (pointer->win_x < 0 || pointer->win_x >= width || pointer->win_y < 0 || pointer->win_y >= height)
      move_pointer(0, 0);
  }

  const Steering& steering_ = Steering::only();
  const Connection& server_ = steering_.server;
  xcb_connection_t* xcb_ = server_.xcb();
  xcb_window_t window_;
};

}  // namespace

std::shared_ptr<capture::Window> make_scripted_window(const Connection& programs_connection, xcb_window_t window) {
  if (!capture::system::is_private_display(xcb_get_file_descriptor(programs_connection.xcb())) || !load_xcb_steering())
    return nullptr;
  const capture::RealTime real_time;
  auto scripted = std::make_shared<ScriptedXWindow>(window);
  capture::system::set_display_round_trip([] { Steering::only().round_trip(); });
  return scripted;
}

}  // namespace pinhole::platform::x11
