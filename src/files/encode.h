// Turns a picture into the bytes of a file, by stb_image_write. These functions throw std::bad_alloc.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "files/names.h"
#include "files/picture.h"

namespace pinhole::files {

// As JPEG, BMP or PPM if that is the format, and otherwise as PNG.
std::string encode(const Picture& picture, Format format);

// The compression and the checksum of a PNG, for other uses. The first makes a zlib stream.
std::string deflate(std::span<const uint8_t> bytes, int effort);
uint32_t checksum(std::string_view bytes);

}  // namespace pinhole::files
