#include "run/x_server.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

#include "files/whole_file.h"
#include "os/settings.h"
#include "run/keep_path.h"

namespace pinhole::run {
namespace {

// Left to choose, the server takes the first number that it can bind. In a network namespace of its own that may be the
// number of the user's desktop, whose socket file it would then replace.
int unused_display_number(const std::string& random_bytes) {
  uint16_t random = 0;
  std::memcpy(&random, &random_bytes.back() - 1, sizeof random);
  int number = 1000 + random % 50'000;
  while (access(("/tmp/.X11-unix/X" + std::to_string(number)).c_str(), F_OK) == 0) ++number;
  return number;
}

// One entry, for any address and display: a family, and four strings that each follow their length.
std::string authority_file(const std::string& cookie) {
  std::string entry = "\xFF\xFF";
  for (const std::string& field : {std::string(), std::string(), std::string("MIT-MAGIC-COOKIE-1"), cookie}) {
    entry.append({'\0', static_cast<char>(field.size())}).append(field);
  }
  return entry;
}

[[noreturn]] void become_server(const std::string& display, const std::string& authority, int announcements) {
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  setpgid(0, 0);  // Ctrl+C is for the program
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  const std::string pipe = std::to_string(fcntl(announcements, F_DUPFD, 3));
  const int nowhere = open("/dev/null", O_RDWR);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) dup2(nowhere, stream);
  // clang-format off
  const char* const words[] = {
      "Xvfb", display.c_str(), "-displayfd", pipe.c_str(), "-auth", authority.c_str(), "-nolisten", "tcp", "-noreset",
      "-screen", "0", "1920x1080x24", "-nocursor",
      "-extension", "GLX",                                        // Pinhole needs none, and it would load Mesa
      "-r", "-ardelay", "65535", "-s", "0",                       // no repeating keys and no screen saver by the real clock
      "-schedInterval", "1000000", "-schedMax", "1000000", nullptr};  // a client's requests are taken in one go
  // clang-format on
  // The server links a libGL, which must not be Pinhole's.
  const std::string path = std::string("PATH=") + Setting::named("PATH").text();
  const char* const environment[] = {path.c_str(), PINHOLE_KEPT_FOLDER "=", nullptr};
  execvpe(words[0], const_cast<char**>(words), const_cast<char**>(environment));
  _exit(EXIT_FAILURE);
}

}  // namespace

void XServer::start(const std::string& folder) {
  constexpr int kCookieBytes = 16, kPatienceMilliseconds = 60'000;
  lack_ = "if it opens an X11 window, it needs Xvfb, which could not be started (Debian: xvfb)";
  std::string random;
  files::read_file("/dev/urandom", random, kCookieBytes);
  int ends[2];
  authority_ = folder + "/authority";
  if (random.size() <= kCookieBytes ||
      files::replace_file(authority_, authority_file(random.substr(0, kCookieBytes))) || pipe2(ends, O_CLOEXEC) != 0)
    return;
  const std::string display = std::string(":").append(std::to_string(unused_display_number(random)));
  if ((id_ = fork()) == 0) become_server(display, authority_, ends[1]);
  close(ends[1]);
  // It writes its number and then a new line when it is ready, and would die if the pipe were closed in between.
  char letter = 0;
  for (pollfd ready = {ends[0], POLLIN};
       letter != '\n' && poll(&ready, 1, kPatienceMilliseconds) > 0 && read(ends[0], &letter, 1) == 1;)
    continue;
  close(ends[0]);
  if (letter != '\n') return;
  setenv("XAUTHORITY", authority_.c_str(), true);
  display_ = display;
  lack_.clear();
}

// The launcher may have reaped it already, and then its id could be another process's.
void XServer::stop() {
  if (id_ > 0 && waitpid(id_, nullptr, WNOHANG) == 0) kill(id_, SIGTERM), waitpid(id_, nullptr, 0);
  if (!authority_.empty()) unlink(authority_.c_str());
}

}  // namespace pinhole::run
