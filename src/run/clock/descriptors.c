/* Waits for descriptors. Every toolkit waits for input by polling its connection to the X server, so that is where a
 * script gets its turn. The server is made to keep up with the program, so its speed changes nothing. */
#define _GNU_SOURCE
#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/uio.h>

#include "run/clock/clock.h"

STAND_IN(int, ppoll, struct pollfd* list, nfds_t count, const struct timespec* time, const sigset_t* mask);
STAND_IN(int, pselect, int count, fd_set* reading, fd_set* writing, fd_set* failing, const struct timespec* time,
         const sigset_t* mask);
STAND_IN(int, epoll_pwait, int set, struct epoll_event* events, int count, int milliseconds, const sigset_t* mask);

/* The arguments of any of those. */
struct Poll {
  int (*call)(struct Poll* poll, const struct timespec* time);
  int count;
  const sigset_t* mask;
  struct pollfd* list;
  fd_set *sets[3], wanted[3];
  int epoll;
  struct epoll_event* events;

  int display, result, error;
};

static int call_ppoll(struct Poll* poll, const struct timespec* time) {
  return REAL(ppoll)(poll->list, poll->count, time, poll->mask);
}

/* A program may pass sets that are only as long as they need to be. */
static size_t bytes_in_set(int count) { return (size_t)(count + NFDBITS - 1) / NFDBITS * sizeof(fd_mask); }

static int call_pselect(struct Poll* poll, const struct timespec* time) {
  for (int i = 0; i < 3; ++i) {
    if (poll->sets[i]) memcpy(poll->sets[i], &poll->wanted[i], bytes_in_set(poll->count));
  }
  return REAL(pselect)(poll->count, poll->sets[0], poll->sets[1], poll->sets[2], time, poll->mask);
}

static int call_epoll(struct Poll* poll, const struct timespec* time) {
  const int milliseconds = time ? (int)((nanoseconds_in(time) + 999999) / 1000000) : -1;
  return REAL(epoll_pwait)(poll->epoll, poll->events, poll->count, milliseconds, poll->mask);
}

static bool try_poll(void* erased, int64_t real_time) {
  struct Poll* const poll = erased;
  if (poll->display >= 0 && real_time == 0) hooks->await_display(poll->display);
  const struct timespec time = timespec_of(real_time);
  poll->result = poll->call(poll, real_time == kForEver ? NULL : &time);
  poll->error = errno;
  return poll->result != 0;
}

static int find_display(const struct Poll* poll) {
  for (int i = 0; hooks && i < poll->count; ++i) {
    const bool is_read = poll->list ? poll->list[i].events & POLLIN : poll->sets[0] && FD_ISSET(i, &poll->wanted[0]);
    const int descriptor = poll->list ? poll->list[i].fd : i;
    if (is_read && hooks->is_display(descriptor)) return descriptor;
  }
  return -1;
}

/* A poll that does not wait counts as a reading of the clock, so that time passes in a loop of them. */
static int poll_for(struct Poll* poll, const struct timespec* time) {
  const int64_t duration = time ? nanoseconds_in(time) : kForEver;
  const int64_t deadline = duration == kForEver ? kForEver : read_time() + duration;
  if (duration <= 0) return poll->call(poll, time);
  poll->display = -1;
  if (!try_poll(poll, 0)) {
    poll->display = find_display(poll);
    const enum PinholeWaitKind kind = poll->display >= 0 ? kPinholeWaitForInput
                                      : poll->count      ? kPinholeOtherWait
                                                         : kPinholeSleep;
    if (deadline == kForEver && kind != kPinholeWaitForInput) return poll->call(poll, NULL);
    while (!wait_until((struct PinholeWait){kind, deadline, try_poll, poll}) && deadline == kForEver) continue;
  }
  errno = poll->error;
  return poll->result;
}

