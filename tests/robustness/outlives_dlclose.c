/* outlives_dlclose LIBRARY: closes the library while a context is current and its workers are busy. It has to stay
 * loaded, since they are running its code, and the context has to be there when it is opened again. */
#include <GL/pinhole.h>
#include <dlfcn.h>
#include <unistd.h>

#define CALL(name, ...) ((__typeof__(name)*)dlsym(library, #name))(__VA_ARGS__)

int main(int argc, char** argv) {
  for (int round = 1; round <= 3; ++round) {
    void* library = dlopen(argv[argc - 1], RTLD_NOW | (round > 1 ? RTLD_NOLOAD : 0));
    if (!library) return 1;
    PinholeContext* before = CALL(pinholeGetCurrentContext);
    if (!before != (round == 1)) return 5;
    PinholeSurface* surface = CALL(pinholeCreateSurface, NULL, 512, 512);
    if (!CALL(pinholeMakeCurrent, CALL(pinholeCreateContext, NULL, NULL), surface, surface)) return 2;
    CALL(pinholeDestroyContext, before);

    GLubyte red = 0;
    CALL(glColor3ub, round, 0, 0);
    CALL(glRecti, -1, -1, 1, 1);
    CALL(glReadPixels, 9, 9, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red);
    if (red != round) return 3;

    CALL(pinholeDestroySurface, surface);
    for (int i = 0; i < 20000; ++i) CALL(glRectf, 0, 0, 0.01f, 0.01f);
    if (dlclose(library)) return 4;
    usleep(20000);
  }
  return 0;
}
