// pthread_cancel unwinds a thread from any call that may block, which aborts the process if that is under a noexcept or
// a catch-all, and leaves work half done if it is not. So Pinhole blocks, and calls a program back, only within one of
// these. A request that comes meanwhile takes effect at the thread's next cancellation point.
#pragma once

#include <pthread.h>

namespace pinhole {

class NoCancellation {
 public:
  NoCancellation() { pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &saved_); }
  ~NoCancellation() { pthread_setcancelstate(saved_, nullptr); }
  NoCancellation(const NoCancellation&) = delete;
  NoCancellation& operator=(const NoCancellation&) = delete;

 private:
  int saved_ = PTHREAD_CANCEL_ENABLE;
};

}  // namespace pinhole
