// PINHOLE_EXPECT: holds a frame to the picture in a PNG file.
#pragma once

#include <string>

#include "platform/present/picture.h"

namespace pinhole::platform {

// Empty if they are the same. Otherwise what is wrong, in words; then the frame is saved beside the file, and so is a
// picture of any pixels that differ. Throws std::bad_alloc.
std::string compare_with_file(Picture& frame, const std::string& path);

}  // namespace pinhole::platform
