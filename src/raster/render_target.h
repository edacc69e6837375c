// The buffers that a frame is drawn into.
#pragma once

#include <array>

#include "base/limits.h"
#include "raster/buffer.h"
#include "raster/shortcuts.h"

namespace pinhole::raster {

constexpr int kMaxColorTargets = 2;  // front and back

// Any buffer may be missing.
struct Target {
  int width = 0, height = 0;  // no image is smaller
  int samples = 1;            // 1 or kMultisamples
  int color_count = 0;
  Buffer color[kMaxColorTargets];
  format::Image resolved[kMaxColorTargets];  // receives the mean of the samples of `color`
  Buffer depth, stencil;
  Shortcuts shortcuts = 0;  // those that are enabled

  std::array<const Buffer*, 4> buffers() const { return {&color[0], &color[1], &depth, &stencil}; }
  // A surface's buffers share one set, which is visited once.
  void for_each_writers(auto visit) const {
    for (const FenceSet* last = nullptr; const Buffer* buffer : buffers()) {
      if (buffer->writers && buffer->writers.get() != last) visit(*buffer->writers), last = buffer->writers.get();
    }
  }
  math::Rect bounds() const { return {0, 0, width, height}; }
};

}  // namespace pinhole::raster
