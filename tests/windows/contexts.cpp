// Pixel formats, contexts and the finding of functions.
#include <algorithm>
#include <array>
#include <functional>
#include <random>

#include "windows/stage.h"

TEST_CASE("Any wish gets a pixel format that can be used") {
  const BareWindow window;
  std::mt19937 random(1);
  for (int i = 0; i < 500; ++i) {
    PIXELFORMATDESCRIPTOR wanted, got;
    for (size_t at = 0; at < sizeof wanted; ++at)
      reinterpret_cast<BYTE*>(&wanted)[at] = random() % 3 ? random() % 65 : 0;
    wanted.iPixelType %= 2;
    REQUIRE(DescribePixelFormat(window.dc, ChoosePixelFormat(window.dc, &wanted), sizeof got, &got) > 0);
    REQUIRE(got.iPixelType == wanted.iPixelType);
    REQUIRE((got.dwFlags & PFD_DOUBLEBUFFER) == (wanted.dwFlags & PFD_DOUBLEBUFFER));
    REQUIRE((got.cAlphaBits > 0) == (wanted.cAlphaBits > 0 && wanted.iPixelType == PFD_TYPE_RGBA));
    REQUIRE(got.cDepthBits == 24);
  }
}

TEST_CASE("Each pixel format has the buffers that it describes") {
  const Stage first;
  const auto get = EXTENSION(WGLGETPIXELFORMATATTRIBIVARB, wglGetPixelFormatAttribivARB);
  const int count = DescribePixelFormat(first.dc, 1, 0, nullptr);
  REQUIRE(count > 1);
  for (int format = 1; format <= count; ++format) {
    const BareWindow window;
    PIXELFORMATDESCRIPTOR described;
    DescribePixelFormat(window.dc, format, sizeof described, &described);
    CHECK_FALSE(wglCreateContext(window.dc));
    REQUIRE(SetPixelFormat(window.dc, format, &described));
    CHECK(GetPixelFormat(window.dc) == format);
    CHECK_FALSE(SetPixelFormat(window.dc, format % count + 1, &described));
    const HGLRC context = wglCreateContext(window.dc);
    REQUIRE(wglMakeCurrent(window.dc, context));
    for (const auto& [theirs, ours] : {std::pair{GL_RED_BITS, WGL_RED_BITS_ARB},
                                       {GL_ALPHA_BITS, WGL_ALPHA_BITS_ARB},
                                       {GL_DEPTH_BITS, WGL_DEPTH_BITS_ARB},
                                       {GL_STENCIL_BITS, WGL_STENCIL_BITS_ARB},
                                       {GL_ACCUM_RED_BITS, WGL_ACCUM_RED_BITS_ARB},
                                       {GL_SAMPLES, WGL_SAMPLES_ARB},
                                       {GL_DOUBLEBUFFER, WGL_DOUBLE_BUFFER_ARB}}) {
      int has = -1, says = -2;
      glGetIntegerv(theirs, &has);
      get(window.dc, format, 0, 1, &ours, &says);
      CHECK(has == says);
    }
    wglDeleteContext(context);
  }
}

TEST_CASE("wglChoosePixelFormatARB finds what there is, and no more") {
  const Stage stage;
  const auto first_with = [&](int name, int value) {
    const int list[] = {WGL_DRAW_TO_WINDOW_ARB,
                        1,
                        WGL_ACCELERATION_ARB,
                        WGL_FULL_ACCELERATION_ARB,
                        WGL_COLOR_BITS_ARB,
                        24,
                        name,
                        value,
                        0};
    int format = 0, has = -1;
    UINT count = 9;
    REQUIRE(EXTENSION(WGLCHOOSEPIXELFORMATARB, wglChoosePixelFormatARB)(stage.dc, list, nullptr, 1, &format, &count));
    if (count)
      EXTENSION(WGLGETPIXELFORMATATTRIBIVARB, wglGetPixelFormatAttribivARB)(stage.dc, format, 0, 1, &name, &has);
    return has;
  };
  CHECK(first_with(WGL_SAMPLES_ARB, 0) == 0);
  CHECK(first_with(WGL_SAMPLES_ARB, 2) == 4);
  CHECK(first_with(WGL_SAMPLES_ARB, 8) == -1);
  CHECK(first_with(WGL_DOUBLE_BUFFER_ARB, 0) == 0);
  CHECK(first_with(WGL_DEPTH_BITS_ARB, 32) == 24);
  CHECK(first_with(WGL_STEREO_ARB, 1) == -1);
  CHECK(first_with(WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB, 1) == 0);
  CHECK(first_with(WGL_COLORSPACE_EXT, WGL_COLORSPACE_SRGB_EXT) == WGL_COLORSPACE_LINEAR_EXT);
}

TEST_CASE("Contexts can be joined after they have been used") {
  const Stage first;
  const GLuint list = glGenLists(1);
  const Stage second;
  glTranslatef(7, 0, 0);
  CHECK_FALSE(glIsList(list));
  REQUIRE((GENERATE(true, false) ? wglShareLists(first.context, second.context)
                                 : wglShareLists(second.context, first.context)));
  CHECK(glIsList(list));
  GLfloat matrix[16];
  glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
  CHECK(matrix[12] == 7);

  const Stage third;
  glGenLists(1);
  CHECK_FALSE(wglShareLists(first.context, third.context));
}

