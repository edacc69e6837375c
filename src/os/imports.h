// Takes a library's functions at run time, so that Pinhole loads on a machine that lacks it, such as one with no X11.
//
// A list of symbols is a macro that applies its argument to each name. PINHOLE_IMPORT makes a pointer of the same name,
// which hides the library's own declaration from the rest of the namespace, so calls are written as usual.
#pragma once

#include <dlfcn.h>

// NOLINTNEXTLINE(bugprone-macro-parentheses): the name is being declared
#define PINHOLE_IMPORTED_POINTER(name) inline decltype(&::name) name = nullptr;
#define PINHOLE_FIND_IMPORT(name) &&((name) = reinterpret_cast<decltype(name)>(dlsym(library, #name)))

// Defines the pointers of EACH_SYMBOL, and `bool loader()`, which must have returned true before any of them is used.
// Only its first call opens the file, which then stays open.
#define PINHOLE_IMPORT(loader, file, EACH_SYMBOL)                 \
  EACH_SYMBOL(PINHOLE_IMPORTED_POINTER)                           \
  inline bool loader() {                                          \
    static const bool has_all = [] {                              \
      void* const library = dlopen(file, RTLD_LAZY);              \
      return library != nullptr EACH_SYMBOL(PINHOLE_FIND_IMPORT); \
    }();                                                          \
    return has_all;                                               \
  }
