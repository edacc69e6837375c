#include "embedding/png.h"

#include <cerrno>
#include <cstdlib>
#include <new>
#include <vector>

#include "os/output.h"

namespace {

// stb does not check that its buffers grow.
void* grow_or_throw(void* memory, size_t size) {
  void* grown = std::realloc(memory, size);
  if (!grown) throw std::bad_alloc();
  return grown;
}

}  // namespace

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#define STBIW_MALLOC std::malloc
#define STBIW_REALLOC grow_or_throw
#define STBIW_FREE std::free
#include <stb_image_write.h>

namespace pinhole::embedding {

int write_png(const format::Image& image, const char* path) {
  const int stride = 3 * image.width;
  std::vector<uint8_t> bytes(size_t{1} * stride * image.height);
  const format::Image rgb = {.origin = bytes.data(), .stride = stride, .layout = format::Layout::Rgb};
  std::vector<format::Pixel> row(image.width);
  for (int y = 0; y < image.height; ++y) {
    image.read(0, y, 0, image.width, row.data());
    rgb.write(0, image.height - 1 - y, 0, image.width, row.data());
  }

  int size = 0;
  const std::unique_ptr<void, void (*)(void*)> png(
      stbi_write_png_to_mem(bytes.data(), stride, image.width, image.height, 3, &size), std::free);
  if (!png) return ENOMEM;
  return os::write_file(path, png.get(), size);
}

}  // namespace pinhole::embedding
