// For Windows, whose heap hands each large block back to the system. An image that is made every frame would then
// spend longer in page faults than in being drawn, so the last few blocks are kept.
#include <atomic>
#include <cstdlib>
#include <cstring>
#include <new>

#include "format/memory/zeroed.h"

namespace pinhole::format {
namespace {

constexpr size_t kLeastKept = 256 << 10, kMostKept = 9 << 20;

// A spare block begins with its size. There is no lock, since a process's exit can end a thread that holds one.
std::atomic<void*> spares[8];
std::atomic<unsigned> next_spare;

void* take_spare(size_t bytes) {
  for (std::atomic<void*>& spare : spares) {
    void* const block = spare.exchange(nullptr);
    if (block && *static_cast<size_t*>(block) == bytes) return std::memset(block, 0, bytes);
    if (block) std::free(spare.exchange(block));
  }
  return nullptr;
}

void keep_spare(void* block, size_t bytes) {
  *static_cast<size_t*>(block) = bytes;
  std::free(spares[next_spare++ % std::size(spares)].exchange(block));
}

}  // namespace

std::shared_ptr<void> zeroed_memory(size_t bytes) {
  const bool recycled = bytes >= kLeastKept && bytes <= kMostKept;
  void* memory = recycled ? take_spare(bytes) : nullptr;
  if (!memory) memory = std::calloc(bytes, 1);
  if (!memory) throw std::bad_alloc();
  return {memory, [=](void* block) { recycled ? keep_spare(block, bytes) : std::free(block); }};
}

}  // namespace pinhole::format
