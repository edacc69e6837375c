// Reads a fuzzer's bytes as the arguments of calls.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

// After its end it gives zeros.
class FuzzInput {
 public:
  FuzzInput(const uint8_t* data, size_t size) : data_(data), size_(size) {}

  bool is_empty() const { return size_ == 0; }

  template <class T = uint8_t>
  T take() {
    T value{};
    const size_t count = std::min(sizeof value, size_);
    std::copy_n(data_, count, reinterpret_cast<uint8_t*>(&value));
    data_ += count;
    size_ -= count;
    return value;
  }

  // Mostly a twelfth from 0 to about 1, so that points repeat and line up exactly or nearly; sometimes any bits.
  template <class T>
  T coordinate() {
    const uint8_t byte = take();
    return byte < 240 ? static_cast<T>(byte % 16 - 1) / 12 : take<T>();
  }

 private:
  const uint8_t* data_;
  size_t size_;
};
