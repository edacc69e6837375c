// Checks of Pinhole's own logic, never of a program's input. Only Debug and sanitizer builds make them.
#pragma once

#ifdef PINHOLE_CHECKED
#undef NDEBUG
#include <cassert>
#define PINHOLE_ASSERT(...) assert((__VA_ARGS__))
#else
#define PINHOLE_ASSERT(...) static_cast<void>(sizeof(!(__VA_ARGS__)))
#endif
