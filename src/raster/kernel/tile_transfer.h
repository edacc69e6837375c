// Moves a tile's pixels between the forms that they can have.
#pragma once

#include "raster/kernel/tile_layout.h"

PINHOLE_BEGIN_KERNEL(raster)

// One tile of one buffer.
struct TileView {
  const Buffer* buffer;
  math::Rect area;  // the part of the image that it covers
  void* pixels;     // its own memory, as Tiles::pixels
  TileContent content;

  // The buffer must have tiles.
  static TileView of(const Buffer& buffer, int column, int row) {
    const int index = buffer.tiles->index(column, row);
    return {&buffer, tile_area(column, row) & buffer.image.bounds(), buffer.tiles->pixels(index),
            buffer.tiles->contents[index]};
  }
};

// Has the tile's own memory hold a copy of its content.
void expand(TileView tile);
// Has the buffer's image hold the tile's content.
void store_tile(const TileView& tile);
// Has another image hold the mean of the tile's samples.
void resolve_tile(const TileView& tile, const format::Image& to);

// For Buffer.
void read_tiles(const Buffer& buffer, math::Rect area, int layer, Pixel* to);
void write_tiles(const format::Image& from, const Buffer& buffer);
void detile(const Buffer& buffer, int column, int row);

PINHOLE_END_KERNEL
