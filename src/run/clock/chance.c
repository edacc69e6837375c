/* What else would differ from run to run: the seeds of random numbers, and what new memory holds. */
#define _GNU_SOURCE
#include <stdlib.h>

#include "run/clock/clock.h"

/* The script's, if it has one. */
static long seed_or(long programs) {
  const char* const text = getenv(PINHOLE_SEED_VARIABLE);
  return text && *text ? (long)strtoul(text, NULL, 10) : programs;
}

STAND_IN(void, srand, unsigned seed) { REAL(srand)(seed_or(seed)); }
STAND_IN(void, srandom, unsigned seed) { REAL(srandom)(seed_or(seed)); }
STAND_IN(void, srand48, long seed) { REAL(srand48)(seed_or(seed)); }
STAND_IN(char*, initstate, unsigned seed, char* state, size_t size) {
  return REAL(initstate)(seed_or(seed), state, size);
}

/* The script's seed holds for a program that never gives one, too. */
__attribute__((constructor)) static void seed_at_start(void) {
  const char* const text = getenv(PINHOLE_SEED_VARIABLE);
  if (text && *text) stand_in_srand(0), stand_in_srand48(0);
}

/* This is std::random_device's call. It always repeats: it scrambles a count, with Knuth's multiplier. */
STAND_IN(unsigned, _ZNSt13random_device9_M_getvalEv, void* device) {
  static _Atomic uint64_t calls;
  uint64_t state = ((uint64_t)seed_or(0) << 32) + ++calls;
  (void)device;
  for (int round = 0; round < 3; ++round) state = (state ^ state >> 32) * 6364136223846793005U + 1442695040888963407U;
  return state >> 32;
}

/* Many programs read a field that they never set, and would find an address there, which the system makes random. */
STAND_IN(void*, malloc, size_t size) { return calloc(1, size); }
