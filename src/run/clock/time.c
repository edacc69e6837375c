/* The clocks. */
#define _GNU_SOURCE
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/times.h>
#include <unistd.h>

#include "run/clock/clock.h"

/* Wednesday 1 January 2020, 10:08:30 UTC, when a clock's three hands are all apart. */
static const int64_t kDate = 1577873310;

/* A wait that goes straight to the kernel takes its deadline as real, so that had better be in the past. */
static const int64_t kUptime = 10;

const struct PinholeClockHooks* _Atomic hooks;

/* The main thread's waits move this on. Once capture has taken over, it is the origin of capture's clock. */
static _Atomic int64_t process_time;

/* Another thread's waits move only its own time, since they would make the process's depend on their luck. */
static _Thread_local int64_t thread_time;
static _Thread_local int readings;

static void move_time_to(int64_t time) {
  readings = 0;
  if (time > thread_time) thread_time = time;
  if (!hooks && time > process_time && syscall(SYS_gettid) == getpid()) process_time = time;
}

static int64_t later(int64_t one, int64_t other) { return one > other ? one : other; }

int64_t read_time(void) {
  enum { kReadingsOfASpin = 1000 };
  const struct PinholeClockHooks* const capture = hooks;
  if (capture) return later(process_time + capture->read_clock(), thread_time);
  if (++readings > kReadingsOfASpin) move_time_to(later(process_time, thread_time) + kSecond / 1000);
  return later(process_time, thread_time);
}

bool wait_until(struct PinholeWait wait) {
  const struct PinholeClockHooks* const capture = hooks;
  const int64_t deadline = wait.deadline;
  if (capture) {
    if (deadline != kForEver) wait.deadline -= process_time;
    return capture->wait(&wait);
  }
  if (wait.attempt(wait.call, deadline == kForEver ? kForEver : later(deadline - read_time(), 0))) return true;
  if (deadline != kForEver) move_time_to(deadline);
  return false;
}

PinholeTakeOverClocks pinholeTakeOverClocks;
void pinholeTakeOverClocks(const struct PinholeClockHooks* capture) { hooks = capture; }

int64_t nanoseconds_in(const struct timespec* time) {
  const int64_t seconds = time->tv_sec;
  return seconds > kForEver / kSecond / 4 ? kForEver : seconds * kSecond + time->tv_nsec;
}

struct timespec timespec_of(int64_t nanoseconds) {
  return (struct timespec){nanoseconds / kSecond, nanoseconds % kSecond};
}

int64_t origin_of(clockid_t clock) {
  switch (clock) {
    case CLOCK_REALTIME:
    case CLOCK_REALTIME_COARSE: return kDate * kSecond;
    case CLOCK_MONOTONIC:
    case CLOCK_MONOTONIC_COARSE:
    case CLOCK_MONOTONIC_RAW:
    case CLOCK_BOOTTIME: return kUptime * kSecond;
    case CLOCK_PROCESS_CPUTIME_ID:
    case CLOCK_THREAD_CPUTIME_ID: return 0;
    default: return -1;
  }
}

static struct timespec read_date(void) { return timespec_of(origin_of(CLOCK_REALTIME) + read_time()); }

STAND_IN(int, clock_gettime, clockid_t clock, struct timespec* time) {
  if (origin_of(clock) < 0) return (int)syscall(SYS_clock_gettime, clock, time);
  *time = timespec_of(origin_of(clock) + read_time());
  return 0;
}

STAND_IN(int, gettimeofday, struct timeval* time, struct timezone* zone) {
  const struct timespec date = read_date();
  if (time) *time = (struct timeval){date.tv_sec, date.tv_nsec / 1000};
  if (zone) *zone = (struct timezone){0, 0};
  return 0;
}

STAND_IN(time_t, time, time_t* copy) {
  const time_t seconds = read_date().tv_sec;
  if (copy) *copy = seconds;
  return seconds;
}

STAND_IN(int, timespec_get, struct timespec* time, int base) {
  if (base != TIME_UTC) return 0;
  *time = read_date();
  return base;
}

/* As in sys/timeb.h, which is on its way out. */
struct MillisecondTime {
  time_t seconds;
  unsigned short milliseconds;
  short zone, is_summer;
};

STAND_IN(int, ftime, struct MillisecondTime* time) {
  const struct timespec date = read_date();
  *time = (struct MillisecondTime){date.tv_sec, date.tv_nsec / 1000000};
  return 0;
}

STAND_IN(clock_t, clock, void) { return (clock_t)(read_time() / (kSecond / CLOCKS_PER_SEC)); }

STAND_IN(clock_t, times, struct tms* used) {
  const clock_t ticks = (clock_t)(read_time() / (kSecond / sysconf(_SC_CLK_TCK)));
  if (used) *used = (struct tms){ticks};
  return ticks;
}
