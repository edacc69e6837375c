// The unit of virtual time, in which both a nanosecond and a sixtieth of a second are whole.
#pragma once

#include <cstdint>

namespace pinhole::capture {

using Ticks = int64_t;

constexpr int kFramesPerSecond = 60;
constexpr Ticks kNanosecond = 3, kMillisecond = 1'000'000 * kNanosecond, kSecond = 1000 * kMillisecond;
constexpr Ticks kFrameTime = kSecond / kFramesPerSecond;
constexpr Ticks kNever = INT64_MAX;

// The first refresh of the imaginary display that is later than `time`.
constexpr Ticks refresh_after(Ticks time) { return time + kFrameTime - time % kFrameTime; }

}  // namespace pinhole::capture
