// GL/pinhole.h: contexts, surfaces and threads.
#include <cstring>
#include <string>
#include <thread>

#include "support/canvas.h"
#include "support/catch.h"

TEST_CASE("Calls with no context do nothing") {
  glBegin(GL_TRIANGLES);
  glVertex2f(0, 0);
  glClear(GL_COLOR_BUFFER_BIT);
  CHECK(glGetError() == GL_NO_ERROR);
  CHECK(glGetString(GL_RENDERER) == nullptr);
  CHECK(glGenLists(1) == 0);
}

TEST_CASE("A saved binding brings back a context with its surface, unless that context has been destroyed") {
  PinholeBinding* const none = pinholeSaveCurrent();
  PinholeBinding* outlived = nullptr;
  {
    const Canvas outer(4, 4);
    PinholeBinding* const saved = pinholeSaveCurrent();
    outlived = pinholeSaveCurrent();
    const Canvas inner(8, 8);
    REQUIRE(pinholeRestoreCurrent(saved));
    CHECK(pinholeGetCurrentContext() == outer.context);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(pinholeGetClearCount(outer.surface) == pinholeGetClearCount(inner.surface) + 1);
  }
  for (PinholeBinding* binding : {outlived, none}) {
    const Canvas other;
    CHECK(pinholeRestoreCurrent(binding));
    CHECK(pinholeGetCurrentContext() == nullptr);
  }
  CHECK_FALSE(pinholeRestoreCurrent(nullptr));
}

TEST_CASE("The strings claim Pinhole and OpenGL 1.5, and later functions refuse") {
  const Canvas canvas;
  const auto string = [](GLenum name) { return std::string(reinterpret_cast<const char*>(glGetString(name))); };
  CHECK(string(GL_RENDERER).starts_with("Pinhole"));
  CHECK(string(GL_VERSION).starts_with("1.5 "));
  CHECK(string(GL_EXTENSIONS).size() < 2048);
  CHECK(pinholeGetProcAddress("glActiveTextureARB") == pinholeGetProcAddress("glActiveTexture"));
  CHECK(pinholeGetProcAddress("glNoSuchThing") == nullptr);
  CHECK(glCreateShader(GL_VERTEX_SHADER) == 0);
  CHECK(glGetError() == GL_INVALID_OPERATION);
}

