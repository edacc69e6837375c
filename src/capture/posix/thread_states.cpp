#include "capture/posix/thread_states.h"

#include <dirent.h>
#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string_view>

#include "os/signals_blocked.h"
#include "os/threads.h"

namespace pinhole::capture {
namespace {

// The start of one of a thread's files; empty if the thread has gone.
struct ThreadFile {
  ThreadFile(int thread, const char* name) {
    char path[64];
    std::snprintf(path, sizeof path, "/proc/self/task/%d/%s", thread, name);
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) return;
    if (read(file, text, sizeof text - 1) < 0) *text = '\0';
    close(file);
  }

  char text[64] = {};
};

// The file begins "number (name) state", and the name may hold anything.
bool is_blocked(int thread, bool counts_workers) {
  const ThreadFile status(thread, "stat");
  const char *const name = std::strchr(status.text, '('), *const end = std::strrchr(status.text, ')');
  if (!name || !end || (!counts_workers && std::string_view(name + 1, end) == os::kWorkerName)) return true;
  return end[2] != 'R' && end[2] != 'D';
}

}  // namespace

int thread_number() {
  char link[64] = {};
  return readlink("/proc/thread-self", link, sizeof link - 1) > 0 ? std::atoi(std::strrchr(link, '/') + 1) : 0;
}

// One thread may wake another that has been looked at, and then block, so all are looked at twice.
bool are_other_threads_blocked(bool counts_workers) {
  const os::SignalsBlocked signals_blocked;  // a handler that exits must not find the heap locked
  const int self = thread_number();
  DIR* const folder = self ? opendir("/proc/self/task") : nullptr;
  if (!folder) return true;
  bool all_are = true;
  for (int round = 0; round < 2; ++round, rewinddir(folder)) {
    for (const dirent* entry = nullptr; all_are && (entry = readdir(folder));) {
      const int thread = std::atoi(entry->d_name);
      all_are = thread == 0 || thread == self || is_blocked(thread, counts_workers);
    }
  }
  closedir(folder);
  return all_are;
}

bool waits_for_another_thread(int number) { return std::atoi(ThreadFile(number, "syscall").text) == SYS_futex; }

}  // namespace pinhole::capture
