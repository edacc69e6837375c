// Reads any kind of PNG file.
#pragma once

#include <optional>
#include <string>

#include "platform/present/picture.h"

namespace pinhole::platform {

// Alpha is dropped, and 16 bits are rounded to 8. If there is no picture, `fault` says why. Throws std::bad_alloc.
std::optional<Picture> read_png(const std::string& path, std::string& fault);

}  // namespace pinhole::platform
