// A container may see every processor and still be given the time of only a few.
#pragma once

#include <optional>
#include <string>

namespace pinhole::os {

// By the tightest quota on this process's control groups, of either version, rounded up. `proc` is /proc/self.
std::optional<long> processors_in_quota(const std::string& proc);

}  // namespace pinhole::os
