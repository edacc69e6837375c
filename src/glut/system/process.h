// What GLUT needs of its process that standard C++ lacks.
#pragma once

#include <unistd.h>

#include <cstdlib>

namespace pinhole::glut {

inline long process_id() { return getpid(); }

inline void set_variable(const char* name, const char* value) {
#ifdef _WIN32
  _putenv_s(name, value);
#else
  setenv(name, value, 1);
#endif
}

}  // namespace pinhole::glut
