// A connection of Pinhole's own, through which a worker thread shows the frame that it has finished. A worker can't use
// the program's connection: the program may hold Xlib's lock while it waits for that worker.
#pragma once

#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>

#include "platform/x11/xcb_imports.h"

namespace pinhole::platform::x11 {

// While the program has grabbed the server, that answers no other connection. So every wait here has a time limit, and
// a connection that has once reached it no longer works.
class SecondConnection {
 public:
  // Null if the server does not let it in.
  static std::shared_ptr<SecondConnection> open(const char* display_name) noexcept;
  ~SecondConnection() { xcb_disconnect(xcb_); }

  xcb_connection_t* xcb() const { return xcb_; }
  bool works() const { return works_; }

  // These wait until the server has dealt with the requests before `fence`, or with all so far. They return `works()`.
  bool wait_for(xcb_get_input_focus_cookie_t fence);
  bool sync() { return wait_for(xcb_get_input_focus(xcb_)); }

  // Call one when a frame has been queued, and the other when it has been put. Either may come first.
  void count_queued_frame() { count_frames(1); }
  void count_put_frame() { count_frames(-1); }
  // Returns when every frame that has been queued is on its window.
  void wait_for_frames();

 private:
  void count_frames(int change);

  xcb_connection_t* xcb_ = nullptr;
  std::atomic<bool> works_ = true;
  std::mutex mutex_;
  std::condition_variable changed_;
  int frames_to_put_ = 0;
  bool has_new_frames_ = false;  // since `wait_for_frames`
};

}  // namespace pinhole::platform::x11
