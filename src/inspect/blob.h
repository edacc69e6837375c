// Bytes on their way into the page.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace pinhole::inspect {

class Blob {
 public:
  template <class T>
  void append(const std::vector<T>& values) {
    const auto* first = reinterpret_cast<const uint8_t*>(values.data());
    bytes_.insert(bytes_.end(), first, first + values.size() * sizeof(T));
  }

  // Every word's first byte, then every word's second, and so on, which deflates better.
  void append_by_planes(std::span<const uint32_t> words);

  // Deflated, in base 64. Throws std::bad_alloc.
  std::string packed();

 private:
  std::vector<uint8_t> bytes_;
};

}  // namespace pinhole::inspect
