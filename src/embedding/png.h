// Saves a picture.
#pragma once

#include "format/image.h"

namespace pinhole::embedding {

// As 8-bit RGB. Returns 0, or the errno of what went wrong.
int write_png(const format::Image& image, const char* path);

}  // namespace pinhole::embedding
