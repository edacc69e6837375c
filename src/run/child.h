// The program's process. To it, and to whoever started the launcher, it should seem that there is no launcher between
// them.
#pragma once

#include <sys/time.h>
#include <sys/types.h>

#include <csignal>
#include <optional>
#include <set>

#include "run/listener.h"

namespace pinhole::run {

struct Ending {
  int status = 0, signal = 0;
  bool timed_out = false;
};

class Child {
 public:
  // From here on, the launcher's signals and timers are kept for the child.
  Child();

  // True in the child. If it may time out, whatever it starts can be found and ended too.
  bool fork(bool may_time_out);

  // Passes signals on, and lets the listener work, until the child has ended.
  Ending wait(Listener& listener, std::optional<int64_t> timeout_microseconds);

 private:
  void pass_on_signal(int from) const;
  void end_descendants() const;

  sigset_t signals_, blocked_before_;
  void (*on_child_before_)(int);
  itimerval alarm_ = {};
  std::set<pid_t> other_children_;
  pid_t id_ = 0;
};

// So that the launcher's parent sees the same end as the launcher did.
[[noreturn]] void die_of(int signal);

}  // namespace pinhole::run
