/* What capture and the library that pinhole-run preloads for a script agree on. Times are in nanoseconds. */
#pragma once

#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>

#define PINHOLE_CLOCK_LIBRARY "libpinhole-clock.so"

/* The launcher puts the script's seed here. */
#define PINHOLE_SEED_VARIABLE "PINHOLE_RUN_SEED"

/* These are the kinds and the members of `capture::Wait`. */
enum PinholeWaitKind { kPinholeSleep, kPinholeWaitForInput, kPinholeOtherWait };

struct PinholeWait {
  enum PinholeWaitKind kind;
  int64_t deadline; /* INT64_MAX for none, as it is for `attempt` */
  bool (*attempt)(void* call, int64_t real_time);
  void* call;
  pthread_cond_t* condition;
};

struct PinholeClockHooks {
  int64_t (*read_clock)(void);
  bool (*wait)(const struct PinholeWait* wait);
  /* Whether this descriptor is the program's connection to the launcher's X server. */
  bool (*is_display)(int descriptor);
  /* Returns once that server has dealt with all that was sent on it, and has sent its answers. */
  void (*await_display)(int descriptor);
};

/* The library exports a function of this type and name. */
typedef void PinholeTakeOverClocks(const struct PinholeClockHooks* hooks);
#define PINHOLE_TAKE_OVER_CLOCKS "pinholeTakeOverClocks"
