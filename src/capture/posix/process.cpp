// The launcher, and the process's children.
#include <dlfcn.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <cstring>
#include <new>
#include <vector>

#include "capture/system.h"
#include "files/names.h"
#include "files/whole_file.h"
#include "os/no_cancellation.h"
#include "os/settings.h"
#include "os/signals_blocked.h"

namespace pinhole::capture::system {

#ifdef PINHOLE_INSTALLED_LAUNCHER
// A library that the program opens itself joins the global scope only after its constructors have run, if at all.
void restart_under_launcher() {
  if (std::ranges::none_of(std::array{"PINHOLE_SCRIPT", "PINHOLE_REPORT", "PINHOLE_TIMEOUT"}, Setting::is_set)) return;
  Dl_info core = {};
  void* const function = dlsym(dlopen(nullptr, RTLD_LAZY), "pinholeGetVersion");
  std::string words;
  char program[PATH_MAX] = {};
  if (!function || !dladdr(function, &core) || files::read_file("/proc/self/cmdline", words, SIZE_MAX) != 0 ||
      readlink("/proc/self/exe", program, sizeof program - 1) < 0) {
    return;
  }
  std::vector<const char*> command = {"pinhole-run", program};
  for (size_t end = words.find('\0'); end < words.size() - 1; end = words.find('\0', end + 1))
    command.push_back(&words[end + 1]);
  command.push_back(nullptr);
  for (const char* launcher : {PINHOLE_INSTALLED_LAUNCHER, "../bin/pinhole-run"}) {  // the second is a build tree's
    execv((files::folder_of(core.dli_fname) + launcher).c_str(), const_cast<char**>(command.data()));
  }
}
#else
void restart_under_launcher() {}  // a static build has none
#endif

void send_to_socket(const char* path, std::string_view bytes) {
  const NoCancellation no_cancellation;
  const os::SignalsBlocked signals_blocked;
  sockaddr_un address = {AF_UNIX};
  std::strncpy(address.sun_path, path, sizeof address.sun_path - 1);
  const int connection = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (connection < 0) return;
  if (connect(connection, reinterpret_cast<sockaddr*>(&address), sizeof address) == 0) {
    for (ssize_t sent = 0; !bytes.empty(); bytes.remove_prefix(sent)) {
      if ((sent = send(connection, bytes.data(), bytes.size(), MSG_NOSIGNAL)) < 0) break;
    }
  }
  close(connection);
}

void on_fork_in_child(void (*handler)()) { pthread_atfork(nullptr, nullptr, handler); }

std::atomic<int>* share_with_children() {
  void* const memory = mmap(nullptr, sizeof(int), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  return memory == MAP_FAILED ? nullptr : new (memory) std::atomic<int>(0);
}

}  // namespace pinhole::capture::system
