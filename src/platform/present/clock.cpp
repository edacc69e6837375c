// Keeps virtual time.
#include "platform/present/clock.h"

#include <atomic>

namespace pinhole::platform::virtual_clock {
namespace {

constexpr int64_t kTicksPerFrame = kTicksPerSecond / kFramesPerSecond;
constexpr int kReadingsOfASpin = 100'000;

std::atomic<int64_t> now;
thread_local int readings;

void advance(int64_t ticks) {
  now += ticks;
  readings = 0;
}

}  // namespace

int64_t ticks() {
  if (++readings > kReadingsOfASpin) next_frame();
  return now;
}

void sleep(int64_t milliseconds) { advance(milliseconds * kTicksPerMillisecond); }

void next_frame() { advance(kTicksPerFrame - now % kTicksPerFrame); }

}  // namespace pinhole::platform::virtual_clock
