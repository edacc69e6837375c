// Asks an X server about its screens, drawables and extensions.
#include "platform/x11/connection.h"

#include <sys/socket.h>

#include <algorithm>
#include <map>
#include <mutex>
#include <span>
#include <utility>

#include "platform/x11/xlib_hooks.h"

namespace pinhole::platform::x11 {
namespace {

struct OpenDisplays {
  std::mutex mutex;
  std::map<Display*, std::shared_ptr<Connection>> connections;
};

OpenDisplays& open_displays() {
  static auto& displays = *new OpenDisplays;  // exit handlers may still close a display
  return displays;
}

// For a name that it can't parse, XCB gives a connection on which every call does nothing.
xcb_connection_t* dead_connection() { return xcb_connect("closed", nullptr); }

}  // namespace

bool is_display_named() {
  const char* name = std::getenv("DISPLAY");
  return name && *name;
}

int default_screen(Display* display) { return DefaultScreen(display); }

std::shared_ptr<Connection> Connection::of(Display* display) {
  if (!can_use_xlib()) return nullptr;
  std::unique_lock lock(open_displays().mutex);
  auto& connections = open_displays().connections;
  if (const auto known = connections.find(display); known != connections.end()) return known->second;
  xcb_connection_t* xcb = is_imaginary(display) ? dead_connection() : XGetXCBConnection(display);
  auto connection = connections[display] = std::make_shared<Connection>(xcb, false);
  if (connection->shares_memory()) connection->display_ = display;
  lock.unlock();
  on_close(display, [](Display* closing, XExtCodes*) {
    const std::lock_guard lock(open_displays().mutex);
    if (const auto entry = open_displays().connections.extract(closing)) entry.mapped()->detach();
    return 0;
  });
  return connection;
}

std::shared_ptr<Connection> Connection::of(xcb_connection_t* xcb) {
  return load_xcb() ? std::make_shared<Connection>(xcb, false) : nullptr;
}

std::shared_ptr<Connection> Connection::open(int& screen) {
  if (!is_display_named() || !load_xcb()) return nullptr;
  auto connection = std::make_shared<Connection>(xcb_connect(nullptr, &screen), true);
  return xcb_connection_has_error(connection->xcb()) ? nullptr : connection;
}

std::shared_ptr<SecondConnection> Connection::second() try {
  std::unique_lock lock(mutex_);
  Display* const display = std::exchange(display_, nullptr);
  if (!display) return second_;
  lock.unlock();  // before Xlib's lock is taken, which another thread may hold while it waits for this one
  auto opened = SecondConnection::open(DisplayString(display));
  if (opened) before_sending(display, [opened] { opened->wait_for_frames(); });
  lock.lock();
  return second_ = std::move(opened);
} catch (const std::bad_alloc&) {
  return nullptr;
}

Connection::Connection(xcb_connection_t* xcb, bool owned)
    : xcb_(xcb), owned_(owned), shares_memory_(can_pass_memory()) {}

Connection::~Connection() {
  if (owned_) xcb_disconnect(xcb());
}

void Connection::detach() {
  const std::lock_guard lock(mutex_);
  detached_ = true;
  display_ = nullptr, second_ = nullptr;
  xcb_connection_t* closing = xcb_.exchange(dead_connection());
  for (xcb_special_event_t* queue : queues_) xcb_unregister_for_special_event(closing, queue);
  queues_.clear();
}

xcb_special_event_t* Connection::add_queue(xcb_extension_t& extension, uint32_t id) {
  const std::lock_guard lock(mutex_);
  return *queues_.insert(xcb_register_for_special_xge(xcb(), &extension, id, nullptr)).first;
}

void Connection::remove_queue(xcb_special_event_t* queue) {
  const std::lock_guard lock(mutex_);
  if (queues_.erase(queue)) xcb_unregister_for_special_event(xcb(), queue);
}

bool Connection::has(xcb_extension_t& extension) const {
  const xcb_query_extension_reply_t* reply = xcb_get_extension_data(xcb(), &extension);
  return reply && reply->present;
}

bool Connection::can_pass_memory() const {
  sockaddr_storage address = {};
  socklen_t length = sizeof address;
  if (getsockname(xcb_get_file_descriptor(xcb()), reinterpret_cast<sockaddr*>(&address), &length) != 0) return false;
  if (address.ss_family != AF_UNIX || !load_xcb_shm() || !has(*xcb_shm_id)) return false;
  const auto version = wait(xcb_shm_query_version_reply, xcb_shm_query_version(xcb()));
  return version && std::pair<int, int>(version->major_version, version->minor_version) >= std::pair(1, 2);
}

const xcb_screen_t* Connection::screen(int number) const {
  if (xcb_connection_has_error(xcb())) return nullptr;
  for (auto screens = xcb_setup_roots_iterator(xcb_get_setup(xcb())); screens.rem; xcb_screen_next(&screens)) {
    if (number-- == 0) return screens.data;
  }
  return nullptr;
}

std::vector<Visual> Connection::visuals(int screen_number) const {
  std::vector<Visual> found;
  const xcb_screen_t* root = screen(screen_number);
  if (!root) return found;
  for (auto depths = xcb_screen_allowed_depths_iterator(root); depths.rem; xcb_depth_next(&depths)) {
    for (const xcb_visualtype_t& type : std::span(xcb_depth_visuals(depths.data), depths.data->visuals_len)) {
      if (type._class != XCB_VISUAL_CLASS_TRUE_COLOR && type._class != XCB_VISUAL_CLASS_DIRECT_COLOR) continue;
      found.insert(type.visual_id == root->root_visual ? found.begin() : found.end(), {depths.data->depth, type});
    }
  }
  return found;
}

std::optional<Geometry> Connection::geometry(xcb_drawable_t drawable) const {
  const auto reply = wait(xcb_get_geometry_reply, xcb_get_geometry(xcb(), drawable));
  return reply ? std::optional(Geometry{reply->root, reply->depth, {reply->width, reply->height}}) : std::nullopt;
}

std::optional<xcb_visualid_t> Connection::visual_of(xcb_window_t window) const {
  const auto reply = wait(xcb_get_window_attributes_reply, xcb_get_window_attributes(xcb(), window));
  return reply ? std::optional(reply->visual) : std::nullopt;
}

double Connection::refresh_rate(xcb_window_t root) const {
  if (!load_xcb_randr() || !has(*xcb_randr_id)) return 0;
  const auto resources =
      wait(xcb_randr_get_screen_resources_current_reply, xcb_randr_get_screen_resources_current(xcb(), root));
  if (!resources) return 0;
  const std::span crtcs(xcb_randr_get_screen_resources_current_crtcs(resources.get()), resources->num_crtcs);
  const std::span modes(xcb_randr_get_screen_resources_current_modes(resources.get()), resources->num_modes);
  double fastest = 0;
  for (const xcb_randr_crtc_t crtc : crtcs) {
    const auto info =
        wait(xcb_randr_get_crtc_info_reply, xcb_randr_get_crtc_info(xcb(), crtc, resources->config_timestamp));
    for (const xcb_randr_mode_info_t& mode : modes) {
      const double dots = 1.0 * mode.htotal * mode.vtotal;
      if (info && mode.id == info->mode && dots > 0) fastest = std::max(fastest, mode.dot_clock / dots);
    }
  }
  return fastest;
}

}  // namespace pinhole::platform::x11
