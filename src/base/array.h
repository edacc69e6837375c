// A growing array of plain values for the inner loops: unlike std::vector, it writes nothing when it grows.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <new>
#include <type_traits>
#include <utility>

namespace pinhole {

template <class T>
class Array {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Array() = default;
  Array(Array&& other) noexcept { *this = std::move(other); }
  Array& operator=(Array&& other) noexcept {
    std::swap(data_, other.data_), std::swap(size_, other.size_), std::swap(capacity_, other.capacity_);
    return *this;
  }
  ~Array() { delete[] reinterpret_cast<Unit*>(data_); }

  T* data() const { return data_; }
  T* begin() const { return data_; }
  T* end() const { return data_ + size_; }
  size_t size() const { return size_; }
  size_t byte_count() const { return size_ * sizeof(T); }
  bool empty() const { return size_ == 0; }
  T& operator[](size_t i) const { return data_[i]; }

  // Makes room for `count` more, and returns where they would go. `end_at` then says how many did.
  T* reserve_more(size_t count) {
    if (size_ + count > capacity_) grow(size_ + count);
    return end();
  }
  void end_at(const T* end) { size_ = end - data_; }

  T* append(size_t count) {
    T* first = reserve_more(count);
    size_ += count;
    return first;
  }
  void push_back(T value) { *append(1) = value; }
  void clear() { size_ = 0; }

  T* reset(size_t count) {
    clear();
    return append(count);
  }

 private:
  // Kernels store whole vectors into arrays of any type, and 32-bit Windows's heap aligns to only 8 bytes.
  struct alignas(16) Unit {
    std::byte bytes[16];
  };
  static_assert(alignof(T) <= alignof(Unit));

  [[gnu::noinline]] void grow(size_t least) {
    const size_t capacity = std::max(least, capacity_ + capacity_ / 2);
    T* const grown = reinterpret_cast<T*>(new Unit[(uint64_t{capacity} * sizeof(T) + sizeof(Unit) - 1) / sizeof(Unit)]);
    std::copy_n(data_, size_, grown);
    delete[] reinterpret_cast<Unit*>(std::exchange(data_, grown));
    capacity_ = capacity;
  }

  T* data_ = nullptr;
  size_t size_ = 0, capacity_ = 0;
};

}  // namespace pinhole
