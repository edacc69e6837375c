#include "run/watch.h"

#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <optional>
#include <tuple>

#include "base/numbered_name.h"
#include "os/settings.h"

namespace pinhole::run {
namespace {

// Changes when the file is written.
std::optional<std::tuple<ino_t, time_t, long>> stamp_of(const std::string& path) {
  struct stat about;
  if (stat(path.c_str(), &about) != 0) return std::nullopt;
  return std::tuple(about.st_ino, about.st_ctim.tv_sec, about.st_ctim.tv_nsec);
}

struct Ending {
  int status = 0;
  bool told_of_saving = false;
};

Ending wait_for(pid_t child, const sigset_t& signals) {
  Ending ending;
  for (siginfo_t about; waitpid(child, &ending.status, WNOHANG) == 0;) {
    const int signal = sigwaitinfo(&signals, &about);
    ending.told_of_saving |= signal == kCaptureSaved;
    // The terminal's signals reach the child by themselves.
    if (signal > 0 && signal != kCaptureSaved && about.si_code == SI_USER) kill(child, signal);
  }
  sigset_t pending;
  sigpending(&pending);
  ending.told_of_saving |= sigismember(&pending, kCaptureSaved) == 1;
  return ending;
}

[[noreturn]] void die_of(int signal) {
  const rlimit no_core = {};
  setrlimit(RLIMIT_CORE, &no_core);
  sigset_t none;
  sigemptyset(&none);
  std::signal(signal, SIG_DFL);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  std::raise(signal);
  std::_Exit(128 + signal);
}

}  // namespace

void watch_capture() {
  const std::string expected = Setting::named("PINHOLE_EXPECT").text();
  const std::string page = Setting::named("PINHOLE_INSPECT").text();
  const std::string name = page.empty() ? Setting::named("PINHOLE_CAPTURE").text() : page;
  if (name.empty() && expected.empty()) return;
  // The file is evidence too, for a program that can't signal from its sandbox.
  const std::string first_file = page.empty() ? numbered_name(name, 1).value_or(name) : page;
  const auto before = stamp_of(first_file);

  sigset_t signals, blocked_before;
  sigemptyset(&signals);
  for (const int signal : {SIGCHLD, kCaptureSaved, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM}) {
    sigaddset(&signals, signal);
  }
  sigprocmask(SIG_BLOCK, &signals, &blocked_before);
  const auto on_child_before = std::signal(SIGCHLD, SIG_DFL);  // if it is ignored, there is no status to wait for
  const pid_t watcher = getpid(), child = fork();
  if (child <= 0) {
    std::signal(SIGCHLD, on_child_before);
    sigprocmask(SIG_SETMASK, &blocked_before, nullptr);
    if (child < 0) return;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setenv(kCaptureWatcher, std::to_string(watcher).c_str(), true);
    return;
  }

  const auto [status, told_of_saving] = wait_for(child, signals);
  const auto after = stamp_of(first_file);
  const bool saved = told_of_saving || (expected.empty() && after && after != before);
  if (!saved && expected.empty()) std::fprintf(stderr, "pinhole-run: nothing was saved to %s\n", name.c_str());
  if (!saved && !expected.empty()) std::fprintf(stderr, "pinhole-run: no frame matched %s\n", expected.c_str());
  if (WIFSIGNALED(status)) die_of(WTERMSIG(status));
  std::exit(WEXITSTATUS(status) == EXIT_SUCCESS && !saved ? EXIT_FAILURE : WEXITSTATUS(status));
}

}  // namespace pinhole::run
