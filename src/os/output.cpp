#include "os/output.h"

#include <cstdarg>
#include <cstdio>

#include "os/no_cancellation.h"

namespace pinhole::os {

void say(const char* format, ...) noexcept {
  const NoCancellation no_cancellation;
  char line[4096];
  va_list values;
  va_start(values, format);
  std::vsnprintf(line, sizeof line, format, values);  // NOLINT(clang-analyzer-valist.Uninitialized)
  va_end(values);
  std::fprintf(stderr, "pinhole: %s\n", line);  // in one call, so that threads' lines don't mix
  std::fflush(stderr);
  if (const auto listener = message_listener.load()) listener(line);
}

}  // namespace pinhole::os
