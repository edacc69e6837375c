// An X window or pixmap that OpenGL draws on.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <set>

#include "platform/pixels.h"
#include "platform/present/drawable.h"
#include "platform/present/pacer.h"
#include "platform/x11/server_image.h"
#include "platform/x11/size_watch.h"

namespace pinhole::platform::x11 {

class NativeDrawable final : public Drawable {
 public:
  // Null if `id` is no drawable of this kind, or has a colour map in place of colours. Throws std::bad_alloc.
  static std::shared_ptr<NativeDrawable> create(const std::shared_ptr<Connection>& connection, Kind kind,
                                                xcb_drawable_t id, int config_id, const PinholeConfig& buffers);
  ~NativeDrawable() override;

  xcb_drawable_t id() const { return id_; }

  void swap() override;
  std::optional<Size> native_size() override;
  void wait_for_native() override;
  void wait_until_shown() override;
  bool is_lost() override;

  // Called after showing a picture, with no lock of its own held, if the server has gone.
  std::function<void()> on_server_lost;

  // Puts any picture on the native drawable, and waits for the server.
  void show_now(const Pixels& picture);

 private:
  NativeDrawable(std::shared_ptr<Connection> connection, Kind kind, xcb_drawable_t id, const PixelLayout& layout,
                 int config_id, const PinholeConfig& buffers);

  // What a thread and the connection have done so far.
  struct Activity {
    long sleeps;
    unsigned requests;
  };

  Activity activity() const;
  bool queue_frame();
  void show_queued_frame();
  void wait_until_read(const void* except = nullptr);
  bool fetch_size();
  void fetch_picture();
  void resize(Size size);
  void attach(GLenum buffer, const Image& image);
  Image* show(const Pixels& picture);
  void show_front();
  bool pace();
  void check_size();
  void check_server();

  std::shared_ptr<Connection> connection_;
  xcb_drawable_t id_;
  xcb_gcontext_t gc_;
  PixelLayout layout_;
  double refresh_rate_ = 0;
  std::shared_ptr<capture::Window> scripted_;  // under a script

  std::recursive_mutex mutex_;  // contexts on several threads may draw on one window
  std::optional<SizeWatch> size_watch_;
  std::array<std::unique_ptr<Image>, 2> color_buffers_;  // the surface's own memory, if the layout is BGRA
  std::unique_ptr<Image> converted_;                     // for any other layout or picture
  std::set<std::array<GLint, 4>> usual_viewports_;       // since the size last changed
  Pacer pacer_;

  bool can_queue_ = true;
  std::optional<Activity> after_last_swap_;   // none if the next frame is sure not to be queued
  std::shared_ptr<SecondConnection> second_;  // only while the last frame that was shown is one that was queued
  PinholeImage queued_ = {};                  // that frame's picture
};

}  // namespace pinhole::platform::x11
