// The 60 Hz clock that a program sees under capture, in place of the real one.
#pragma once

#include <cstdint>

namespace pinhole::platform::virtual_clock {

constexpr int kFramesPerSecond = 60;
constexpr int64_t kTicksPerMillisecond = kFramesPerSecond;
constexpr int64_t kTicksPerSecond = 1000 * kTicksPerMillisecond;

// Starts at 0. Very many readings of the same time move it on, so that a program that spins on the clock gets out.
int64_t ticks();
inline int64_t milliseconds() { return ticks() / kTicksPerMillisecond; }

void sleep(int64_t milliseconds);

// Moves on to the next refresh of the imaginary display.
void next_frame();

}  // namespace pinhole::platform::virtual_clock
