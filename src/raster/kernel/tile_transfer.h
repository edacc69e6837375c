// Copies between an image's rows and a tile's blocks.
#pragma once

#include "raster/kernel/tile_layout.h"

PINHOLE_BEGIN_KERNEL(raster)

// `area` is the part of the image that the tile covers.
void fetch_plane(const format::Image& image, int layer, math::Rect area, Pixel* plane);
void put_back_plane(const Pixel* plane, const format::Image& image, int layer, math::Rect area);

// Makes a plane for each of the image's layers hold what the status says, unless they do.
void fill_planes(const TileStatus& is, const format::Image& image, math::Rect area, Pixel* planes);
// Makes the image hold it. The planes may be overwritten on the way.
void put_back(const TileStatus& is, Pixel* planes, const format::Image& image, math::Rect area);

// The mean of `count` colours' samples, which are a plane apart.
void resolve(const Pixel* samples, int count, Pixel* mean);

// For Buffer.
void read_tiles(const Buffer& buffer, math::Rect area, int layer, Pixel* to);
void write_tiles(const format::Image& from, const Buffer& buffer);
void detile(const Buffer& buffer, int column, int row);

PINHOLE_END_KERNEL
