// Built twice: as a DLL that draws while the process ends, and as a program that loads it and exits in mid-frame.
// The program also makes a setting where its C runtime does not see it.
#include <windows.h>
// After windows.h.
#include <GL/gl.h>

#include <cstdio>

static void draw_triangles(int count) {
  glBegin(GL_TRIANGLES);
  for (int i = 0; i < count; ++i) {
    const float x = static_cast<float>(i % 97) / 50 - 1, y = static_cast<float>(i % 89) / 45 - 1;
    glVertex2f(x, y), glVertex2f(x + 0.2f, y), glVertex2f(x, y + 0.2f);
  }
  glEnd();
}

#ifdef AS_LIBRARY

extern "C" BOOL WINAPI DllMain(HINSTANCE /*self*/, DWORD reason, void* /*reserved*/) {
  if (reason != DLL_PROCESS_DETACH) return TRUE;
  glFinish();
  glClear(GL_COLOR_BUFFER_BIT);
  glColor3f(0, 1, 0);
  draw_triangles(20000);
  unsigned pixel = 0;
  glReadPixels(320, 240, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, &pixel);
  std::printf("%s drew %06x\n", glGetString(GL_RENDERER), pixel);
  std::fflush(stdout);
  return TRUE;
}

#else

int main() {
  SetEnvironmentVariableA("PINHOLE_SIMD", "baseline");
  const PIXELFORMATDESCRIPTOR wanted = {sizeof wanted, 1, PFD_SUPPORT_OPENGL | PFD_DRAW_TO_BITMAP, PFD_TYPE_RGBA, 32};
  const HDC dc = CreateCompatibleDC(nullptr);
  SelectObject(dc, CreateBitmap(640, 480, 1, 32, nullptr));
  SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted);
  if (!wglMakeCurrent(dc, wglCreateContext(dc)) || !LoadLibraryA("unloading-library.dll")) return 1;
  draw_triangles(20000);
  glFinish();
  draw_triangles(60000);
  ExitProcess(0);
}

#endif
