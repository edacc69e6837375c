// SDL's clocks and waits, which are virtual under capture.
#include <GL/pinhole_sdl.h>

#include "platform/present/capture.h"
#include "platform/present/clock.h"

using namespace pinhole::platform;

Uint32 pinholeSdlGetTicks() { return static_cast<Uint32>(pinholeSdlGetTicks64()); }

Uint64 pinholeSdlGetTicks64() { return capturing() ? virtual_clock::milliseconds() : SDL_GetTicks64(); }

Uint64 pinholeSdlGetPerformanceCounter() {
  if (!capturing()) return SDL_GetPerformanceCounter();
  const Uint64 ticks = virtual_clock::ticks(), frequency = SDL_GetPerformanceFrequency();
  constexpr Uint64 kSecond = virtual_clock::kTicksPerSecond;
  return ticks / kSecond * frequency + ticks % kSecond * frequency / kSecond;
}

void pinholeSdlDelay(Uint32 milliseconds) {
  // Only a thread that draws moves the clock: the others would make it depend on their luck.
  if (capturing() && pinholeGetCurrentContext()) {
    virtual_clock::sleep(milliseconds);
  } else {
    SDL_Delay(milliseconds);
  }
}

int pinholeSdlWaitEvent(SDL_Event* event) {
  if (!capturing()) return SDL_WaitEvent(event);
  if (!SDL_WaitEventTimeout(event, 1000)) end_capture();
  return 1;
}
