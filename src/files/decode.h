// Turns the bytes of a file into a picture, by stb_image.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "files/names.h"
#include "files/picture.h"

namespace pinhole::files {

// Reads any kind of PNG, JPEG, BMP or PPM. Alpha is dropped, and 16 bits are rounded to 8. If there is no picture,
// `fault` says why. Throws std::bad_alloc.
std::optional<Picture> decode(std::string_view bytes, std::string& fault);

}  // namespace pinhole::files
