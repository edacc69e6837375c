// What capture needs of the system, beyond threads. `posix` has it; `elsewhere` is for Windows and the web, which have
// no launcher and no fork.
#pragma once

#include <atomic>
#include <string_view>

namespace pinhole::capture::system {

// For settings that need pinhole-run. It returns if there are none, or if the program's `main` may already have begun.
void restart_under_launcher();

// A failure is ignored: the launcher fails a run of which it has not heard the end.
void send_to_socket(const char* path, std::string_view bytes);

// Has the library that pinhole-run preloads follow the virtual clock. False if there is no such library.
bool take_over_clocks();

// Whether this socket leads to the launcher's own X server.
bool is_private_display(int socket);

// Sets what waits for that server to answer all that it has read.
void set_display_round_trip(void (*round_trip)());

void on_fork_in_child(void (*handler)());

// A zero in memory that forked children share; or null.
std::atomic<int>* share_with_children();

}  // namespace pinhole::capture::system
