#include "os/output.h"

#include <cerrno>
#include <cstdarg>
#include <cstdio>

#include "os/no_cancellation.h"

namespace pinhole::os {

#ifdef _WIN32
constexpr const char* kWriteMode = "wbN";  // both last letters keep the file from child processes
#else
constexpr const char* kWriteMode = "wbe";
#endif

void say(const char* format, ...) noexcept {
  const NoCancellation no_cancellation;
  char line[4096];
  va_list values;
  va_start(values, format);
  std::vsnprintf(line, sizeof line, format, values);  // NOLINT(clang-analyzer-valist.Uninitialized)
  va_end(values);
  std::fprintf(stderr, "pinhole: %s\n", line);  // in one call, so that threads' lines don't mix
  std::fflush(stderr);
}

int write_file(const char* path, const void* bytes, size_t size) {
  std::FILE* file = std::fopen(path, kWriteMode);
  if (!file) return errno;
  const int write_error = std::fwrite(bytes, size, 1, file) == 1 && std::fflush(file) == 0 ? 0 : errno;
  return std::fclose(file) == 0 ? write_error : errno;
}

}  // namespace pinhole::os
