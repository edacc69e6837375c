// Files that live in memory, to share with another process or to give to the loader. Linux alone has them.
#pragma once

#include <linux/memfd.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <cstddef>

namespace pinhole::os {

// A descriptor of `size` zero bytes, or -1 with errno set. Such a file counts against `ulimit -f` like any other, and
// growing it past that limit would end the process with SIGXFSZ.
inline int make_memory_file(const char* name, size_t size) {
  rlimit limit = {};
  if (getrlimit(RLIMIT_FSIZE, &limit) == 0 && size > limit.rlim_cur) {
    errno = EFBIG;
    return -1;
  }
  // glibc has had a function for this only since 2.27, and the wheel is built for older ones.
  const int file = static_cast<int>(syscall(__NR_memfd_create, name, MFD_CLOEXEC));
  if (file < 0 || ftruncate(file, static_cast<off_t>(size)) == 0) return file;
  close(file);
  return -1;
}

}  // namespace pinhole::os
