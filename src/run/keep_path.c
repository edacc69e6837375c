/* Preloaded by pinhole-run. Scripts reset LD_LIBRARY_PATH, which would leave their program on the system's OpenGL, so
 * each way of starting a program puts Pinhole's folder first again. It may run after a fork: no heap, and no locks. */
#define _GNU_SOURCE
#include "run/keep_path.h"

#include <dlfcn.h>
#include <limits.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef char* const* Strings;

static char own_path[PATH_MAX], own_folder[PATH_MAX];

static struct {
  __typeof__(execve)*execve, *execvpe;
  __typeof__(fexecve)* fexecve;
  __typeof__(posix_spawn)*posix_spawn, *posix_spawnp;
} next;

/* Another library's constructor may start a program before this one's has run. */
__attribute__((constructor)) static void look_around(void) {
  if (next.posix_spawnp) return;
  Dl_info self;
  if (dladdr(own_path, &self) && realpath(self.dli_fname, own_path)) {
    stpncpy(own_folder, own_path, strrchr(own_path, '/') - own_path);
  }
  *(void**)&next.execve = dlsym(RTLD_NEXT, "execve");
  *(void**)&next.execvpe = dlsym(RTLD_NEXT, "execvpe");
  *(void**)&next.fexecve = dlsym(RTLD_NEXT, "fexecve");
  *(void**)&next.posix_spawn = dlsym(RTLD_NEXT, "posix_spawn");
  *(void**)&next.posix_spawnp = dlsym(RTLD_NEXT, "posix_spawnp");
}

static bool begins(const char* text, const char* start) { return strncmp(text, start, strlen(start)) == 0; }

/* `name` ends with its equals sign. */
static const char* value_in(Strings environment, const char* name, const char* otherwise) {
  for (; environment && *environment; ++environment) {
    if (begins(*environment, name)) return *environment + strlen(name);
  }
  return otherwise;
}

const char* kept_folder(Strings environment) {
  look_around();
  return value_in(environment, PINHOLE_KEPT_FOLDER "=", own_folder);
}

/* One variable's new value, in two parts with a colon between them. */
typedef struct {
  const char *name, *first, *second;
} Change;

enum { kMostChanges = 3 };

/* Returns how many changes the environment needs. */
static int find_changes(Strings environment, Change changes[kMostChanges]) {
  const char* folder = kept_folder(environment);
  if (!*folder) return 0;
  int count = 0;
  const char* path = value_in(environment, "LD_LIBRARY_PATH=", "");
  if (!begins(path, folder) || !strchr(":", path[strlen(folder)])) {
    changes[count++] = (Change){"LD_LIBRARY_PATH=", folder, path};
  }
  const char* preloaded = value_in(environment, "LD_PRELOAD=", "");
  if (!strstr(preloaded, PINHOLE_KEEPER)) {
    changes[count++] = (Change){"LD_PRELOAD=", preloaded, strchr(own_path, ' ') ? PINHOLE_KEEPER : own_path};
  }
  const char* options = value_in(environment, "ASAN_OPTIONS=", "");
  if (!strstr(options, PINHOLE_ASAN_OPTION)) changes[count++] = (Change){"ASAN_OPTIONS=", PINHOLE_ASAN_OPTION, options};
  return count;
}

/* The arguments of any of the functions below. */
typedef struct Start {
  int (*call)(const struct Start* start, Strings environment);
  const char* file;
  Strings arguments;
  int descriptor;
  pid_t* child;
  const posix_spawn_file_actions_t* actions;
  const posix_spawnattr_t* attributes;
} Start;

static int start_on_pinhole(Start start, Strings environment) {
  Change changes[kMostChanges];
  const int change_count = find_changes(environment, changes);
  size_t count = 0, bytes = 1;
  while (environment && environment[count]) ++count;
  for (const Change* change = changes; change < changes + change_count; ++change) {
    bytes += strlen(change->name) + strlen(change->first) + strlen(change->second) + sizeof ":";
  }

  char text[bytes], *end = text, *mended[count + kMostChanges + 1];
  size_t kept = 0;
  for (size_t i = 0; i < count; ++i) {
    bool replaced = false;
    for (int k = 0; k < change_count; ++k) replaced |= begins(environment[i], changes[k].name);
    if (!replaced) mended[kept++] = environment[i];
  }
  for (const Change* change = changes; change < changes + change_count; ++change) {
    mended[kept++] = end;
    end = stpcpy(stpcpy(end, change->name), change->first);
    end = stpcpy(stpcpy(end, *change->first && *change->second ? ":" : ""), change->second) + 1;
  }
  mended[kept] = NULL;
  return start.call(&start, mended);
}

static int by_path(const Start* s, Strings e) { return next.execve(s->file, s->arguments, e); }
static int by_name(const Start* s, Strings e) { return next.execvpe(s->file, s->arguments, e); }
static int by_descriptor(const Start* s, Strings e) { return next.fexecve(s->descriptor, s->arguments, e); }
static int spawn_by_path(const Start* s, Strings e) {
  return next.posix_spawn(s->child, s->file, s->actions, s->attributes, s->arguments, e);
}
static int spawn_by_name(const Start* s, Strings e) {
  return next.posix_spawnp(s->child, s->file, s->actions, s->attributes, s->arguments, e);
}

/* For the execl family, whose arguments end with a null. */
static int start_listed(Start start, const char* first, va_list rest, bool environment_follows) {
  size_t count = 1;
  va_list counting;
  va_copy(counting, rest);
  for (const char* word = first; word; word = va_arg(counting, const char*)) ++count;
  va_end(counting);
  char* words[count];
  words[0] = (char*)first;
  for (size_t i = 1; i < count; ++i) words[i] = va_arg(rest, char*);
  start.arguments = words;
  return start_on_pinhole(start, environment_follows ? va_arg(rest, Strings) : environ);
}

#define LISTED(name, call, environment_follows)                                             \
  int name(const char* file, const char* first, ...) {                                      \
    va_list rest;                                                                           \
    va_start(rest, first);                                                                  \
    const int result = start_listed((Start){call, file}, first, rest, environment_follows); \
    va_end(rest);                                                                           \
    return result;                                                                          \
  }

#define SPAWN(name, call)                                                                                \
  int name(pid_t* child, const char* file, const posix_spawn_file_actions_t* actions,                    \
           const posix_spawnattr_t* attributes, Strings arguments, Strings environment) {                \
    return start_on_pinhole((Start){call, file, arguments, 0, child, actions, attributes}, environment); \
  }

/* The C library's own calls among these can't be intercepted, so each is needed. */
LISTED(execl, by_path, false)
LISTED(execle, by_path, true)
LISTED(execlp, by_name, false)
SPAWN(posix_spawn, spawn_by_path)
SPAWN(posix_spawnp, spawn_by_name)

int execv(const char* file, Strings arguments) { return start_on_pinhole((Start){by_path, file, arguments}, environ); }

int execvp(const char* file, Strings arguments) { return start_on_pinhole((Start){by_name, file, arguments}, environ); }

int execve(const char* file, Strings arguments, Strings environment) {
  return start_on_pinhole((Start){by_path, file, arguments}, environment);
}

int execvpe(const char* file, Strings arguments, Strings environment) {
  return start_on_pinhole((Start){by_name, file, arguments}, environment);
}

int fexecve(int descriptor, Strings arguments, Strings environment) {
  return start_on_pinhole((Start){by_descriptor, NULL, arguments, descriptor}, environment);
}
