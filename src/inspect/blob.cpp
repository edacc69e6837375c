#include "inspect/blob.h"

#include "files/encode.h"

namespace pinhole::inspect {
namespace {

std::string in_base_64(std::span<const uint8_t> bytes) {
  constexpr const char* kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  text.reserve(bytes.size() / 3 * 4 + 4);
  for (size_t at = 0; at < bytes.size(); at += 3) {
    uint32_t three = 0;
    for (size_t i = at; i < at + 3; ++i) three = three << 8 | (i < bytes.size() ? bytes[i] : 0);
    for (size_t i = 0; i < 4; ++i) text += at + i <= bytes.size() ? kDigits[three >> (18 - 6 * i) & 63] : '=';
  }
  return text;
}

}  // namespace

void Blob::append_by_planes(std::span<const uint32_t> words) {
  size_t at = bytes_.size();
  bytes_.resize(at + words.size_bytes());
  for (int shift = 0; shift < 32; shift += 8) {
    for (const uint32_t word : words) bytes_[at++] = static_cast<uint8_t>(word >> shift);
  }
}

std::string Blob::packed() {
  constexpr int kEffort = 5;
  if (bytes_.empty()) bytes_.push_back(0);  // of nothing, stb makes a stream that has no end
  const std::string deflated = files::deflate(bytes_, kEffort);
  return in_base_64({reinterpret_cast<const uint8_t*>(deflated.data()), deflated.size()});
}

}  // namespace pinhole::inspect
