// Resizes an image in a program's memory, from any type of pixel to any other.
#pragma once

#include "format/client_image.h"

namespace pinhole::glu {

// Shrinking always takes the mean of the area that a new pixel covers. Enlarging does too, or it interpolates between
// neighbours, those at opposite edges included.
enum class Enlarging { kByArea, kLinearly };

// The two are placed, apart, not empty, and hold colours, depths or indices alike. May throw std::bad_alloc.
void resample(const format::ClientImage& from, const format::ClientImage& to, Enlarging enlarging);

}  // namespace pinhole::glu
