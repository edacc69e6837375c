// Shows pictures on a program's wl_surface, through memory that the compositor shares. It has an event queue of its
// own, so the program's events and threads are left alone. Only in a build with PINHOLE_WAYLAND.
#pragma once

#include <array>
#include <chrono>
#include <memory>

#include "platform/present/canvas.h"
#include "platform/present/drawable.h"

struct wl_buffer;
struct wl_callback;
struct wl_display;
struct wl_event_queue;
struct wl_shm;
struct wl_surface;

namespace pinhole::platform {

class WaylandSurface {
 public:
  // Null if there is no libwayland, or the compositor does not answer or shares no memory. `surface` may be null, to
  // learn just that.
  static std::unique_ptr<WaylandSurface> open(wl_display* display, wl_surface* surface, bool translucent);
  ~WaylandSurface();
  WaylandSurface(const WaylandSurface&) = delete;
  WaylandSurface& operator=(const WaylandSurface&) = delete;

  // Pixels for the next picture, all of which must be written. Empty if none can be had: that picture is then left out.
  Canvas next_canvas(Size size);

  // Shows them, with the window's corner moved by so much.
  void commit(int dx = 0, int dy = 0);

  // Until the compositor wants a picture after the last. It never does for a hidden window, so this gives up in time.
  void wait_for_frame();

  bool is_lost() const;

 private:
  // Closes with the picture that it holds.
  struct Buffer {
    ~Buffer();

    wl_buffer* handle = nullptr;
    void* memory = nullptr;
    Size size;
    bool is_being_read = false;
  };

  WaylandSurface(wl_display* display, bool translucent) : display_(display), translucent_(translucent) {}

  std::unique_ptr<Buffer> make_buffer(Size size);

  // Takes the compositor's events until `holds`, or for at most `kPatience`.
  template <class Condition>
  void wait_until(Condition holds);
  static constexpr std::chrono::milliseconds kPatience{100};

  wl_display* display_;
  bool translucent_;
  wl_event_queue* queue_ = nullptr;
  wl_shm* shm_ = nullptr;
  wl_surface* surface_ = nullptr;  // a wrapper, whose new objects go to `queue_`
  wl_callback* frame_ = nullptr;
  std::array<std::unique_ptr<Buffer>, 4> buffers_;
  Buffer* next_ = nullptr;
  bool has_lacked_a_file_ = false;
};

}  // namespace pinhole::platform
