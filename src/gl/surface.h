// The buffers of a window, or of a picture in memory.
#pragma once

#include <GL/pinhole.h>

#include <atomic>
#include <mutex>

#include "raster/depth_tiles.h"

namespace pinhole::gl {

enum Side : uint8_t { kFront, kBack };

// Buffers are made when they are first asked for. Contexts on several threads may share a surface.
class Surface {
 public:
  struct Callbacks {
    PinholeCallback show_front = nullptr, check_size = nullptr;
    void* user = nullptr;
  };

  struct DepthStencil {
    format::Image image;  // a layer for each sample; none if the surface has neither depth nor stencil
    std::shared_ptr<raster::DepthTiles> tiles;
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
  // A layer for each sample; no image unless multisampled. Whoever draws here keeps `color` their mean.
  format::Image color_samples(Side side);
  DepthStencil depth_stencil();
  // For a caller that may look at any time. From now on, drawing goes straight to the image.
  format::Image lend_depth_stencil();
  // Two words a pixel, which are four signed 16-bit channels; no image if the surface has none.
  format::Image accumulation();

  void resize(int width, int height);
  void attach(Side side, format::Image image);
  void swap();

  Callbacks callbacks() const;
  void set_callbacks(Callbacks callbacks);

 private:
  struct Buffers {
    format::Image color[2], color_samples[2], accumulation;
    DepthStencil depth_stencil;
    bool back_is_in_front = false;  // since the last swap, the back buffer's picture has not been copied back
  };

  const format::Image& own_color(Side side);
  const format::Image& current_color(Side side);
  DepthStencil& own_depth_stencil();

  const PinholeConfig config_;
  mutable std::mutex mutex_;
  std::atomic<uint32_t> version_ = 0;
  int width_, height_;
  Buffers buffers_;
  Callbacks callbacks_;
};

}  // namespace pinhole::gl
