// A window with a context, made as Windows programs make them.
#pragma once

#include <windows.h>
// After windows.h.
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/wglext.h>

#include "support/catch.h"

#define EXTENSION(TYPE, name) reinterpret_cast<PFN##TYPE##PROC>(reinterpret_cast<void (*)()>(wglGetProcAddress(#name)))

constexpr COLORREF kRed = RGB(255, 0, 0), kGreen = RGB(0, 255, 0), kBlue = RGB(0, 0, 255);

inline PIXELFORMATDESCRIPTOR wish(DWORD flags) {
  return {sizeof(PIXELFORMATDESCRIPTOR), 1, PFD_SUPPORT_OPENGL | flags, PFD_TYPE_RGBA, 16};
}

inline void clear_to(COLORREF color) {
  glClearColor(GetRValue(color) / 255.0f, GetGValue(color) / 255.0f, GetBValue(color) / 255.0f, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

inline COLORREF read_pixel(int x, int y) {
  COLORREF color = 0;
  glReadPixels(x, y, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, &color);
  return color;
}

inline void pump_messages() {
  for (MSG message; PeekMessageW(&message, nullptr, 0, 0, PM_REMOVE);) DispatchMessageW(&message);
}

struct BareWindow {
  static constexpr int kWidth = 101, kHeight = 60;

  explicit BareWindow(int x = 0) {
    const WNDCLASSW kind = {.lpfnWndProc = DefWindowProcW, .lpszClassName = L"stage"};
    RegisterClassW(&kind);
    // Wine leaves such a window unmanaged, and so does not wait for a window manager that is not there.
    window = CreateWindowExW(WS_EX_TOOLWINDOW, L"stage", L"", WS_POPUP, x, 0, kWidth, kHeight, nullptr, nullptr,
                             nullptr, nullptr);
    ShowWindow(window, SW_SHOWNOACTIVATE);
    pump_messages();
    dc = GetDC(window);
    REQUIRE(dc);
  }
  ~BareWindow() { DestroyWindow(window); }

  HWND window;
  HDC dc;
};

struct Stage : BareWindow {
  explicit Stage(const PIXELFORMATDESCRIPTOR& wanted = wish(PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER), int x = 0)
      : BareWindow(x) {
    REQUIRE(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
    context = wglCreateContext(dc);
    REQUIRE(wglMakeCurrent(dc, context));
    REQUIRE_THAT(reinterpret_cast<const char*>(glGetString(GL_RENDERER)), Catch::StartsWith("Pinhole"));
  }
  ~Stage() { wglDeleteContext(context); }

  // What GDI has there; y counts from the top.
  COLORREF shown(int x, int y) const { return GetPixel(dc, x, y); }

  HGLRC context;
};
