// On Windows and the web, capture has no launcher and no fork, and any thread may move the clock.
#include "capture/system.h"

#include "capture/clock/threads.h"

namespace pinhole::capture {

void system::restart_under_launcher() {}
void system::send_to_socket(const char* /*path*/, std::string_view /*bytes*/) {}
bool system::take_over_clocks() { return false; }
void system::on_fork_in_child(void (* /*handler*/)()) {}
std::atomic<int>* system::share_with_children() { return nullptr; }

void threads::become_drawing_thread() {}
bool threads::is_drawing_thread() { return true; }
void threads::keep_in_step() {}
bool threads::wait_in_step(const Wait& /*wait*/) { return false; }
void threads::settle() {}
Ticks threads::next_deadline() { return kNever; }
void threads::wake_those_due() {}
void threads::limit_clock(Ticks /*limit*/) {}
void threads::release() {}
void threads::forget_all() {}

}  // namespace pinhole::capture
