/* Loads a stand-in for pinhole_gl.use(). The loader answers a request for a name with the library that it has already
 * loaded under that name, before it searches any folder. A library that is opened by its path is known only by that
 * and by its SONAME, so libGL.so would still be the system's. From here it is opened by name, along the DT_RPATH of
 * this module, which is the stand-ins' folder. */
#include <dlfcn.h>
#include <stddef.h>

/* NULL, or the reason for the failure. */
const char* pinhole_open_by_name(const char* name) { return dlopen(name, RTLD_NOW) ? NULL : dlerror(); }
