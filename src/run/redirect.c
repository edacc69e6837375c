/* An auditor of the loader (see rtld-audit(7)), in the folder of the stand-ins. It answers each request for a library
 * that one of them stands in for, by name or by path, with that stand-in. overrule_rpath.c says when it is used. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char folder[PATH_MAX];

unsigned la_version(unsigned version) {
  Dl_info self;
  if (!dladdr(folder, &self)) return 0;
  stpncpy(folder, self.dli_fname, strrchr(self.dli_fname, '/') - self.dli_fname);
  return version < LAV_CURRENT ? version : LAV_CURRENT;
}

// NOLINTNEXTLINE(readability-non-const-parameter): link.h declares it
char* la_objsearch(const char* name, uintptr_t* cookie, unsigned stage) {
  (void)cookie;
  const char *slash = strrchr(name, '/'), *file = slash ? slash + 1 : name, *ending = strstr(file, ".so");
  const char* preloaded = getenv("LD_PRELOAD");
  if (stage != LA_SER_ORIG || !ending || (slash && preloaded && strstr(preloaded, name))) return (char*)name;

  /* Without its version, a name leads to the stand-in of any. The loader's lock guards the buffer. */
  static char stand_in[PATH_MAX + NAME_MAX];
  snprintf(stand_in, sizeof stand_in, "%s/%.*s.so", folder, (int)(ending - file), file);
  return access(stand_in, R_OK) == 0 ? stand_in : (char*)name;
}
