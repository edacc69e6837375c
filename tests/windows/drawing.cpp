// Windows, bitmaps and pbuffers, and what reaches them.
#include "windows/stage.h"
// After gl.h.
#include <GL/glu.h>

#include <chrono>
#include <vector>

TEST_CASE("A swap shows the back buffer, the right way up") {
  const Stage stage;
  clear_to(kBlue);
  SwapBuffers(stage.dc);
  clear_to(kRed);
  glColor3f(0, 1, 0);
  glRectf(-1, 0, 0, 1);
  glFinish();
  CHECK(stage.shown(5, 5) == kBlue);
  REQUIRE(SwapBuffers(stage.dc));
  CHECK(stage.shown(5, 5) == kGreen);
  CHECK(stage.shown(5, Stage::kHeight - 1) == kRed);
  CHECK(stage.shown(Stage::kWidth - 1, 0) == kRed);
}

TEST_CASE("A flush shows the front buffer") {
  const Stage stage(wish(PFD_DRAW_TO_WINDOW | GENERATE(0, PFD_DOUBLEBUFFER)));
  glDrawBuffer(GL_FRONT);
  clear_to(kGreen);
  glFlush();
  CHECK(stage.shown(50, 30) == kGreen);
}

TEST_CASE("The picture is placed in pixels, whatever the program has done with its device context") {
  Stage stage;
  clear_to(kRed);
  SetViewportOrgEx(stage.dc, 20, 20, nullptr);
  SwapBuffers(stage.dc);
  CHECK(stage.shown(-19, -19) == kRed);

  ReleaseDC(stage.window, stage.dc);
  glDrawBuffer(GL_FRONT);
  clear_to(kBlue);
  glFlush();
  stage.dc = GetDC(stage.window);
  CHECK(stage.shown(1, 1) == kBlue);
}

TEST_CASE("A swap shows the whole frame, though WM_PAINT asks for a corner") {
  Stage stage;
  ValidateRect(stage.window, nullptr);
  const RECT corner = {0, 0, 8, 8};
  InvalidateRect(stage.window, &corner, FALSE);
  PAINTSTRUCT paint;
  const HDC clipped = BeginPaint(stage.window, &paint);
  REQUIRE(wglMakeCurrent(clipped, stage.context));
  clear_to(kGreen);
  SwapBuffers(clipped);
  EndPaint(stage.window, &paint);
  CHECK(stage.shown(90, 50) == kGreen);
}

TEST_CASE("A device context of the whole window draws inside its frame") {
  const Stage stage;
  SetWindowLongW(stage.window, GWL_STYLE, WS_POPUP | WS_VISIBLE | WS_DLGFRAME);
  SetWindowPos(stage.window, nullptr, 0, 0, 0, 0,
               SWP_FRAMECHANGED | SWP_NOMOVE | SWP_NOSIZE | SWP_NOZORDER | SWP_NOACTIVATE);
  pump_messages();
  const HDC whole = GetWindowDC(stage.window);
  REQUIRE(wglMakeCurrent(whole, stage.context));
  clear_to(kGreen);
  SwapBuffers(whole);
  RECT client;
  GetClientRect(stage.window, &client);
  REQUIRE(client.bottom < Stage::kHeight);
  CHECK(GetPixel(whole, 0, 0) != kGreen);
  CHECK(stage.shown(client.right - 1, client.bottom - 1) == kGreen);
}

TEST_CASE("glViewport takes on a window's new size") {
  const Stage stage;
  MoveWindow(stage.window, 0, 0, 203, 150, FALSE);
  pump_messages();
  glViewport(0, 0, 203, 150);
  glColor3f(0, 1, 0);
  glRectf(-1, -1, 1, 1);
  SwapBuffers(stage.dc);
  CHECK(stage.shown(202, 149) == kGreen);
}

TEST_CASE("After a resize, a frame may clear before it sets its viewport") {
  const Stage stage;
  clear_to(kBlue);
  if (GENERATE(false, true)) SwapBuffers(stage.dc);
  MoveWindow(stage.window, 0, 0, 203, 150, FALSE);
  pump_messages();
  clear_to(kRed);
  glViewport(0, 0, 203, 150);
  SwapBuffers(stage.dc);
  CHECK(stage.shown(202, 149) == kRed);
}

TEST_CASE("Drawing goes on harmlessly when the window is gone") {
  const Stage stage;
  DestroyWindow(stage.window);
  glViewport(0, 0, 10, 10);
  glDrawBuffer(GL_FRONT_AND_BACK);
  clear_to(kRed);
  glFinish();
  CHECK(read_pixel(1, 1) == kRed);
  CHECK_FALSE(SwapBuffers(stage.dc));
}

TEST_CASE("Colour indices show the palette's colours") {
  PIXELFORMATDESCRIPTOR wanted = wish(PFD_DRAW_TO_WINDOW);
  wanted.iPixelType = PFD_TYPE_COLORINDEX;
  const Stage stage(wanted);
  const struct {
    WORD version = 0x300, count = 3;
    PALETTEENTRY entries[3] = {{}, {255, 0, 0}, {0, 0, 255}};
  } colors;
  SelectPalette(stage.dc, CreatePalette(reinterpret_cast<const LOGPALETTE*>(&colors)), FALSE);
  glClearIndex(2);
  glClear(GL_COLOR_BUFFER_BIT);
  glIndexi(1);
  glRectf(0, 0, 1, 1);
  glFlush();
  CHECK(stage.shown(0, 59) == kBlue);
  CHECK(stage.shown(100, 0) == kRed);
}

