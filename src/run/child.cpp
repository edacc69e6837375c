#include "run/child.h"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "files/whole_file.h"
#include "os/real_time.h"
#include "run/options.h"

namespace pinhole::run {
namespace {

std::set<pid_t> own_children() {
  std::string list;
  files::read_file("/proc/thread-self/children", list, SIZE_MAX);
  std::set<pid_t> children;
  for (char* rest = list.data(); const long id = std::strtol(rest, &rest, 10);) children.insert(static_cast<pid_t>(id));
  return children;
}

}  // namespace

// The signals of job control act on the launcher as they do on the child.
Child::Child() {
  sigfillset(&signals_);
  for (const int signal : {SIGTSTP, SIGTTIN, SIGTTOU, SIGCONT, SIGSEGV, SIGBUS, SIGFPE, SIGILL})
    sigdelset(&signals_, signal);
  sigprocmask(SIG_BLOCK, &signals_, &blocked_before_);
  on_child_before_ = std::signal(SIGCHLD, SIG_DFL);  // if it is ignored, there is no status to wait for
  const itimerval none = {};
  setitimer(ITIMER_REAL, &none, &alarm_);
}

bool Child::fork(bool may_time_out) {
  other_children_ = own_children();
  if (may_time_out) prctl(PR_SET_CHILD_SUBREAPER, 1);
  if ((id_ = ::fork()) < 0) fail(kCannotRun, std::string("the program can't be started: ") + std::strerror(errno));
  if (id_ > 0) return false;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  setitimer(ITIMER_REAL, &alarm_, nullptr);
  std::signal(SIGCHLD, on_child_before_);
  sigprocmask(SIG_SETMASK, &blocked_before_, nullptr);
  return true;
}

// A terminal signals its whole foreground group, and so the child too. But its hang-up goes to the session's leader
// alone.
void Child::pass_on_signal(int from) const {
  signalfd_siginfo about = {};
  if (read(from, &about, sizeof about) != sizeof about) return;
  const int signal = static_cast<int>(about.ssi_signo);
  const bool is_for_group =
      signal == SIGINT || signal == SIGQUIT || signal == SIGWINCH || (signal == SIGHUP && getsid(0) != getpid());
  if (signal != SIGCHLD && !(is_for_group && about.ssi_code == SI_KERNEL && getpgid(id_) == getpgrp()))
    kill(id_, signal);
}

// As each process ends, its children become the launcher's.
void Child::end_descendants() const {
  for (bool has_ended_any = true; std::exchange(has_ended_any, false);) {
    for (const pid_t id : own_children()) {
      if (other_children_.contains(id) || waitpid(id, nullptr, WNOHANG) < 0) continue;
      has_ended_any = true;
      if (waitpid(id, nullptr, WNOHANG) == 0) kill(id, SIGKILL), waitpid(id, nullptr, 0);
    }
  }
}

Ending Child::wait(Listener& listener, std::optional<int64_t> timeout_microseconds) {
  using namespace std::chrono_literals;
  const auto deadline = os::real_time() + timeout_microseconds.value_or(0) * 1us;
  const int signals = signalfd(-1, &signals_, SFD_CLOEXEC | SFD_NONBLOCK);
  int status = 0;
  for (pid_t ended = 0; (ended = waitpid(-1, &status, WNOHANG)) != id_;) {
    const auto left = timeout_microseconds ? deadline - os::real_time() : 1s;
    if (left <= 0s) {
      kill(id_, SIGKILL);
      waitpid(id_, nullptr, 0);
      end_descendants();
      return {.timed_out = true};
    }
    pollfd sources[] = {{signals, POLLIN}, {listener.descriptor(), POLLIN}};
    if (ended <= 0) poll(sources, 2, static_cast<int>(std::min<int64_t>(left / 1ms + 1, 1000)));
    if (sources[0].revents) pass_on_signal(signals);
    if (sources[1].revents) listener.take_some();
  }
  return WIFSIGNALED(status) ? Ending{.signal = WTERMSIG(status)} : Ending{WEXITSTATUS(status)};
}

void die_of(int signal) {
  const rlimit no_core = {};
  setrlimit(RLIMIT_CORE, &no_core);
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, signal);
  std::signal(signal, SIG_DFL);
  sigprocmask(SIG_UNBLOCK, &only, nullptr);
  std::raise(signal);
  std::_Exit(128 + signal);
}

}  // namespace pinhole::run
