// glutGetProcAddress.
#include <GL/freeglut.h>
#include <GL/pinhole.h>

#include <string_view>

GLUTproc glutGetProcAddress(const char* name) {
  struct Function {
    std::string_view name;
    GLUTproc address;
  };
#define PINHOLE_GLUT_FUNCTION(function) {#function, reinterpret_cast<GLUTproc>(function)},
  static const Function functions[] = {
#include "glut_functions.inc"
  };
#undef PINHOLE_GLUT_FUNCTION
  if (!name) return nullptr;
  for (const Function& function : functions) {
    if (function.name == name) return function.address;
  }
  return pinholeGetProcAddress(name);
}
