// The core's messages.
#pragma once

#include <atomic>

namespace pinhole::os {

// One line on standard error, after "pinhole: ".
[[gnu::format(printf, 1, 2)]] void say(const char* format, ...) noexcept;

// If it is set, it hears each line too.
inline std::atomic<void (*)(const char*)> message_listener = nullptr;

}  // namespace pinhole::os