TEST_CASE("Four contexts come to share, whatever the order of the calls") {
  const Stage stage;
  std::mt19937 random(2);
  for (int trial = 0; trial < 30; ++trial) {
    std::array<HGLRC, 4> contexts;
    for (HGLRC& context : contexts) context = wglCreateContext(stage.dc);
    const auto make_list = [&] {
      wglMakeCurrent(stage.dc, contexts[random() % 4]), glNewList(5, GL_COMPILE), glEndList();
    };
    if (trial % 2) make_list();
    std::array<int, 3> links = {0, 1, 2};
    std::ranges::shuffle(links, random);
    for (const int link : links) {
      const int first = random() % 2;
      REQUIRE(wglShareLists(contexts[link + first], contexts[link + 1 - first]));
    }
    if (trial % 2 == 0) make_list();
    for (const HGLRC context : contexts) {
      wglMakeCurrent(stage.dc, context);
      CHECK(glIsList(5));
      wglDeleteContext(context);
    }
  }
}

static DWORD WINAPI run_task(void* task) { return (*static_cast<std::function<void()>*>(task))(), 0; }

TEST_CASE("A context is current on one thread at a time, and is let go when that ends") {
  const Stage stage;
  BOOL bound = FALSE;
  const auto on_another_thread = [&] {
    std::function<void()> task = [&] { bound = wglMakeCurrent(stage.dc, stage.context), clear_to(kGreen); };
    const HANDLE thread = CreateThread(nullptr, 0, run_task, &task, 0, nullptr);
    REQUIRE(WaitForSingleObject(thread, 60'000) == WAIT_OBJECT_0);
    CloseHandle(thread);
  };
  on_another_thread();
  CHECK_FALSE(bound);
  CHECK(wglGetCurrentContext() == stage.context);
  CHECK(wglGetCurrentDC() == stage.dc);
  REQUIRE(wglMakeCurrent(nullptr, nullptr));
  CHECK_FALSE(wglGetCurrentContext());
  on_another_thread();
  CHECK(bound);
  CHECK(wglMakeCurrent(stage.dc, stage.context));
}

TEST_CASE("A context that another thread has is not deleted") {
  const Stage stage;
  DWORD error = 0;
  std::function<void()> task = [&] { error = wglDeleteContext(stage.context) ? 0 : GetLastError(); };
  const HANDLE thread = CreateThread(nullptr, 0, run_task, &task, 0, nullptr);
  REQUIRE(WaitForSingleObject(thread, 60'000) == WAIT_OBJECT_0);
  CloseHandle(thread);
  CHECK(error == ERROR_BUSY);
  CHECK(wglMakeCurrent(stage.dc, stage.context));
}

TEST_CASE("Bad handles fail, and say so") {
  const Stage stage;
  const HGLRC gone = wglCreateContext(stage.dc);
  glLineWidth(3);
  REQUIRE(wglCopyContext(stage.context, gone, GL_LINE_BIT));
  REQUIRE(wglDeleteContext(gone));
  CHECK_FALSE(wglDeleteContext(gone));
  CHECK_FALSE(wglShareLists(stage.context, gone));
  const BOOL bound = wglMakeCurrent(stage.dc, gone);
  const DWORD error = GetLastError();
  CHECK_FALSE(bound);
  CHECK(error == ERROR_INVALID_HANDLE);
  CHECK_FALSE(wglGetCurrentContext());
  CHECK_FALSE(wglCreateContext(nullptr));
}

TEST_CASE("wglCreateContextAttribsARB gives OpenGL 1, and refuses what is later") {
  const Stage stage;
  const GLuint list = glGenLists(1);
  const auto create = [&](int major, int minor) {
    const int asked[] = {WGL_CONTEXT_MAJOR_VERSION_ARB, major, WGL_CONTEXT_MINOR_VERSION_ARB, minor, 0};
    return EXTENSION(WGLCREATECONTEXTATTRIBSARB, wglCreateContextAttribsARB)(stage.dc, stage.context, asked);
  };
  const HGLRC later = create(3, 2);
  const DWORD error = GetLastError();
  CHECK_FALSE(later);
  CHECK((error & 0xFFFF) == ERROR_INVALID_VERSION_ARB);
  const HGLRC context = create(1, 5);
  REQUIRE(wglMakeCurrent(stage.dc, context));
  CHECK(glIsList(list));
  wglDeleteContext(context);
}

TEST_CASE("wglGetProcAddress has what is offered, by every name, and nothing else") {
  const Stage stage;
  EXTENSION(GLACTIVETEXTUREARB, glActiveTextureARB)(GL_TEXTURE1);
  EXTENSION(GLWINDOWPOS3DARB, glWindowPos3dARB)(3, 4, 0.5);
  GLint unit = 0;
  GLfloat position[4] = {};
  glGetIntegerv(GL_ACTIVE_TEXTURE, &unit);
  glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
  CHECK(unit == GL_TEXTURE1);
  CHECK(position[1] == 4);
  for (const char* name : {"glCreateShader", "glNoSuchThing", "wglNoSuchThing", ""})
    CHECK_FALSE(wglGetProcAddress(name));
  CHECK_THAT(EXTENSION(WGLGETEXTENSIONSSTRINGARB, wglGetExtensionsStringARB)(stage.dc),
             Catch::Contains("WGL_ARB_pbuffer"));
}
