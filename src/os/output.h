// All that the core writes: messages and files.
#pragma once

#include <cstddef>

namespace pinhole::os {

// One line on standard error, after "pinhole: ".
[[gnu::format(printf, 1, 2)]] void say(const char* format, ...) noexcept;

// 0, or the errno of the failure.
int write_file(const char* path, const void* bytes, size_t size);

}  // namespace pinhole::os
