// Copies between an image's rows and a tile's blocks.
#pragma once

#include "raster/kernel/tile.h"

PINHOLE_BEGIN_KERNEL(raster)

// `area` is the part of the image that the tile covers.
void fetch_plane(const format::Image& image, int layer, math::Rect area, Pixel* plane);
void put_back_plane(const Pixel* plane, const format::Image& image, int layer, math::Rect area);

void put_back(Residence is, const Pixel* planes, const format::Image& image, int layers, math::Rect area);

PINHOLE_END_KERNEL
