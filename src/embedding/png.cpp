#include "embedding/png.h"

#include <vector>

#include "files/encode.h"
#include "files/whole_file.h"

namespace pinhole::embedding {

int write_png(const format::Image& image, const char* path) {
  files::Picture picture(image.width, image.height);
  const format::Image rgb = {.origin = picture.rgb.data(), .stride = 3 * image.width, .layout = format::Layout::Rgb};
  std::vector<format::Pixel> row(image.width);
  for (int y = 0; y < image.height; ++y) {
    image.read(0, y, 0, image.width, row.data());
    rgb.write(0, image.height - 1 - y, 0, image.width, row.data());
  }
  return files::replace_file(path, files::encode(picture, files::Format::kPng));
}

}  // namespace pinhole::embedding
