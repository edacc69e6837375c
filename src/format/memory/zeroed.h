// Memory for images, by the back end that suits the system's heap.
#pragma once

#include <memory>

namespace pinhole::format {

// Throws std::bad_alloc.
std::shared_ptr<void> zeroed_memory(size_t bytes);

}  // namespace pinhole::format
