// Messages about misuse, to stderr or to the program's own handlers.
#pragma once

namespace pinhole::glut {

// `caller` is the name of the function that the program called. The same warning twice running is given once.
[[gnu::format(printf, 2, 3)]] void warn(const char* caller, const char* format, ...);

// For what GLUT defines as a fatal error: ends the process with status 1.
[[noreturn, gnu::format(printf, 2, 3)]] void fail(const char* caller, const char* format, ...);

[[noreturn]] inline void out_of_memory(const char* caller) { fail(caller, "out of memory"); }

// Warns, and returns the answer for a query that has none.
inline int unknown_query(const char* caller, unsigned query) {
  warn(caller, "%u is not something to ask it", query);
  return -1;
}

}  // namespace pinhole::glut
