#include "files/encode.h"

#include <cstdlib>
#include <memory>
#include <new>

namespace {

// stb does not check that its buffers grow.
void* reallocate_or_throw(void* memory, size_t size) {
  if (void* grown = std::realloc(memory, size)) return grown;
  throw std::bad_alloc();
}

}  // namespace

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#define STBIW_MALLOC std::malloc
#define STBIW_REALLOC reallocate_or_throw
#define STBIW_FREE std::free
#include <stb_image_write.h>

namespace pinhole::files {
namespace {

std::string take_from_stb(unsigned char* bytes, int size) {
  const std::unique_ptr<void, void (*)(void*)> owner(bytes, std::free);
  if (!bytes) throw std::bad_alloc();
  return {bytes, bytes + size};
}

}  // namespace

std::string encode(const Picture& picture, Format format) {
  constexpr int kJpegQuality = 95;  // above 90, colour keeps its full resolution
  const auto& [width, height, rgb] = picture;
  const auto append = [](void* to, void* bytes, int size) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(bytes), size);
  };
  std::string file;
  if (format == Format::kJpeg) {
    stbi_write_jpg_to_func(append, &file, width, height, 3, rgb.data(), kJpegQuality);
  } else if (format == Format::kBmp) {
    stbi_write_bmp_to_func(append, &file, width, height, 3, rgb.data());
  } else if (format == Format::kPpm) {
    file.append("P6\n").append(std::to_string(width) + " ").append(std::to_string(height) + "\n255\n");
    file.append(rgb.begin(), rgb.end());
  } else {
    int size = 0;
    unsigned char* const png = stbi_write_png_to_mem(rgb.data(), 3 * width, width, height, 3, &size);
    file = take_from_stb(png, size);
  }
  return file;
}

std::string deflate(std::span<const uint8_t> bytes, int effort) {
  int size = 0;
  unsigned char* const stream =
      stbi_zlib_compress(const_cast<uint8_t*>(bytes.data()), static_cast<int>(bytes.size()), &size, effort);
  return take_from_stb(stream, size);
}

uint32_t checksum(std::string_view bytes) {
  return stbiw__crc32(reinterpret_cast<unsigned char*>(const_cast<char*>(bytes.data())),
                      static_cast<int>(bytes.size()));
}

}  // namespace pinhole::files
