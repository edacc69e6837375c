#include "platform/present/png_reader.h"

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>
#include <memory>
#include <string_view>

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_SIMD
#define STBI_NO_THREAD_LOCALS
#define STBI_MAX_DIMENSIONS PINHOLE_MAX_SIZE
#include <stb_image.h>

namespace pinhole::platform {
namespace {

constexpr std::string_view kPngSignature = "\x89PNG\r\n\x1a\n";

// 0, or an errno. Stops early at what is plainly no PNG, which may be endless.
int read_whole_file(const std::string& path, std::string& bytes) {
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"), close);
  if (!file) return errno;
  char piece[4096];
  while (const size_t count = std::fread(piece, 1, sizeof piece, file.get())) {
    if (bytes.size() > INT_MAX - count) return EFBIG;
    if (!bytes.append(piece, count).starts_with(kPngSignature)) break;
  }
  return std::ferror(file.get()) ? errno : 0;
}

// Null if it begins and ends as a PNG does.
const char* fault_in_outline(std::string_view bytes) {
  if (bytes.empty()) return "the file is empty";
  if (bytes.starts_with("\xff\xd8")) return "the file is a JPEG, not a PNG";
  if (bytes.starts_with("version https://git-lfs")) return "the file is a Git LFS pointer, not the PNG itself";
  if (!bytes.starts_with(kPngSignature.substr(0, 4))) return "the file is not a PNG";
  if (!bytes.starts_with(kPngSignature)) return "the PNG is damaged: was it copied as text?";
  return bytes.rfind("IEND") == std::string_view::npos ? "the PNG is cut short" : nullptr;
}

}  // namespace

std::optional<Picture> read_png(const std::string& path, std::string& fault) {
  std::string bytes;
  const int error = read_whole_file(path, bytes);
  if (const char* why = error ? std::strerror(error) : fault_in_outline(bytes)) return fault = why, std::nullopt;

  int width = 0, height = 0, channels = 0;
  const std::unique_ptr<uint16_t, void (*)(void*)> samples(
      stbi_load_16_from_memory(reinterpret_cast<const uint8_t*>(bytes.data()), static_cast<int>(bytes.size()), &width,
                               &height, &channels, 3),
      stbi_image_free);
  if (!samples) {
    const char* const why = stbi_failure_reason();
    return fault = std::string("the PNG can't be decoded: ") + (why && *why ? why : "it is damaged"), std::nullopt;
  }
  Picture picture(width, height);
  std::transform(samples.get(), samples.get() + size_t{3} * width * height, picture.at(0, 0),
                 [](uint16_t sample) { return static_cast<uint8_t>((sample + 128) / 257); });
  return picture;
}

}  // namespace pinhole::platform
