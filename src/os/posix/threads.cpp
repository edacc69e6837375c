// Threads on Linux and its like.
#include "os/threads.h"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <csignal>

#include "os/posix/cpu_quota.h"

namespace pinhole::os {
namespace {

// Threads that start while one lives leave the program's signals to its own threads.
class SignalsBlocked {
 public:
  SignalsBlocked() {
    sigset_t all;
    sigfillset(&all);
    for (const int fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL}) sigdelset(&all, fault);
    pthread_sigmask(SIG_SETMASK, &all, &saved_);
  }
  ~SignalsBlocked() { pthread_sigmask(SIG_SETMASK, &saved_, nullptr); }

 private:
  sigset_t saved_;
};

}  // namespace

int usable_processors() {
  cpu_set_t allowed;
  const bool known = sched_getaffinity(0, sizeof allowed, &allowed) == 0;
  const long seen = known ? CPU_COUNT(&allowed) : static_cast<long>(std::thread::hardware_concurrency());
  return static_cast<int>(std::max(std::min(seen, processors_in_quota("/proc/self").value_or(seen)), 1L));
}

std::thread start_worker(std::function<void()> work) {
  const SignalsBlocked blocked;
  return std::thread([work = std::move(work)] {
    pthread_setname_np(pthread_self(), "pinhole");
    work();
  });
}

bool workers_can_be_joined() { return true; }

ThreadExitHook::ThreadExitHook(void (*at_exit)(void*)) { pthread_key_create(&key_, at_exit); }

void ThreadExitHook::set(void* value) const { pthread_setspecific(key_, value); }

void on_fork(void (*before)(), void (*in_parent)(), void (*in_child)()) { pthread_atfork(before, in_parent, in_child); }

}  // namespace pinhole::os
