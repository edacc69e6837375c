// An image that is drawn into. One that no program can point at stays, from frame to frame, in the order that the
// rasterizer works in; it is read and sampled there, and reaches its rows only when something must write to them.
#pragma once

#include <vector>

#include "format/image.h"

namespace pinhole::raster {

constexpr int kTileBits = 6;
constexpr int kTileSize = 1 << kTileBits;
constexpr int kTilePixels = kTileSize * kTileSize;

constexpr int tiles_across(int pixels) { return (pixels + kTileSize - 1) >> kTileBits; }
inline math::Rect tile_area(int column, int row) {
  return math::Rect::from_size(column * kTileSize, row * kTileSize, kTileSize, kTileSize);
}

// The depth of one triangle: at + dx * (x - origin_x) + dy * (y - origin_y), in pixels from a tile's first.
struct DepthPlane {
  float at, dx, dy, origin_x, origin_y;
};

// Where the truth about one tile of a buffer is.
struct TileStatus {
  enum : uint8_t {
    InImage,
    Cleared,  // all of it is `clear_value`
    Sloped,   // its depth is `slope`, and its stencil that of `clear_value`
    InPlanes,
  } where = InImage;
  format::Pixel clear_value = 0;
  format::Pixel still_clear = 0;  // the bits in which every word equals `clear_value`
  DepthPlane slope = {};

  static TileStatus cleared_to(format::Pixel value) { return {Cleared, value, ~0u}; }
};

class Tiles {
 public:
  // Throws std::bad_alloc. A plane takes no memory until it is used.
  explicit Tiles(const format::Image& image, TileStatus is = {})
      : columns(tiles_across(image.width)),
        statuses(static_cast<size_t>(columns) * tiles_across(image.height), is),
        planes_(format::Image::allocate(kTilePixels * image.layers, static_cast<int>(statuses.size()))) {}

  int index(int column, int row) const { return row * columns + column; }
  // One for each sample.
  format::Pixel* planes(int index) const { return planes_.words(index); }

  const int columns;
  std::vector<TileStatus> statuses;

 private:
  const format::Image planes_;  // a row for each tile
};

// Copies see the same pixels.
struct Buffer {
  static constexpr int kMeanOfSamples = -1;  // as a layer

  format::Image image;           // with several samples, a layer for each
  std::shared_ptr<Tiles> tiles;  // without these, the image is always the truth

  // One that starts as zeros. Throws std::bad_alloc.
  static Buffer in_tiles(const format::Image& image) {
    return {image, std::make_shared<Tiles>(image, TileStatus::cleared_to(0))};
  }

  explicit operator bool() const { return static_cast<bool>(image); }

  // Writes rows of area.width() words. Any number of threads may read at once.
  void read(math::Rect area, int layer, format::Pixel* to) const;

  // Gives every sample the pixels of an image of the same size. Only for a buffer with tiles.
  void write(const format::Image& from) const;

  // The image, of which `area` can be read and written until the next drawing.
  const format::Image& detiled(math::Rect area) const;
  const format::Image& detiled() const { return detiled(image.bounds()); }
};

}  // namespace pinhole::raster
