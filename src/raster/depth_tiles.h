// A window's depth and stencil, left from frame to frame in the order that the rasterizer works in. Few programs ever
// look at them, so a tile reaches the image only when someone asks.
#pragma once

#include <vector>

#include "format/image.h"

namespace pinhole::raster {

// Where the truth about one buffer of a tile is.
struct Residence {
  enum { InImage, Cleared, Fetched, Changed } where = InImage;
  format::Pixel clear_value = 0;
  format::Pixel still_clear = 0;  // the bits in which every word equals `clear_value`
};

class DepthTiles {
 public:
  // `image` must be all zeros. Throws std::bad_alloc.
  explicit DepthTiles(format::Image image);

  Residence& residence(int column, int row) { return residences_[row * columns_ + column]; }
  // A plane for each sample.
  format::Pixel* planes(int column, int row) const { return planes_.words(row * columns_ + column); }

  // Lets `area` of the image be read and written, until the next drawing.
  void settle(math::Rect area);
  void settle() { settle(image_.bounds()); }

 private:
  const format::Image image_;
  const int columns_;
  std::vector<Residence> residences_;
  const format::Image planes_;  // a row for each tile
};

}  // namespace pinhole::raster
