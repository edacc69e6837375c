/* A library with fixed thread-local storage, as an allocator has, which also distrusts the loader's variables. */
#include <stdlib.h>

__thread char cache[40000] __attribute__((tls_model("initial-exec")));

__attribute__((constructor)) static void start(void) { cache[0] = (char)unsetenv("LD_AUDIT"); }
