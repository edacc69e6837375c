// What the GLU tests share: a context, random numbers, and a way to make the same calls on the system's GLU.
#pragma once

#include "support/canvas.h"

#include <GL/glu.h>
#ifdef SYSTEM_GLU
#include <dlfcn.h>
#endif

#include <cmath>
#include <cstdint>
#include <vector>

#include "support/catch.h"

// Pinhole's GLU, or the system's. Both draw with Pinhole's GL, whose symbols are loaded first.
struct Glu {
  void* library = nullptr;

  template <class Function>
  Function find(Function ours, [[maybe_unused]] const char* name) const {
#ifdef SYSTEM_GLU
    if (library) return reinterpret_cast<Function>(dlsym(library, name));
#endif
    return ours;
  }
};

// The system's gluDisk and GLU 1.1 polygon calls are of no use here: they call on Pinhole's functions.
#define ON(glu, function) (glu).find(function, #function)

#ifdef SYSTEM_GLU
inline Glu system_glu() {
  static const Glu glu{dlopen(SYSTEM_GLU, RTLD_LAZY | RTLD_LOCAL)};
  REQUIRE(glu.library);
  return glu;
}
#endif

// For a lambda that captures nothing.
template <class Lambda>
_GLUfuncptr callback(Lambda lambda) {
  return reinterpret_cast<_GLUfuncptr>(+lambda);
}

// The same numbers with every standard library.
class Random {
 public:
  explicit Random(uint64_t seed) : state_(seed) {}

  double between(double low, double high) {
    state_ = state_ * 6364136223846793005 + 1442695040888963407;
    return low + (high - low) * static_cast<double>(state_ >> 11) * 0x1p-53;
  }
  int below(int limit) { return static_cast<int>(between(0, limit)); }

 private:
  uint64_t state_;
};

using Picture = std::vector<Rgba>;

struct Stage : Canvas {
  Stage() : Canvas(200, 200) {}

  // A lit, tilted view of the cube from -1 to 1, in which back faces are red.
  static void light() {
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1.5, 1.5, -1.5, 1.5, -3, 3);
    glMatrixMode(GL_MODELVIEW);
    glRotated(-55, 1, 0.2, 0.3);
    for (const GLenum capability : {GL_LIGHTING, GL_LIGHT0, GL_DEPTH_TEST}) glEnable(capability);
    const GLfloat red[] = {4, 0, 0, 1};
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_BACK, GL_AMBIENT, red);
  }

  template <class Draw>
  Picture picture_of(Draw draw) const {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glNormal3f(0, 0, 1);
    draw();
    REQUIRE(glGetError() == GL_NO_ERROR);
    return picture();
  }
};

inline int differing_pixels(const Picture& a, const Picture& b, int tolerance) {
  int count = 0;
  for (size_t i = 0; i < a.size(); ++i) count += distance(a[i], b[i]) > tolerance;
  return count;
}

inline int drawn_pixels(const Picture& picture) { return differing_pixels(picture, Picture(picture.size()), 0); }
