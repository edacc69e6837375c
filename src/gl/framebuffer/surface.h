// The buffers of a window, or of a picture in memory.
#pragma once

#include <GL/pinhole.h>

#include <atomic>
#include <mutex>

#include "gl/snapshot/waiting.h"
#include "os/no_cancellation.h"
#include "raster/buffer.h"
#include "render/condition.h"
#include "render/queued_scene.h"

namespace pinhole::gl {

enum Side : uint8_t { kFront, kBack };

// Buffers are made when they are first asked for. Contexts on several threads may share a surface.
class Surface final : render::QueuedScene::Listener {
 public:
  struct Callbacks {
    PinholeCallback show_front = nullptr, check_size = nullptr;
    void* user = nullptr;

    void call(PinholeCallback Callbacks::*which) const {
      if (!(this->*which)) return;
      const NoCancellation no_cancellation;
      (this->*which)(user);
    }
  };

  // The two buffers share an image. Each of the three is missing if the surface has no use for it.
  struct DepthStencil {
    format::Image image;
    raster::Buffer depth, stencil;
  };

  Surface(const PinholeConfig& config, int width, int height);

  // Neither this nor `depth_stencil` has a depth buffer that is hidden.
  PinholeConfig config() const {
    PinholeConfig seen = config_;
    if (depth_is_hidden_) seen.depth = GL_FALSE;
    return seen;
  }
  void set_depth_hidden(bool hidden) {
    if (depth_is_hidden_.exchange(hidden) != hidden) ++version_;
  }
  math::Rect bounds() const;
  int samples() const;
  // Changes whenever a buffer is given other memory.
  uint32_t version() const { return version_.load(std::memory_order_relaxed); }

  // One sample a pixel: what is shown and read.
  format::Image color(Side side);
  // The same, for a scene that is being recorded. Before that is drawn, `copy_back` must be called.
  format::Image color_memory(Side side);
  // Gives the back buffer the picture that the last swap took from it, unless that is done or has been skipped.
  void copy_back();
  void skip_copy_back();
  // The front buffer, for a caller that will not change it.
  format::Image shown();
  // None unless multisampled. Whoever draws here keeps `color` their mean.
  raster::Buffer color_samples(Side side);
  DepthStencil depth_stencil();
  // Two words a pixel, which are four signed 16-bit channels; no image if the surface has none.
  format::Image accumulation();

  // The scenes that will draw into any of its buffers.
  const std::shared_ptr<FenceSet>& writers() const { return writers_; }

  // window_size.h has the rules. `begin_frame` returns whether there was no frame.
  bool frame_has_begun() const { return frame_has_begun_; }
  bool begin_frame() { return !frame_has_begun_.exchange(true); }
  void end_frame() { frame_has_begun_ = false; }

  void resize(int width, int height);
  // No image means the surface's own memory. Unless `may_touch_old`, the memory that is replaced may be gone already.
  void attach(Side side, format::Image image, bool may_touch_old);
  // `by_drawer` if the calling thread's context draws on the surface, and has drawn its scene.
  void swap(bool by_drawer);
  // Whether there have been swaps, and all of them were so.
  bool is_swapped_by_its_drawer() const { return swappers_ == kDrawer; }

  // Starts the frame that has just been swapped to the front, and has `show` called when it is drawn.
  void start_drawing(render::QueuedScene& frame, PinholeCallback show, void* user);
  // Waits for that call to return. The frame's own context should finish the frame first, and so help to draw it.
  void wait_until_drawn() {
    if (is_being_drawn_) drawn_.wait_until([this] { return !is_being_drawn_; });
  }

  // Call before these bytes are overwritten. A colour buffer that lies there moves aside, until `move_back`.
  void move_aside_from(const void* start, size_t bytes);
  void move_back();

  unsigned long clear_count() const { return clear_count_.load(std::memory_order_relaxed); }
  void count_clear() {
    clear_count_.fetch_add(1, std::memory_order_relaxed);
    losses_before_clear_ = lost_drawing_count();
  }
  // Whether any context has lost drawing since the picture began.
  bool may_lack_drawing() const { return losses_before_clear_ != lost_drawing_count(); }

  Callbacks callbacks() const;
  void set_callbacks(Callbacks callbacks);

 private:
  struct Buffers {
    format::Image color[2], accumulation;
    format::Image moved_from[2];  // attached memory, while `color` stands in for it
    raster::Buffer color_samples[2];
    DepthStencil depth_stencil;
    bool back_is_in_front = false;  // since the last swap, the back buffer's picture has not been copied back
  };

  void scene_is_drawn() noexcept override;
  std::unique_lock<std::mutex> lock_pixels();
  const format::Image& own_color(Side side);
  const format::Image& current_color(Side side);
  raster::Buffer tiled_buffer(const format::Image& image, format::Pixel bits = ~0u) const;

  const PinholeConfig config_;
  mutable std::mutex mutex_;
  std::atomic<uint32_t> version_ = 0;
  std::atomic<bool> frame_has_begun_ = false, depth_is_hidden_ = false;
  std::atomic<unsigned long> clear_count_ = 0, losses_before_clear_ = lost_drawing_count();
  static constexpr int kDrawer = 1, kOthers = 2;
  std::atomic<int> swappers_ = 0;
  const std::shared_ptr<FenceSet> writers_ = std::make_shared<FenceSet>();
  int width_, height_;
  Buffers buffers_;
  Callbacks callbacks_;

  std::atomic<bool> is_being_drawn_ = false;
  render::Condition drawn_;
  PinholeCallback show_ = nullptr;
  void* show_user_ = nullptr;
};

}  // namespace pinhole::gl
