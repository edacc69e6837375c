/* Sleeps, and waits for other threads. The latter take a deadline, which the program has worked out from a virtual
 * clock. */
#define _GNU_SOURCE
#include <errno.h>
#include <semaphore.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "run/clock/clock.h"

static bool is_valid(const struct timespec* time) {
  return time && time->tv_sec >= 0 && time->tv_nsec >= 0 && time->tv_nsec < kSecond;
}

static int64_t deadline_of(clockid_t clock, const struct timespec* time) {
  return nanoseconds_in(time) == kForEver ? kForEver : nanoseconds_in(time) - origin_of(clock);
}

/* No real wait is for more than a year, which any time_t can hold. */
static int64_t within_a_year(int64_t duration) {
  const int64_t year = kSecond * 60 * 60 * 24 * 365;
  return duration < year ? duration : year;
}

STAND_IN(int, clock_nanosleep, clockid_t clock, int flags, const struct timespec* time, struct timespec* rest);

/* Only a signal ends it early. */
static bool try_sleep(void* rest, int64_t real_time) {
  const struct timespec time = timespec_of(within_a_year(real_time));
  return REAL(clock_nanosleep)(CLOCK_MONOTONIC, 0, &time, rest) != 0;
}

int stand_in_clock_nanosleep(clockid_t clock, int flags, const struct timespec* time, struct timespec* rest) {
  if (origin_of(clock) < 0 || !is_valid(time)) return REAL(clock_nanosleep)(clock, flags, time, rest);
  /* No real sleep is much shorter, and a loop of shorter ones would take an age to get anywhere. */
  const int64_t shortest = kSecond / 10000, now = read_time(), asked = nanoseconds_in(time);
  const bool is_absolute = flags & TIMER_ABSTIME;
  const int64_t deadline =
      is_absolute || asked == kForEver ? deadline_of(clock, time) : now + (asked < shortest ? shortest : asked);
  pthread_testcancel();
  return wait_until((struct PinholeWait){kPinholeSleep, deadline, try_sleep, is_absolute ? NULL : rest}) ? EINTR : 0;
}

static int as_errno(int error) { return error ? (errno = error, -1) : 0; }

STAND_IN(int, nanosleep, const struct timespec* time, struct timespec* rest) {
  return as_errno(stand_in_clock_nanosleep(CLOCK_MONOTONIC, 0, time, rest));
}

STAND_IN(int, usleep, useconds_t microseconds) {
  const struct timespec time = timespec_of(microseconds * (kSecond / 1000000));
  return stand_in_nanosleep(&time, NULL);
}

STAND_IN(unsigned, sleep, unsigned seconds) {
  struct timespec time = timespec_of(seconds * kSecond);
  return stand_in_nanosleep(&time, &time) == 0 ? 0 : time.tv_sec;
}

struct TimedCall {
  int (*call)(const struct TimedCall* call, const struct timespec* real_deadline); /* returns 0 or an errno */
  clockid_t clock;
  void* object;
  pthread_mutex_t* mutex; /* if the object is a condition */
  int error;
};

static bool try_timed_call(void* erased, int64_t real_time) {
  struct TimedCall* const call = erased;
  struct timespec time;
  syscall(SYS_clock_gettime, call->clock, &time);
  time = timespec_of(nanoseconds_in(&time) + within_a_year(real_time));
  call->error = call->call(call, &time);
  return call->error != ETIMEDOUT;
}

/* A condition may be woken for no reason, and capture does that. */
static int call_until(struct TimedCall call, const struct timespec* time) {
  if (origin_of(call.clock) < 0 || !is_valid(time)) return call.call(&call, time);
  const struct PinholeWait wait = {kPinholeOtherWait, deadline_of(call.clock, time), try_timed_call, &call,
                                   call.mutex ? call.object : NULL};
  return !wait_until(wait) ? ETIMEDOUT : call.error == ETIMEDOUT ? 0 : call.error;
}

#define TIMED_CALL(name, result) \
  static int call_##name(const struct TimedCall* call, const struct timespec* time) { return result; }

STAND_IN(int, sem_timedwait, sem_t* semaphore, const struct timespec* time);
STAND_IN(int, sem_clockwait, sem_t* semaphore, clockid_t clock, const struct timespec* time);
STAND_IN(int, pthread_mutex_timedlock, pthread_mutex_t* mutex, const struct timespec* time);
STAND_IN(int, pthread_mutex_clocklock, pthread_mutex_t* mutex, clockid_t clock, const struct timespec* time);
STAND_IN(int, pthread_cond_timedwait, pthread_cond_t* condition, pthread_mutex_t* mutex, const struct timespec* time);
STAND_IN(int, pthread_cond_clockwait, pthread_cond_t* condition, pthread_mutex_t* mutex, clockid_t clock,
         const struct timespec* time);

TIMED_CALL(sem_timedwait, REAL(sem_timedwait)(call->object, time) ? errno : 0)
TIMED_CALL(sem_clockwait, REAL(sem_clockwait)(call->object, call->clock, time) ? errno : 0)
TIMED_CALL(mutex_timedlock, REAL(pthread_mutex_timedlock)(call->object, time))
TIMED_CALL(mutex_clocklock, REAL(pthread_mutex_clocklock)(call->object, call->clock, time))
TIMED_CALL(cond_clockwait, REAL(pthread_cond_clockwait)(call->object, call->mutex, call->clock, time))

/* On x86 there is an older function of this name, for conditions of another layout, and dlsym may give that. */
static int call_cond_timedwait(const struct TimedCall* call, const struct timespec* time) {
  static __typeof__(&stand_in_pthread_cond_timedwait) _Atomic found;
#ifdef __GLIBC__
  if (!found) found = dlvsym(RTLD_NEXT, "pthread_cond_timedwait", "GLIBC_2.3.2");
#endif
  if (!found) found = REAL(pthread_cond_timedwait);
  return found(call->object, call->mutex, time);
}

int stand_in_sem_timedwait(sem_t* semaphore, const struct timespec* time) {
  return as_errno(call_until((struct TimedCall){call_sem_timedwait, CLOCK_REALTIME, semaphore}, time));
}

int stand_in_sem_clockwait(sem_t* semaphore, clockid_t clock, const struct timespec* time) {
  return as_errno(call_until((struct TimedCall){call_sem_clockwait, clock, semaphore}, time));
}

int stand_in_pthread_mutex_timedlock(pthread_mutex_t* mutex, const struct timespec* time) {
  return call_until((struct TimedCall){call_mutex_timedlock, CLOCK_REALTIME, mutex}, time);
}

int stand_in_pthread_mutex_clocklock(pthread_mutex_t* mutex, clockid_t clock, const struct timespec* time) {
  return call_until((struct TimedCall){call_mutex_clocklock, clock, mutex}, time);
}

/* A condition keeps its clock to itself, but a date and an uptime are decades apart. */
int stand_in_pthread_cond_timedwait(pthread_cond_t* condition, pthread_mutex_t* mutex, const struct timespec* time) {
  const bool is_date = time && nanoseconds_in(time) > origin_of(CLOCK_REALTIME) / 2;
  return call_until(
      (struct TimedCall){call_cond_timedwait, is_date ? CLOCK_REALTIME : CLOCK_MONOTONIC, condition, mutex}, time);
}

int stand_in_pthread_cond_clockwait(pthread_cond_t* condition, pthread_mutex_t* mutex, clockid_t clock,
                                    const struct timespec* time) {
  return call_until((struct TimedCall){call_cond_clockwait, clock, condition, mutex}, time);
}
