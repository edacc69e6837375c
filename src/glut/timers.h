// GLUT's clock and the timers that wait on it.
#pragma once

#include <cstdint>
#include <optional>

namespace pinhole::glut {

// Since the first call, which glutInit makes. Under capture, virtual time.
int64_t elapsed_milliseconds();

// Calls those that are due, but none that they themselves set.
void run_timers();

// When the next one is due, in elapsed milliseconds.
std::optional<int64_t> next_timer();

void cancel_timers();

}  // namespace pinhole::glut
