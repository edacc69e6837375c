// A colour, depth or stencil buffer. If no program has a pointer to it, it can stay in tiles from frame to frame. It is
// then read and sampled there, and is detiled into its linear image only when something must write to that image.
#pragma once

#include <atomic>
#include <mutex>
#include <variant>
#include <vector>

#include "base/fence.h"
#include "format/depth_format.h"

namespace pinhole::raster {

constexpr int kTileBits = 6;
constexpr int kTileSize = 1 << kTileBits;
constexpr int kTilePixels = kTileSize * kTileSize;

constexpr int tiles_across(int pixels) { return (pixels + kTileSize - 1) >> kTileBits; }
inline math::Rect tile_area(int column, int row) {
  return math::Rect{0, 0, kTileSize, kTileSize}.moved(column * kTileSize, row * kTileSize);
}

using format::DepthFormat;

// A tile's content is exactly one of these four.
struct InImage {};  // its pixels are in the buffer's linear image
struct InTile {};   // its pixels are in the tile's own memory
struct Solid {
  format::Pixel word;  // of every sample, as the image would hold it
};
// The stored depth is at + dx * (x - origin_x) + dy * (y - origin_y), in pixels from the tile's first.
struct DepthPlane {
  float at, dx, dy, origin_x, origin_y;
};
using TileContent = std::variant<InImage, InTile, Solid, DepthPlane>;

class BinnedDepth;

class Tiles {
 public:
  // Throws std::bad_alloc. A tile's memory is not touched until it is used.
  Tiles(const format::Image& image, format::Pixel bits, TileContent content);

  int index(int column, int row) const { return row * columns + column; }
  // One sample after another. A stencil value is a byte, and a colour or a depth is a word.
  void* pixels(int index) const { return memory_.words(index); }
  size_t byte_count() const { return memory_.layer_stride; }

  // While there is such a pass, the contents of the tiles that it has not drawn are out of date.
  std::shared_ptr<BinnedDepth> binned() const {
    const std::lock_guard lock(mutex_);
    return binned_;
  }
  std::shared_ptr<BinnedDepth> exchange_binned(std::shared_ptr<BinnedDepth> pass) {
    const std::lock_guard lock(mutex_);
    return binned_.swap(pass), pass;
  }

  const int columns;
  std::vector<TileContent> contents;
  std::atomic<bool> image_is_lent = false;  // a program has a pointer to the image, so drawing must go there

 private:
  const format::Image memory_;  // a row for each tile
  mutable std::mutex mutex_;
  std::shared_ptr<BinnedDepth> binned_;
};

// Copies see the same pixels. A depth buffer and a stencil buffer may share an image, but never their tiles.
struct Buffer {
  static constexpr int kMeanOfSamples = -1;  // as a layer

  format::Image image;                // with several samples, a layer for each
  std::shared_ptr<Tiles> tiles;       // without these, all the pixels are in the image
  format::Pixel bits = ~0u;           // the part of each of the image's words that belongs to this buffer
  std::shared_ptr<FenceSet> writers;  // the scenes that must be drawn before the pixels are up to date

  explicit operator bool() const { return static_cast<bool>(image); }
  DepthFormat depth_format() const { return {bits}; }

  // Gives rows of area.width() words, of which only `bits` count. Any number of threads may read at once.
  void read(math::Rect area, int layer, format::Pixel* to) const;

  // Gives every sample the colours of an image of the same size. The buffer must have tiles.
  void write(const format::Image& from) const;

  // The image, of which `area` can be read and written until the next drawing.
  const format::Image& detiled(math::Rect area) const;
  const format::Image& detiled() const { return detiled(image.bounds()); }
};

}  // namespace pinhole::raster
