// The machine's own clock. Under a script, the C library's is virtual and counts how often it is read.
#pragma once

#include <chrono>

#ifdef __linux__
#include <sys/syscall.h>
#include <unistd.h>
#endif

namespace pinhole::os {

// Since some fixed moment.
inline std::chrono::nanoseconds real_time() {
#ifdef __linux__
  struct {
    long seconds, nanoseconds;
  } time = {};
  syscall(SYS_clock_gettime, CLOCK_MONOTONIC, &time);
  return std::chrono::seconds(time.seconds) + std::chrono::nanoseconds(time.nanoseconds);
#else
  return std::chrono::steady_clock::now().time_since_epoch();
#endif
}

}  // namespace pinhole::os
