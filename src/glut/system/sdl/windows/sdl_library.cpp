// On Windows, GLUT's SDL2 is the program's too.
#include "glut/system/sdl/sdl_library.h"

#include "glut/report.h"

// windows.h would take words such as `near` from the files that are compiled with this one.
struct HINSTANCE__;
extern "C" __declspec(dllimport) HINSTANCE__* __stdcall LoadLibraryA(const char* name);
extern "C" __declspec(dllimport) void* __stdcall GetProcAddress(HINSTANCE__* library, const char* name);

namespace pinhole::glut {

void* load_sdl_library(const char* caller) {
  void* library = LoadLibraryA("SDL2.dll");
  if (!library) fail(caller, "windows need SDL2.dll, beside the program or on the PATH");
  return library;
}

void* find_in_library(void* library, const char* name) {
  return GetProcAddress(static_cast<HINSTANCE__*>(library), name);
}

}  // namespace pinhole::glut
