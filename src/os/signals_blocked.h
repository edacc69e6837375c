// Holds back the program's signals from a thread, and from the threads that it starts meanwhile.
#pragma once

#include <csignal>
#include <initializer_list>

namespace pinhole::os {

class SignalsBlocked {
 public:
  SignalsBlocked() {
#ifdef __linux__
    sigset_t all;
    sigfillset(&all);
    for (const int fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL}) sigdelset(&all, fault);
    pthread_sigmask(SIG_BLOCK, &all, &saved_);
#endif
  }
  SignalsBlocked(const SignalsBlocked&) = delete;
  SignalsBlocked& operator=(const SignalsBlocked&) = delete;

#ifdef __linux__
  ~SignalsBlocked() { pthread_sigmask(SIG_SETMASK, &saved_, nullptr); }

 private:
  sigset_t saved_;
#endif
};

}  // namespace pinhole::os
