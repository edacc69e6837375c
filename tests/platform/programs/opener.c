/* Opens each library that is named, and prints its path. With none, it prints its environment. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>
#include <stdio.h>

int main(int count, char** names, char** environment) {
  for (; count == 1 && *environment; ++environment) puts(*environment);
  for (int i = 1; i < count; ++i) {
    void* library = dlopen(names[i], RTLD_NOW);
    struct link_map* loaded = NULL;
    if (!library || dlinfo(library, RTLD_DI_LINKMAP, &loaded) != 0) return puts(dlerror()), 1;
    puts(loaded->l_name);
  }
  return 0;
}
