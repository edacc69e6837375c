// For a heap that keeps what it is given back.
#include <cstdlib>
#include <new>

#include "format/memory/zeroed.h"

namespace pinhole::format {

// calloc leaves a large image's pages untouched until they are used.
std::shared_ptr<void> zeroed_memory(size_t bytes) {
  void* const memory = std::calloc(bytes, 1);
  if (!memory) throw std::bad_alloc();
  return {memory, std::free};
}

}  // namespace pinhole::format
