// The buffers of a window, or of a picture in memory.
#pragma once

#include <GL/pinhole.h>

#include <atomic>
#include <mutex>
#include <vector>

#include "os/no_cancellation.h"
#include "raster/buffer.h"

namespace pinhole::gl {

enum Side : uint8_t { kFront, kBack };

// Buffers are made when they are first asked for. Contexts on several threads may share a surface.
class Surface {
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

  const PinholeConfig& config() const { return config_; }
  math::Rect bounds() const;
  int samples() const;
  // Changes whenever a buffer is given other memory.
  uint32_t version() const { return version_.load(std::memory_order_relaxed); }

  // One sample a pixel: what is shown and read. If `overwritten`, the caller is about to fill all of it.
  format::Image color(Side side, bool overwritten = false);
  // The front buffer, for a caller that will not change it.
  format::Image shown();
  // None unless multisampled. Whoever draws here keeps `color` their mean.
  raster::Buffer color_samples(Side side);
  DepthStencil depth_stencil();
  // Two words a pixel, which are four signed 16-bit channels; no image if the surface has none.
  format::Image accumulation();

  void resize(int width, int height);
  void attach(Side side, format::Image image);
  void swap();

  // As `attach`, but the memory that is replaced must never be touched again. No image means the surface's own.
  void replace(Side side, format::Image image);
  bool has_withdrawn_memory() const;
  // The image itself, unless it has been replaced so. Then its successor, or if the size has changed, a spare one.
  format::Image stand_in_for(const format::Image& image);

  // Call before these bytes are overwritten. A colour buffer that lies there moves aside, until `move_back`.
  void move_aside_from(const void* start, size_t bytes);
  void move_back();

  unsigned long clear_count() const { return clear_count_.load(std::memory_order_relaxed); }
  void count_clear() { clear_count_.fetch_add(1, std::memory_order_relaxed); }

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

  const format::Image& own_color(Side side);
  const format::Image& current_color(Side side);
  void exchange_color(Side side, format::Image& image);

  const PinholeConfig config_;
  mutable std::mutex mutex_;
  std::atomic<uint32_t> version_ = 0;
  std::atomic<unsigned long> clear_count_ = 0;
  int width_, height_;
  Buffers buffers_;
  Callbacks callbacks_;
  std::vector<std::pair<std::weak_ptr<void>, Side>> withdrawn_;  // by the images' owners
};

}  // namespace pinhole::gl
