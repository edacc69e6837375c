// A growing array of plain values for the inner loops: unlike std::vector, it writes nothing when it grows.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <new>
#include <type_traits>

namespace pinhole {

template <class T>
class Array {
  static_assert(std::is_trivially_copyable_v<T> && alignof(T) <= alignof(std::max_align_t));

 public:
  Array() = default;
  Array(const Array&) = delete;
  Array& operator=(const Array&) = delete;
  ~Array() { std::free(data_); }

  T* data() const { return data_; }
  T* begin() const { return data_; }
  T* end() const { return data_ + size_; }
  size_t size() const { return size_; }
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
  [[gnu::noinline]] void grow(size_t least) {
    const size_t capacity = std::max(least, capacity_ + capacity_ / 2);
    void* grown = std::realloc(data_, capacity * sizeof(T));  // NOLINT(bugprone-sizeof-expression)
    if (!grown) throw std::bad_alloc();
    data_ = static_cast<T*>(grown);
    capacity_ = capacity;
  }

  T* data_ = nullptr;
  size_t size_ = 0, capacity_ = 0;
};

}  // namespace pinhole
