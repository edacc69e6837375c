// The pairs of functions by which a program gives GLUT a callback.
#pragma once

#include "base/callback.h"

// Defines glutNAMEFunc and glutNAMEFuncUcall for a Callback type. The body is a statement on `callback` and `caller`.
#define PINHOLE_GLUT_CALLBACK(Name, Type, ...)                                                                \
  static void set##Name([[maybe_unused]] const char* caller, [[maybe_unused]] Type callback) { __VA_ARGS__; } \
  void glut##Name##Func(Type::Plain function) { set##Name(__func__, function); }                              \
  void glut##Name##FuncUcall(Type::WithUser function, void* user) { set##Name(__func__, {function, user}); }
