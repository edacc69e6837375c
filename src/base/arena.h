// Memory that is handed out piece by piece and taken back all at once.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <type_traits>
#include <vector>

namespace pinhole {

class Arena {
 public:
  // Not initialised.
  template <class T>
  T* allocate(size_t count) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= kAlignment);
    const size_t bytes = (count * sizeof(T) + kAlignment - 1) & ~(kAlignment - 1);
    if (bytes > left_) start_block(bytes);
    std::byte* piece = next_;
    next_ += bytes;
    left_ -= bytes;
    claim_ahead(bytes);
    return reinterpret_cast<T*>(piece);
  }

  template <class T>
  T& make() {
    return *new (allocate<T>(1)) T();
  }

  size_t size() const { return size_; }

  // Keeps the ordinary blocks for the next use.
  void reset() {
    oversized_.clear();
    blocks_in_use_ = size_ = left_ = 0;
  }

 private:
  static constexpr size_t kAlignment = 16, kBlockSize = 256 << 10;
  struct alignas(kAlignment) Unit {
    std::byte bytes[kAlignment];
  };
  using Block = std::unique_ptr<Unit[]>;

  // Other cores may still hold what comes next, from its last use, and a write would wait for them to let go.
  void claim_ahead([[maybe_unused]] size_t bytes) const {
#ifdef __x86_64__
    constexpr size_t kLine = 64, kAhead = 2048;
    for (size_t at = kAhead - std::min(bytes, kAhead); at < std::min(kAhead, left_); at += kLine) {
      asm volatile("prefetchw %0" : : "m"(next_[at]));
    }
#endif
  }

  [[gnu::noinline]] void start_block(size_t least) {
    const size_t size = least > kBlockSize ? least : kBlockSize;
    const auto make = [size] { return Block(new Unit[size / kAlignment]); };
    if (size <= kBlockSize && blocks_in_use_ == blocks_.size()) blocks_.push_back(make());
    const Block& block = size > kBlockSize ? oversized_.emplace_back(make()) : blocks_[blocks_in_use_++];
    next_ = reinterpret_cast<std::byte*>(block.get());
    left_ = size;
    size_ += size;
  }

  std::vector<Block> blocks_, oversized_;
  std::byte* next_ = nullptr;
  size_t left_ = 0, blocks_in_use_ = 0, size_ = 0;
};

}  // namespace pinhole
