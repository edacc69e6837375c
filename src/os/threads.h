// What the core needs of threads and of fork, beyond the C++ library.
#pragma once

#include <functional>
#include <thread>

namespace pinhole::os {

// Those that this process may really use: by its affinity mask, and by its control groups' quotas. Workers keep
// the mask that the first call finds.
int usable_processors();

constexpr const char* kWorkerName = "pinhole";

// A thread that takes none of the program's signals. Throws as std::thread does.
std::thread start_worker(std::function<void()> work);

// If not, the workers are to last as long as the process. On Windows a thread can't end while another is in some DLL's
// DllMain, from where a context may well be destroyed.
bool workers_can_be_joined();

// Whether the process is exiting, and the system has stopped all other threads wherever they were. Windows does that
// before it runs the destructors of DLLs.
bool other_threads_are_stopped();

// Calls `at_exit(value)` as each thread ends that has left a value here.
class ThreadExitHook {
 public:
  explicit ThreadExitHook(void (*at_exit)(void*));
  void set(void* value) const;

 private:
  unsigned key_ = 0;
};

// Has these called around each fork: `before`, and then one of the others on each side. Any may be null.
void on_fork(void (*before)(), void (*in_parent)(), void (*in_child)());

}  // namespace pinhole::os
