// Counts how often a thread has given up its processor to wait.
#pragma once

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace pinhole::os {

// Only Linux says.
inline long count_sleeps() {
#ifdef __linux__
  rusage usage = {};
  getrusage(RUSAGE_THREAD, &usage);
  return usage.ru_nvcsw;
#else
  return 0;
#endif
}

// Those that were the core's own waits for its other threads.
inline long& sleeps_for_workers() {
  thread_local long count = 0;
  return count;
}

}  // namespace pinhole::os
