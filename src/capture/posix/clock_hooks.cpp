// Answers the preloaded library, which stands in for the C library's clocks and waits.
#include "capture/posix/clock_hooks.h"

#include <dlfcn.h>
#include <linux/sockios.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/un.h>

#include <cstddef>
#include <cstring>

#include "capture/clock/passing.h"
#include "capture/current_run.h"
#include "capture/system.h"
#include "capture/variables.h"

namespace pinhole::capture::system {
namespace {

std::atomic<void (*)()> display_round_trip = nullptr;

bool wait_for_program(const PinholeWait* wait) try {
  const Ticks deadline =
      wait->deadline > kNever / kNanosecond ? kNever : std::max<int64_t>(wait->deadline, 0) * kNanosecond;
  const auto attempt = [wait](int64_t real_time) { return wait->attempt(wait->call, real_time); };
  return capture::wait({static_cast<Wait::Kind>(wait->kind), deadline, attempt, wait->condition});
} catch (const std::exception&) {  // with no memory or no threads to be had, the wait is cut short
  return false;
}

bool is_programs_display(int descriptor) {
  return is_running() && !RealTime::is_on() && display_round_trip && is_private_display(descriptor);
}

// The server takes all of a client's requests in one go. It answers one round trip before it flushes the other clients'
// events, so it takes a second to be sure of those. A client that another has locked out by a grab is not waited for.
void await_display(int descriptor) {
  constexpr int kMostTries = 1000;
  const RealTime real_time;
  const auto round_trip = display_round_trip.load();
  for (int tries = 0, unread = 0; tries < kMostTries && ioctl(descriptor, SIOCOUTQ, &unread) == 0 && unread > 0;
       ++tries) {
    round_trip();
  }
  round_trip();
  round_trip();
}

}  // namespace

bool take_over_clocks() {
  static constexpr PinholeClockHooks kHooks = {[] { return read_clock() / kNanosecond; }, wait_for_program,
                                               is_programs_display, await_display};
  auto* const take_over = reinterpret_cast<PinholeTakeOverClocks*>(dlsym(RTLD_DEFAULT, PINHOLE_TAKE_OVER_CLOCKS));
  if (take_over) take_over(&kHooks);
  return take_over != nullptr;
}

// The display ":7" has a socket whose name ends in "/.X11-unix/X7", whether it is a file or an abstract one.
bool is_private_display(int socket) {
  static const Setting& display = *new Setting(Setting::named(kDisplayVariable));
  constexpr std::string_view kPrefix = "/.X11-unix/X";
  sockaddr_un peer = {};
  socklen_t size = sizeof peer - 1;
  if (!*display.text() || getpeername(socket, reinterpret_cast<sockaddr*>(&peer), &size) != 0) return false;
  const char* const name = peer.sun_family == AF_UNIX ? std::strstr(peer.sun_path + 1, kPrefix.data()) : nullptr;
  return name && std::strcmp(name + kPrefix.size(), display.text() + 1) == 0;
}

void set_display_round_trip(void (*round_trip)()) { display_round_trip = round_trip; }

}  // namespace pinhole::capture::system
