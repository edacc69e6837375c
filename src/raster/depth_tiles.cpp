#include "raster/depth_tiles.h"

#include "raster/kernels.h"

namespace pinhole::raster {

DepthTiles::DepthTiles(format::Image image)
    : image_(std::move(image)),
      columns_(tiles_across(image_.width)),
      residences_(static_cast<size_t>(columns_) * tiles_across(image_.height), {Residence::Cleared, 0, ~0u}),
      planes_(format::Image::allocate(kTilePixels * image_.layers, static_cast<int>(residences_.size()))) {}

void DepthTiles::settle(math::Rect area) {
  area = area & image_.bounds();
  if (area.empty()) return;
  const TileSpan span = TileSpan::of(area);
  for (int row = span.y0; row <= span.y1; ++row) {
    for (int column = span.x0; column <= span.x1; ++column) {
      Residence& is = residence(column, row);
      if (is.where == Residence::InImage) continue;
      kernels().put_back(is, planes(column, row), image_, image_.layers, tile_area(column, row) & image_.bounds());
      is = {};
    }
  }
}

}  // namespace pinhole::raster
