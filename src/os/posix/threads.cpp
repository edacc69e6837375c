// Threads on Linux and its like.
#include "os/threads.h"

#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>

#include "os/posix/cpu_quota.h"
#include "os/signals_blocked.h"

namespace pinhole::os {
namespace {

// A thread inherits its maker's affinity, but a program that pins its drawing thread means to pin that thread alone.
// So workers get what the calling thread and the main one were allowed when this was first asked, which is when the
// first context was made.
struct Affinity {
  pid_t process = getpid();
  cpu_set_t allowed = {};  // empty if the kernel's set is too large for it

  Affinity() {
    for (const pid_t thread : {0, process}) {
      if (cpu_set_t own; sched_getaffinity(thread, sizeof own, &own) == 0) CPU_OR(&allowed, &allowed, &own);
    }
  }

  // A forked child may have been confined since.
  static Affinity of_workers() {
    static const Affinity first;
    return first.process == getpid() ? first : Affinity();
  }
};

}  // namespace

int usable_processors() {
  const cpu_set_t allowed = Affinity::of_workers().allowed;
  const long seen = CPU_COUNT(&allowed) ? CPU_COUNT(&allowed) : static_cast<long>(std::thread::hardware_concurrency());
  return static_cast<int>(std::max(std::min(seen, processors_in_quota("/proc/self").value_or(seen)), 1L));
}

std::thread start_worker(std::function<void()> work) {
  const SignalsBlocked blocked;
  return std::thread([work = std::move(work), allowed = Affinity::of_workers().allowed] {
    sched_setaffinity(0, sizeof allowed, &allowed);
    pthread_setname_np(pthread_self(), kWorkerName);
    work();
  });
}

bool workers_can_be_joined() { return true; }

bool other_threads_are_stopped() { return false; }

ThreadExitHook::ThreadExitHook(void (*at_exit)(void*)) { pthread_key_create(&key_, at_exit); }

void ThreadExitHook::set(void* value) const { pthread_setspecific(key_, value); }

void on_fork(void (*before)(), void (*in_parent)(), void (*in_child)()) { pthread_atfork(before, in_parent, in_child); }

}  // namespace pinhole::os
