// The web build has one thread, since more would need a page that is cross-origin isolated.
#include "os/threads.h"

#include <system_error>

namespace pinhole::os {

int usable_processors() { return 1; }

// NOLINTNEXTLINE(performance-unnecessary-value-param): other systems move it into the thread
std::thread start_worker(std::function<void()> /*work*/) {
  throw std::system_error(std::make_error_code(std::errc::not_supported));
}

bool workers_can_be_joined() { return true; }

bool other_threads_are_stopped() { return false; }

// The one thread ends with the process, and nothing forks.
ThreadExitHook::ThreadExitHook(void (* /*at_exit*/)(void*)) {}
void ThreadExitHook::set(void* /*value*/) const { static_cast<void>(key_); }
void on_fork(void (* /*before*/)(), void (* /*in_parent*/)(), void (* /*in_child*/)()) {}

}  // namespace pinhole::os
