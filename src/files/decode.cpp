#include "files/decode.h"

#include <GL/pinhole.h>

#include <algorithm>
#include <memory>

#include "files/encode.h"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_ONLY_BMP
#define STBI_ONLY_PNM
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_SIMD
#define STBI_NO_THREAD_LOCALS
#define STBI_MAX_DIMENSIONS PINHOLE_MAX_SIZE
#include <stb_image.h>

namespace pinhole::files {
namespace {

uint32_t big_endian_word(std::string_view bytes) {
  uint32_t word = 0;
  for (const char byte : bytes.substr(0, 4)) word = word << 8 | static_cast<uint8_t>(byte);
  return word;
}

// stb checks no checksum. A chunk is a length, a type, the data and a CRC, and a picture depends only on the chunks
// whose type begins with a capital (PNG, sections 5.3 and 5.4).
const char* fault_in_png(std::string_view bytes) {
  constexpr std::string_view kSignature = "\x89PNG\r\n\x1a\n";
  constexpr size_t kAroundData = 12;
  if (!bytes.starts_with(kSignature)) return "the PNG is damaged: was it copied as text?";
  for (bytes.remove_prefix(kSignature.size()); bytes.size() >= kAroundData;) {
    const size_t length = big_endian_word(bytes);
    if (length > bytes.size() - kAroundData) break;
    const std::string_view chunk = bytes.substr(4, 4 + length);
    const bool is_critical = (chunk[0] & 0x20) == 0;
    if (is_critical && checksum(chunk) != big_endian_word(bytes.substr(8 + length))) {
      return "the PNG is damaged: a checksum is wrong";
    }
    if (chunk.starts_with("IEND")) return nullptr;
    bytes.remove_prefix(kAroundData + length);
  }
  return "the PNG is damaged or cut short";
}

const char* fault_before_decoding(std::string_view bytes) {
  if (bytes.empty()) return "the file is empty";
  if (bytes.starts_with("version https://git-lfs")) return "the file is a Git LFS pointer, not the picture itself";
  switch (format_of_content(bytes)) {
    case Format::kPng: return fault_in_png(bytes);
    case Format::kGif:
    case Format::kOther: return "the file is damaged, or is not a PNG, JPEG, BMP or PPM";
    default: return nullptr;
  }
}

}  // namespace

std::optional<Picture> decode(std::string_view bytes, std::string& fault) {
  if (const char* why = fault_before_decoding(bytes)) return fault = why, std::nullopt;

  // stb would fill in whatever a file lacks, so it reads through a source that notices when it asks for too much.
  struct Source {
    std::string_view rest;
    bool ran_out = false;
  } source = {bytes};
  const stbi_io_callbacks callbacks = {[](void* from, char* to, int size) {
                                         auto& [rest, ran_out] = *static_cast<Source*>(from);
                                         const size_t count = rest.copy(to, size);
                                         rest.remove_prefix(count);
                                         ran_out |= count < static_cast<size_t>(size) &&
                                                    (count == 0 || size > int{sizeof stbi__context::buffer_start});
                                         return static_cast<int>(count);
                                       },
                                       [](void* from, int count) {
                                         std::string_view& rest = static_cast<Source*>(from)->rest;
                                         rest.remove_prefix(std::min<size_t>(count, rest.size()));
                                       },
                                       [](void* from) -> int { return static_cast<Source*>(from)->rest.empty(); }};

  int width = 0, height = 0, channels = 0;
  const std::unique_ptr<uint16_t, void (*)(void*)> samples(
      stbi_load_16_from_callbacks(&callbacks, &source, &width, &height, &channels, 3), stbi_image_free);
  if (!samples || source.ran_out || width <= 0 || height <= 0)
    return fault = "the picture is damaged, and can't be decoded", std::nullopt;
  Picture picture(width, height);
  std::transform(samples.get(), samples.get() + picture.rgb.size(), picture.rgb.begin(),
                 [](uint16_t sample) { return static_cast<uint8_t>((sample + 128) / 257); });
  return picture;
}

}  // namespace pinhole::files
