// A connection to an X server. Requests go by XCB, which keeps their errors from the program's error handler.
#pragma once

#include <atomic>
#include <cstdlib>
#include <memory>
#include <mutex>
#include <optional>
#include <set>
#include <vector>

#include "platform/present/drawable.h"
#include "platform/x11/second_connection.h"
#include "platform/x11/xcb_imports.h"

struct _XDisplay;

namespace pinhole::platform::x11 {

struct Free {
  void operator()(void* memory) const { std::free(memory); }
};
template <typename Message>
using Owned = std::unique_ptr<Message, Free>;

struct Geometry {
  xcb_window_t root;
  int depth;
  Size size;
};

struct Visual {
  int depth;
  xcb_visualtype_t type;
};

// Whether $DISPLAY is set. If not, there is no server to try, and no reason to open X's libraries.
bool is_display_named();

int default_screen(_XDisplay* display);

class Connection {
 public:
  // The connection under an Xlib display. Once the display is closed, every request fails. Null unless `can_use_xlib`.
  static std::shared_ptr<Connection> of(_XDisplay* display);

  // A connection of the program's. Null if XCB can't be loaded.
  static std::shared_ptr<Connection> of(xcb_connection_t* xcb);

  // A connection of its own to $DISPLAY, or null. Sets `screen` to the default screen.
  static std::shared_ptr<Connection> open(int& screen);

  Connection(xcb_connection_t* xcb, bool owned);
  ~Connection();
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;

  xcb_connection_t* xcb() const { return xcb_; }

  // Whether the server has gone while the display is still open.
  bool is_broken() const { return !detached_ && xcb_connection_has_error(xcb()); }

  // Waits for a reply, which is null if the request failed.
  template <typename Reply, typename Cookie>
  Owned<Reply> wait(Reply* (*take_reply)(xcb_connection_t*, Cookie, xcb_generic_error_t**), Cookie cookie) const {
    xcb_generic_error_t* error = nullptr;
    Owned<Reply> reply(take_reply(xcb(), cookie, &error));
    std::free(error);
    return reply;
  }

  // These two take the cookies of "checked" requests. The first waits for the server; the second does not.
  bool succeeds(xcb_void_cookie_t cookie) const {
    return !Owned<xcb_generic_error_t>(xcb_request_check(xcb(), cookie));
  }
  void ignore_failure(xcb_void_cookie_t cookie) const { xcb_discard_reply(xcb(), cookie.sequence); }

  // Counts the requests so far, from the program too, and adds one that does nothing.
  unsigned count_requests() const { return xcb_no_operation(xcb()).sequence; }

  // Is opened by the first call. From then on, Xlib sends no request before the frames that are queued have been shown.
  // Null unless this is an Xlib display that `shares_memory`.
  std::shared_ptr<SecondConnection> second();

  bool has(xcb_extension_t& extension) const;

  // A queue for those of an extension's events that carry `id`, apart from the program's. It ends with the display.
  xcb_special_event_t* add_queue(xcb_extension_t& extension, uint32_t id);
  void remove_queue(xcb_special_event_t* queue);

  // Whether the server is on this machine, and takes shared memory as a file descriptor (MIT-SHM 1.2).
  bool shares_memory() const { return shares_memory_; }

  // Null if there is no such screen.
  const xcb_screen_t* screen(int number) const;

  // A screen's TrueColor and DirectColor visuals: the default one first, if it is among them.
  std::vector<Visual> visuals(int screen) const;

  // Nothing if there is no such window or pixmap.
  std::optional<Geometry> geometry(xcb_drawable_t drawable) const;

  // Nothing if `window` is no window.
  std::optional<xcb_visualid_t> visual_of(xcb_window_t window) const;

  // In hertz, of the fastest monitor; 0 if the server has none, like Xvfb.
  double refresh_rate(xcb_window_t root) const;

 private:
  bool can_pass_memory() const;
  void detach();

  std::atomic<xcb_connection_t*> xcb_;
  std::atomic<bool> detached_ = false;
  bool owned_;
  bool shares_memory_;
  std::mutex mutex_;              // guards the rest
  _XDisplay* display_ = nullptr;  // until `second` has tried it
  std::shared_ptr<SecondConnection> second_;
  std::set<xcb_special_event_t*> queues_;
};

}  // namespace pinhole::platform::x11
