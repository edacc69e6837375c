// What Linux says of this process's threads, in /proc.
#pragma once

namespace pinhole::capture {

// The calling thread's number there, which is not that of gettid if /proc belongs to another PID namespace.
int thread_number();

// Whether no thread but the calling one is running, or is waiting for a processor or a disk.
bool are_other_threads_blocked(bool counts_workers);

// Whether a thread waits on a futex, as it does for a mutex, a condition, a semaphore or another thread's end.
bool waits_for_another_thread(int number);

}  // namespace pinhole::capture
