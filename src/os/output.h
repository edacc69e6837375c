// The core's messages.
#pragma once

namespace pinhole::os {

// One line on standard error, after "pinhole: ".
[[gnu::format(printf, 1, 2)]] void say(const char* format, ...) noexcept;

}  // namespace pinhole::os
