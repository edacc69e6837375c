// As in SDL, a timer's callback runs on a thread that is not the program's. Capture keeps that thread in step.
#include "platform/sdl/timers.h"

#include <GL/pinhole_sdl.h>

#include <mutex>
#include <set>
#include <thread>

#include "capture/capture.h"
#include "capture/clock/threads.h"
#include "os/signals_blocked.h"

namespace pinhole::platform {
namespace {

struct VirtualTimers {
  static VirtualTimers& only() {
    static auto& timers = *new VirtualTimers;  // their threads outlive the exit handlers
    return timers;
  }

  bool has(SDL_TimerID id) {
    const std::lock_guard lock(mutex);
    return running.contains(id);
  }

  bool remove(SDL_TimerID id) {
    const std::lock_guard lock(mutex);
    return running.erase(id);
  }

  std::mutex mutex;
  std::set<SDL_TimerID> running;
  SDL_TimerID last_id = 1 << 30;  // far from SDL's own
};

void run_timer(SDL_TimerID id, capture::Ticks start, Uint32 interval, SDL_TimerCallback callback, void* user) try {
  for (capture::Ticks due = start; VirtualTimers::only().has(id);) {
    capture::sleep_until(due += std::max<Uint32>(interval, 1) * capture::kMillisecond);
    if (VirtualTimers::only().has(id) && (interval = callback(interval, user)) == 0) VirtualTimers::only().remove(id);
  }
} catch (const std::exception& failure) {
  capture::fail(failure.what());
}

}  // namespace

void remove_virtual_timers() {
  const std::lock_guard lock(VirtualTimers::only().mutex);
  VirtualTimers::only().running.clear();
}

}  // namespace pinhole::platform

using namespace pinhole;

SDL_TimerID pinholeSdlAddTimer(Uint32 interval, SDL_TimerCallback callback, void* user) try {
  if (!capture::is_active()) return SDL_AddTimer(interval, callback, user);
  capture::threads::keep_in_step();
  // Timers that are due together then run in the order of their making. On another thread, the drawing one is waiting.
  if (capture::threads::is_drawing_thread()) capture::threads::settle();
  auto& timers = platform::VirtualTimers::only();
  const os::SignalsBlocked signals_blocked;
  const std::lock_guard lock(timers.mutex);
  timers.running.insert(++timers.last_id);
  std::thread(platform::run_timer, timers.last_id, capture::now(), interval, callback, user).detach();
  return timers.last_id;
} catch (const std::exception& failure) {
  SDL_SetError("%s", failure.what());
  return 0;
}

SDL_bool pinholeSdlRemoveTimer(SDL_TimerID id) {
  return platform::VirtualTimers::only().remove(id) ? SDL_TRUE : SDL_RemoveTimer(id);
}
