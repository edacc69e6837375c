#include "raster/buffer.h"

#include "raster/kernels.h"
#include "rows/kernels.h"

namespace pinhole::raster {

Tiles::Tiles(const format::Image& image, format::Pixel bits, TileContent content)
    : columns(tiles_across(image.width)),
      contents(static_cast<size_t>(columns) * tiles_across(image.height), content),
      memory_(format::Image::allocate(kTilePixels * image.layers / (bits == format::kStencilBits ? 4 : 1),
                                      static_cast<int>(contents.size()))) {}

void Buffer::read(math::Rect area, int layer, format::Pixel* to) const {
  if (tiles) return kernels().read_tiles(*this, area, layer, to);
  PINHOLE_ASSERT(layer != kMeanOfSamples);
  for (int y = area.y0; y < area.y1; ++y, to += area.width())
    rows::kernels().read(image, area.x0, y, layer, area.width(), to);
}

void Buffer::write(const format::Image& from) const { kernels().write_tiles(from, *this); }

const format::Image& Buffer::detiled(math::Rect area) const {
  area = area & image.bounds();
  if (!tiles || area.empty()) return image;
  const TileSpan span = TileSpan::of(area);
  for (int row = span.y0; row <= span.y1; ++row) {
    for (int column = span.x0; column <= span.x1; ++column) kernels().detile(*this, column, row);
  }
  return image;
}

}  // namespace pinhole::raster
