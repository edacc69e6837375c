// SDL's clocks and waits, which are virtual under capture.
#include <GL/pinhole_sdl.h>

#include "capture/capture.h"
#include "capture/clock/passing.h"
#include "capture/clock/threads.h"
#include "platform/sdl/scripted_input.h"

using namespace pinhole::capture;

Uint32 pinholeSdlGetTicks() { return static_cast<Uint32>(pinholeSdlGetTicks64()); }

Uint64 pinholeSdlGetTicks64() { return is_active() ? read_clock() / kMillisecond : SDL_GetTicks64(); }

Uint64 pinholeSdlGetPerformanceCounter() {
  if (!is_active()) return SDL_GetPerformanceCounter();
  const Uint64 ticks = read_clock(), frequency = SDL_GetPerformanceFrequency();
  return ticks / kSecond * frequency + ticks % kSecond * frequency / kSecond;
}

// The virtual clock starts with the first window.
void pinholeSdlDelay(Uint32 milliseconds) try {
  if (!is_active() || !has_had_window()) return SDL_Delay(milliseconds);
  milliseconds ? sleep_until(now() + milliseconds * kMillisecond) : void(read_clock());
} catch (const std::exception&) {  // with no memory or no threads to be had
  SDL_Delay(milliseconds);
}

int pinholeSdlWaitEvent(SDL_Event* event) { return pinholeSdlWaitEventTimeout(event, -1); }

int pinholeSdlWaitEventTimeout(SDL_Event* event, int milliseconds) try {
  if (!is_active()) return SDL_WaitEventTimeout(event, milliseconds);
  if (milliseconds == 0) return pinholeSdlPollEvent(event);
  constexpr Uint32 kPollSentinel = 0x7F00;  // it ends a round of SDL_PollEvent, and is no event
  const auto has_event = [](int64_t real_time) {
    constexpr int64_t kSlice = 500'000;
    for (;; real_time -= kSlice) {
      if (SDL_HasEvents(SDL_FIRSTEVENT, kPollSentinel - 1) || SDL_HasEvents(kPollSentinel + 1, SDL_LASTEVENT))
        return true;
      if (real_time <= 0) return false;
      sleep_in_real_time(kSlice);
    }
  };
  threads::keep_in_step();  // another thread may be about to push an event
  SDL_PumpEvents();
  const bool has_come = pinhole::capture::wait(
      {Wait::Kind::kInput, milliseconds < 0 ? kNever : now() + milliseconds * kMillisecond, has_event});
  return has_come ? pinhole::platform::replace_placeholder(SDL_WaitEventTimeout(event, 1), event) : 0;
} catch (const std::exception& failure) {
  SDL_SetError("%s", failure.what());
  return 0;
}
