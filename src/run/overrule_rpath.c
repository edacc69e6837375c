/* Preloaded by pinhole-run. The loader searches a program's DT_RPATH before LD_LIBRARY_PATH, and each of conda's
 * programs has another OpenGL there. Such a program is started again, before its `main`, with redirect.c as the
 * loader's auditor. The rest do without, since an auditor has its costs. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

#include "run/keep_path.h"

/* They stand first in the environment, where the loader adds them to any that the user has set. */
enum { kAddedVariables = 2 };

static bool has_file(const char* folder, const char* name) {
  char path[PATH_MAX];
  return snprintf(path, sizeof path, "%s/%s", folder, name) < PATH_MAX && access(path, F_OK) == 0;
}

static bool has_another_opengl(const char* folder) {
  static const char* const kNames[] = {"libGL.so.1", "libOpenGL.so.0", "libEGL.so.1", "libOSMesa.so.8"};
  /* A program that was linked against Pinhole has the stand-ins' folder, or its subfolder. */
  if (has_file(folder, PINHOLE_KEEPER) || has_file(folder, "../" PINHOLE_KEEPER)) return false;
  bool found = false;
  for (size_t i = 0; i < sizeof kNames / sizeof *kNames; ++i) found |= has_file(folder, kNames[i]);
  return found;
}

static bool is_outranked(const char* folder) {
  void* program = dlopen(NULL, RTLD_LAZY);
  Dl_serinfo size;
  Dl_serinfo* search = program && dlinfo(program, RTLD_DI_SERINFOSIZE, &size) == 0 ? malloc(size.dls_size) : NULL;
  if (!search) return false;
  *search = size;
  bool outranked = false;
  if (dlinfo(program, RTLD_DI_SERINFO, search) == 0) {
    const Dl_serpath *path = search->dls_serpath, *ours = path, *end = path + search->dls_cnt;
    while (ours < end && strcmp(ours->dls_name, folder) != 0) ++ours;
    outranked = ours == end; /* the parent reset the path and made its own system call, as Go's programs do */
    for (; !outranked && path < ours; ++path) outranked = has_another_opengl(path->dls_name);
  }
  free(search);
  return outranked;
}

static int add_thread_local_bytes(struct dl_phdr_info* library, size_t size, void* total) {
  (void)size;
  for (const ElfW(Phdr)* segment = library->dlpi_phdr; segment < library->dlpi_phdr + library->dlpi_phnum; ++segment) {
    if (segment->p_type == PT_TLS) *(size_t*)total += segment->p_memsz + segment->p_align;
  }
  return 0;
}

/* Returns only if that fails. */
static void start_again(const char* folder, char** arguments, char** environment) {
  char program[PATH_MAX] = {0}, auditor[2 * PATH_MAX], tunable[96];
  /* With no AT_BASE the loader itself was started, and has taken some of the arguments. */
  if (!getauxval(AT_BASE) || readlink("/proc/self/exe", program, sizeof program - 1) < 0) return;
  snprintf(auditor, sizeof auditor, "LD_AUDIT=%s/" PINHOLE_AUDITOR, folder);

  /* With an auditor, glibc sizes thread-local storage before it has seen the program's libraries. */
  size_t bytes = 512; /* its default */
  dl_iterate_phdr(add_thread_local_bytes, &bytes);
  snprintf(tunable, sizeof tunable, "GLIBC_TUNABLES=glibc.rtld.optional_static_tls=%zu", bytes);

  size_t count = 0;
  while (environment[count]) ++count;
  char* longer[kAddedVariables + count + 1];
  longer[0] = auditor, longer[1] = tunable;
  for (size_t i = 0; i <= count; ++i) longer[kAddedVariables + i] = environment[i];
  execve(program, arguments, longer);
}

/* So that the programs which this one starts decide for themselves. A shell's own `unsetenv` would not work yet. */
static bool remove_added_variables(void) {
  const char* first = environ[0];
  if (!first || !environ[1] || strstr(first, "LD_AUDIT=") != first || !strstr(first, PINHOLE_AUDITOR)) return false;
  for (int removed = 0; removed < kAddedVariables; ++removed) {
    for (char** entry = environ; *entry; ++entry) entry[0] = entry[1];
  }
  return true;
}

/* Only the auditor would find this library at that path. Another library may have changed the environment by now. */
static bool is_audited(void) { return dlopen("/dev/null/" PINHOLE_KEEPER, RTLD_LAZY | RTLD_NOLOAD) != NULL; }

/* glibc gives a constructor the arguments of `main`. */
__attribute__((constructor)) static void overrule_rpath(int count, char** arguments, char** environment) {
  (void)count;
  if (!environ || remove_added_variables()) return;
  const char* folder = kept_folder(environ);
  if (has_file(folder, PINHOLE_AUDITOR) && is_outranked(folder) && !is_audited()) {
    start_again(folder, arguments, environment);
  }
}