TEST_CASE("A bitmap is drawn on, over what it held") {
  const BITMAPINFO info = {
      {sizeof(BITMAPINFOHEADER), 33, GENERATE(20, -20), 1, static_cast<WORD>(GENERATE(16, 24, 32))}};
  const HDC dc = CreateCompatibleDC(nullptr);
  const HBITMAP bitmap = CreateDIBSection(dc, &info, DIB_RGB_COLORS, nullptr, nullptr, 0);
  SelectObject(dc, bitmap);
  SetPixel(dc, 1, 18, kBlue);
  const PIXELFORMATDESCRIPTOR wanted = wish(PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI);
  REQUIRE(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
  PIXELFORMATDESCRIPTOR got;
  DescribePixelFormat(dc, GetPixelFormat(dc), sizeof got, &got);
  CHECK(got.cColorBits == info.bmiHeader.biBitCount);
  CHECK(got.dwFlags & PFD_DRAW_TO_BITMAP);
  const HGLRC context = wglCreateContext(dc);
  REQUIRE(wglMakeCurrent(dc, context));
  glColor3f(1, 0, 0);
  glRectf(0, 0, 1, 1);
  glFinish();
  CHECK(GetPixel(dc, 32, 0) == kRed);
  CHECK(GetPixel(dc, 1, 18) == kBlue);
  CHECK(read_pixel(1, 1) == kBlue);

  // GDI and OpenGL take turns, and a clear covers what came before it.
  SetPixel(dc, 2, 18, kGreen);
  glRectf(0, -1, 1, 0);
  glFinish();
  CHECK(GetPixel(dc, 2, 18) == kGreen);
  CHECK(GetPixel(dc, 32, 19) == kRed);
  SetPixel(dc, 3, 18, kGreen);
  clear_to(kBlue);
  glViewport(0, 0, 30, 20);
  glFinish();
  CHECK(GetPixel(dc, 3, 18) == kBlue);
  DeleteDC(dc), DeleteObject(bitmap);
  clear_to(kGreen);
  CHECK(wglDeleteContext(context));
}

TEST_CASE("A pbuffer is drawn on, and read while a window is drawn on") {
  const Stage stage;
  const auto create = EXTENSION(WGLCREATEPBUFFERARB, wglCreatePbufferARB);
  CHECK_FALSE(create(stage.dc, GetPixelFormat(stage.dc), 1 << 20, 1, nullptr));
  const HPBUFFERARB pbuffer = create(stage.dc, GetPixelFormat(stage.dc), 300, 200, nullptr);
  const HDC dc = EXTENSION(WGLGETPBUFFERDCARB, wglGetPbufferDCARB)(pbuffer);
  int height = 0;
  CHECK(EXTENSION(WGLQUERYPBUFFERARB, wglQueryPbufferARB)(pbuffer, WGL_PBUFFER_HEIGHT_ARB, &height));
  CHECK(height == 200);
  REQUIRE(wglMakeCurrent(dc, stage.context));
  clear_to(kBlue);
  REQUIRE(EXTENSION(WGLMAKECONTEXTCURRENTARB, wglMakeContextCurrentARB)(stage.dc, dc, stage.context));
  clear_to(kRed);
  CHECK(read_pixel(299, 199) == kBlue);
  CHECK(EXTENSION(WGLGETCURRENTREADDCARB, wglGetCurrentReadDCARB)() == dc);
  CHECK(EXTENSION(WGLRELEASEPBUFFERDCARB, wglReleasePbufferDCARB)(pbuffer, dc));
  CHECK(EXTENSION(WGLDESTROYPBUFFERARB, wglDestroyPbufferARB)(pbuffer));
  CHECK_FALSE(wglMakeCurrent(dc, stage.context));
}

TEST_CASE("The swap interval holds frames back") {
  const Stage stage;
  const auto set = EXTENSION(WGLSWAPINTERVALEXT, wglSwapIntervalEXT);
  CHECK_FALSE(set(-1));
  REQUIRE(set(12));
  CHECK(EXTENSION(WGLGETSWAPINTERVALEXT, wglGetSwapIntervalEXT)() == 12);
  SwapBuffers(stage.dc);
  const auto start = std::chrono::steady_clock::now();
  for (int i = 0; i < 3; ++i) SwapBuffers(stage.dc);
  CHECK(std::chrono::steady_clock::now() - start > std::chrono::milliseconds(100));
}

TEST_CASE("The system's GLU draws with it") {
  const Stage stage;
  clear_to(kBlue);
  gluPerspective(60, 1, 1, 10);
  gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);
  const std::vector<COLORREF> texels(30, kRed);
  CHECK(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 5, 6, GL_RGBA, GL_UNSIGNED_BYTE, texels.data()) == 0);
  glEnable(GL_TEXTURE_2D);
  GLUquadric* const quadric = gluNewQuadric();
  gluSphere(quadric, 1, 12, 12);
  gluDeleteQuadric(quadric);
  CHECK(read_pixel(50, 30) == kRed);
  CHECK(read_pixel(5, 5) == kBlue);
}
