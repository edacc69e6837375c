/* Preloaded by pinhole-run. Scripts reset LD_LIBRARY_PATH, which would leave their program on the system's OpenGL, so
 * each way of starting a program puts Pinhole's folder first again. The exec and spawn functions may run after a fork,
 * so they use no heap and no locks. */
#define _GNU_SOURCE
#include "run/keep_path.h"

#include <dlfcn.h>
#include <limits.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef char* const* Strings;

static char own_path[PATH_MAX], own_folder[PATH_MAX];

static struct {
  __typeof__(execve)*execve, *execvpe;
  __typeof__(fexecve)* fexecve;
  __typeof__(system)* system;
  __typeof__(popen)* popen;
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
  *(void**)&next.system = dlsym(RTLD_NEXT, "system");
  *(void**)&next.popen = dlsym(RTLD_NEXT, "popen");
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

/* What follows `folder` and `ending` at the head of a search path, or null if they are not its first entry. */
static const char* after_first_entry(const char* path, const char* folder, const char* ending) {
  if (!begins(path, folder) || !begins(path + strlen(folder), ending)) return NULL;
  const char* end = path + strlen(folder) + strlen(ending);
  return *end == ':' ? end + 1 : *end ? NULL : end;
}

/* A folder that is put back is for the loader alone, and this ending marks it as such. */
static const char kPutBack[] = "/";

/* The loader has read the path by now. The program sees the one that its parent gave it, since a launcher such as
 * Java's starts itself again until it does. A shell's own `setenv` would not work yet. */
__attribute__((constructor)) static void hide_folder_that_was_put_back(void) {
  static const char kName[] = "LD_LIBRARY_PATH=";
  char** entry = environ;
  while (entry && *entry && !begins(*entry, kName)) ++entry;
  const char* folder = kept_folder(environ);
  const char* given = entry && *entry && *folder ? after_first_entry(*entry + strlen(kName), folder, kPutBack) : NULL;
  if (!given) return;
  static char* restored; /* kept, so that it is no leak once the program has set another */
  if (!*given) {
    for (; *entry; ++entry) entry[0] = entry[1];
  } else if (asprintf(&restored, "%s%s", kName, given) > 0) {
    *entry = restored;
  }
}

/* One variable's new value: `first` with its `ending`, then a colon and `second`. */
typedef struct {
  const char *name, *first, *ending, *second;
} Change;

static const char* separator_in(const Change* change) { return *change->first && *change->second ? ":" : ""; }

enum { kMostChanges = 3 };

/* Returns how many changes the environment needs. */
static int find_changes(Strings environment, Change changes[kMostChanges]) {
  const char* folder = kept_folder(environment);
  if (!*folder) return 0;
  int count = 0;
  const char* path = value_in(environment, "LD_LIBRARY_PATH=", "");
  if (!after_first_entry(path, folder, "") && !after_first_entry(path, folder, kPutBack)) {
    changes[count++] = (Change){"LD_LIBRARY_PATH=", folder, kPutBack, path};
  }
  const char* preloaded = value_in(environment, "LD_PRELOAD=", "");
  if (!strstr(preloaded, PINHOLE_KEEPER)) {
    changes[count++] = (Change){"LD_PRELOAD=", preloaded, "", strchr(own_path, ' ') ? PINHOLE_KEEPER : own_path};
  }
  const char* options = value_in(environment, "ASAN_OPTIONS=", "");
  if (!strstr(options, PINHOLE_ASAN_OPTION)) {
    changes[count++] = (Change){"ASAN_OPTIONS=", PINHOLE_ASAN_OPTION, "", options};
  }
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
    bytes +=
        strlen(change->name) + strlen(change->first) + strlen(change->ending) + strlen(change->second) + sizeof ":";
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
    end = stpcpy(stpcpy(stpcpy(end, change->name), change->first), change->ending);
    end = stpcpy(stpcpy(end, separator_in(change)), change->second) + 1;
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

static void write_quoted(FILE* script, const char* text) {
  fputc('\'', script);
  for (; *text; ++text) *text == '\'' ? fputs("'\\''", script) : fputc(*text, script);
  fputc('\'', script);
}

/* system and popen take no environment, and other threads may be reading the process's. So their shell makes the
 * changes and hands the command to a second. The caller frees this script, which is null if the command will do as it
 * is. */
static char* script_on_pinhole(const char* command) {
  Change changes[kMostChanges];
  const int count = find_changes(environ, changes);
  char* text = NULL;
  size_t size = 0;
  FILE* script = command && count ? open_memstream(&text, &size) : NULL;
  if (!script) return NULL;
  fputs("export", script);
  for (const Change* change = changes; change < changes + count; ++change) {
    fprintf(script, " %s", change->name);
    write_quoted(script, change->first);
    fprintf(script, "%s%s", change->ending, separator_in(change));
    write_quoted(script, change->second);
  }
  fputs("; exec /bin/sh -c ", script);
  write_quoted(script, command);
  fputs(" sh", script);
  fclose(script);
  return text;
}

int system(const char* command) {
  char* script = script_on_pinhole(command);
  const int status = next.system(script ? script : command);
  free(script);
  return status;
}

FILE* popen(const char* command, const char* mode) {
  char* script = script_on_pinhole(command);
  FILE* stream = next.popen(script ? script : command, mode);
  free(script);
  return stream;
}