static int poll_for_milliseconds(struct Poll* poll, int milliseconds) {
  const struct timespec time = timespec_of(milliseconds * (kSecond / 1000));
  return poll_for(poll, milliseconds < 0 ? NULL : &time);
}

int stand_in_ppoll(struct pollfd* list, nfds_t count, const struct timespec* time, const sigset_t* mask) {
  return poll_for(&(struct Poll){call_ppoll, (int)count, mask, list}, time);
}

STAND_IN(int, poll, struct pollfd* list, nfds_t count, int milliseconds) {
  return poll_for_milliseconds(&(struct Poll){call_ppoll, (int)count, NULL, list}, milliseconds);
}

/* A program that is built with _FORTIFY_SOURCE may call these two. */
STAND_IN(int, __poll_chk, struct pollfd* list, nfds_t count, int milliseconds, size_t room) {
  return count > room / sizeof *list ? REAL(__poll_chk)(list, count, milliseconds, room)
                                     : stand_in_poll(list, count, milliseconds);
}

STAND_IN(int, __ppoll_chk, struct pollfd* list, nfds_t count, const struct timespec* time, const sigset_t* mask,
         size_t room) {
  return count > room / sizeof *list ? REAL(__ppoll_chk)(list, count, time, mask, room)
                                     : stand_in_ppoll(list, count, time, mask);
}

int stand_in_pselect(int count, fd_set* reading, fd_set* writing, fd_set* failing, const struct timespec* time,
                     const sigset_t* mask) {
  if (count < 0 || count > FD_SETSIZE) return REAL(pselect)(count, reading, writing, failing, time, mask);
  struct Poll poll = {call_pselect, reading || writing || failing ? count : 0, mask,
                      .sets = {reading, writing, failing}};
  for (int i = 0; i < 3; ++i) {
    if (poll.sets[i]) memcpy(&poll.wanted[i], poll.sets[i], bytes_in_set(count));
  }
  return poll_for(&poll, time);
}

/* Linux's leaves the time that remains. */
STAND_IN(int, select, int count, fd_set* reading, fd_set* writing, fd_set* failing, struct timeval* time) {
  if (!time) return stand_in_pselect(count, reading, writing, failing, NULL, NULL);
  const struct timespec whole = {time->tv_sec + time->tv_usec / 1000000, time->tv_usec % 1000000 * 1000};
  const int64_t start = read_time();
  const int result = stand_in_pselect(count, reading, writing, failing, &whole, NULL), error = errno;
  const int64_t left = result == 0 ? 0 : nanoseconds_in(&whole) - (read_time() - start);
  *time = left > 0 ? (struct timeval){left / kSecond, left % kSecond / 1000} : (struct timeval){0, 0};
  errno = error;
  return result;
}

int stand_in_epoll_pwait(int set, struct epoll_event* events, int count, int milliseconds, const sigset_t* mask) {
  return poll_for_milliseconds(&(struct Poll){call_epoll, count, mask, .epoll = set, .events = events}, milliseconds);
}

STAND_IN(int, epoll_wait, int set, struct epoll_event* events, int count, int milliseconds) {
  return stand_in_epoll_pwait(set, events, count, milliseconds, NULL);
}

/* XCB sends by this. The events that a request causes have then come before the program can look for them. */
STAND_IN(ssize_t, writev, int descriptor, const struct iovec* parts, int count) {
  const ssize_t written = REAL(writev)(descriptor, parts, count);
  const int error = errno;
  if (written > 0 && hooks && hooks->is_display(descriptor)) hooks->await_display(descriptor);
  errno = error;
  return written;
}

/* XPending looks by this, and so time passes in a loop that does nothing else. */
STAND_IN(ssize_t, recvmsg, int descriptor, struct msghdr* message, int flags) {
  const ssize_t received = REAL(recvmsg)(descriptor, message, flags);
  const int error = errno;
  if (received < 0 && hooks && hooks->is_display(descriptor)) read_time();
  errno = error;
  return received;
}
