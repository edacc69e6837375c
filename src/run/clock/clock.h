/* The library that pinhole-run preloads for a script. It stands in for the C library's clocks, waits and chance.
 *
 * Until the process has a window, it may be a shell, or may be waiting for a server. So its waits take real time, and
 * its clock moves on by just what they asked for. Then capture takes over, and waiting takes no real time. */
#pragma once

#include <dlfcn.h>
#include <time.h>

#include "capture/posix/clock_hooks.h"

#pragma GCC visibility push(hidden)

static const int64_t kSecond = 1000000000, kForEver = INT64_MAX;

/* Null until capture has taken over. */
extern const struct PinholeClockHooks* _Atomic hooks;

/* In nanoseconds since the process began. */
int64_t read_time(void);

/* What a clock read then, or -1 for one that is left real. */
int64_t origin_of(clockid_t clock);

/* The deadline is by `read_time`. True if the wait's attempt succeeded. */
bool wait_until(struct PinholeWait wait);

/* A time that is centuries away is for ever. */
int64_t nanoseconds_in(const struct timespec* time);
struct timespec timespec_of(int64_t nanoseconds);

#pragma GCC visibility pop

/* Defines a function under another name in C, since the headers' own declarations differ between versions. */
#define STAND_IN(type, name, ...)                   \
  type stand_in_##name(__VA_ARGS__) __asm__(#name); \
  type stand_in_##name(__VA_ARGS__)

/* The C library's own function, within its stand-in or after it. */
#define REAL(name)                               \
  ({                                             \
    static void* _Atomic found;                  \
    if (!found) found = dlsym(RTLD_NEXT, #name); \
    (__typeof__(&stand_in_##name))found;         \
  })