TEST_CASE("Drawing goes into the caller's memory, in its format and no further") {
  const Canvas canvas(70, 3);
  using Bytes = std::vector<uint8_t>;
  const auto [format, expected] = GENERATE(table<PinholeFormat, Bytes>({{PINHOLE_RGBA, {255, 0, 8, 4}},
                                                                        {PINHOLE_BGRA, {8, 0, 255, 4}},
                                                                        {PINHOLE_ARGB, {4, 255, 0, 8}},
                                                                        {PINHOLE_RGB, {255, 0, 8}},
                                                                        {PINHOLE_BGR, {8, 0, 255}},
                                                                        {PINHOLE_RGB_565, {0x01, 0xF8}}}));
  const GLboolean top_down = GENERATE(GL_FALSE, GL_TRUE);
  constexpr ptrdiff_t kStride = 301;
  Bytes memory(3 * kStride, 0x77), wanted = memory;
  int releases = 0;
  const PinholeImage image = {memory.data(), kStride, format, top_down};
  REQUIRE(pinholeAttachImage(
      canvas.surface, GL_FRONT, &image, [](void* count) { ++*static_cast<int*>(count); }, &releases));
  canvas.measure_in_pixels();
  color(0xFF000804);
  glRecti(0, 0, 70, 1);
  glFinish();
  for (size_t i = 0; i < 70 * expected.size(); ++i)
    wanted[(top_down ? 2 * kStride : 0) + i] = expected[i % expected.size()];
  CHECK(memory == wanted);
  CHECK(releases == 0);
  REQUIRE(pinholeResizeSurface(canvas.surface, 0, 0));
  CHECK(releases == 1);
  cover();
  glFinish();
  CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("After a swap the picture is in front, and still seems to be in the back") {
  const Canvas canvas(32, 32, {.alpha = true, .double_buffer = true});
  glRectf(-1, -1, 0, 1);
  pinholeSwapBuffers(canvas.surface);
  color(kRed);
  glRectf(0, -1, 1, 1);
  CHECK(canvas.count(kWhite) == 512);
  CHECK(canvas.count(kRed) == 512);
  glReadBuffer(GL_FRONT);
  CHECK(canvas.count(kWhite) == 512);
  CHECK(canvas.count(kRed) == 0);
}

TEST_CASE("Bad requests fail with a reason") {
  CHECK(pinholeCreateSurface(nullptr, PINHOLE_MAX_SIZE + 1, 1) == nullptr);
  CHECK(std::strstr(pinholeGetFailure(), "PINHOLE_MAX_SIZE"));
  const Canvas canvas;
  CHECK_FALSE(pinholeSavePng(canvas.surface, GL_FRONT, "/no/such/folder/picture.png"));
  CHECK(std::string(pinholeGetFailure()) == std::strerror(ENOENT));
  CHECK_FALSE(pinholeSavePng(canvas.surface, GL_FRONT, "/dev/full"));
  bool taken = true;
  std::thread([&] { taken = pinholeMakeCurrent(canvas.context, canvas.surface, canvas.surface); }).join();
  CHECK_FALSE(taken);
}

TEST_CASE("Contexts on several threads share textures and lists") {
  Canvas first;
  const GLuint green = texture(1, 1, {kGreen});
  glNewList(1, GL_COMPILE);
  cover();
  glEndList();
  int right[4] = {};
  std::vector<std::thread> threads;
  for (int& count : right) {
    threads.emplace_back([&] {
      const Canvas canvas(300, 300, pinholeDefaultConfig(), &first);
      for (int frame = 0; frame < 20; ++frame) {
        const GLuint own = texture(1, 1, {kRed});
        glCallList(1);
        glDeleteTextures(1, &own);
        glBindTexture(GL_TEXTURE_2D, green);
        glCallList(1);
        count += canvas.middle() == kGreen;
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  for (const int count : right) CHECK(count == 20);
  CHECK(pinholeGetCurrentContext() == first.context);
}

TEST_CASE("Counters say what became of a frame") {
  const Canvas canvas(10, 10);
  REQUIRE(pinholeSetCounting(GL_TRUE));
  for (const GLenum capability : {GL_DEPTH_TEST, GL_CULL_FACE, GL_ALPHA_TEST, GL_STENCIL_TEST}) glEnable(capability);
  glAlphaFunc(GL_GREATER, 0);
  glClear(GL_DEPTH_BUFFER_BIT);
  cover();
  cover(0.5f);
  cover(2);
  draw(GL_TRIANGLES, {{0, 0}, {0, 1}, {1, 0}, {0, 0, 0}, {0, 1, 5}, {1, 0, 0}});
  glStencilFunc(GL_NEVER, 0, 0);
  glRectf(-1, -1, 0, 1);
  color(kNothing);
  glRectf(-1, -1, 0, 0);
  glFinish();
  const unsigned long expected[] = {26, 12, 1, 2, 2, 275, 25, 50, 100, 100};
  for (int i = 0; i <= PINHOLE_FRAGMENTS_PASSED; ++i) CHECK(pinholeGetCounter(PinholeCounter(i)) == expected[i]);
}

static void APIENTRY add_message(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar* text, const void* list) {
  static_cast<std::vector<std::string>*>(const_cast<void*>(list))->emplace_back(text);
}

TEST_CASE("KHR_debug explains errors, and filters by group") {
  const Canvas canvas(4, 4, {.debug = true});
  std::vector<std::string> heard;
  glDebugMessageCallback(add_message, &heard);
  glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 1, -1, "quiet");
  glDebugMessageControl(GL_DEBUG_SOURCE_API, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, GL_FALSE);
  glLineWidth(0);
  glPopDebugGroup();
  glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 100.5f);
  CHECK(heard ==
        std::vector<std::string>{"quiet", "quiet",
                                 "GL_INVALID_VALUE in glLightf(light = GL_LIGHT1, pname = GL_SPOT_CUTOFF, param = "
                                 "100.5): the cutoff must be at most 90, or 180"});
}

TEST_CASE("A client can count a thread's finishes and sleeps") {
  const Canvas canvas;
  const unsigned long finishes = pinholeGetFinishCount();
  glFinish(), glFlush(), glFinish();
  CHECK(pinholeGetFinishCount() == finishes + 2);
#if defined(__linux__)
  const unsigned long sleeps = pinholeGetSleepCount();
  std::this_thread::sleep_for(std::chrono::milliseconds(20));
  CHECK(pinholeGetSleepCount() > sleeps);
#endif
}
