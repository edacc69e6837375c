// GLX, on X servers with and without GLX, MIT-SHM and Present.
#include "support/catch.h"
// Xlib's macros would spoil Catch2's header.
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>
#include <X11/Xmd.h>
// This one needs Xmd.h.
#include <GL/glxproto.h>

#include <pthread.h>

#include <array>
#include <chrono>
#include <memory>
#include <thread>
#include <vector>

#include "x_server.h"

namespace {

using VisualInfo = std::unique_ptr<XVisualInfo, int (*)(void*)>;

VisualInfo choose_visual(const Client& x, std::vector<int> attributes) {
  attributes.insert(attributes.end(), {GLX_RGBA, None});
  return {glXChooseVisual(x.display, 0, attributes.data()), XFree};
}

GLXFBConfig choose_config(const Client& x, std::vector<int> attributes) {
  attributes.push_back(None);
  int count = 0;
  GLXFBConfig* configs = glXChooseFBConfig(x.display, 0, attributes.data(), &count);
  GLXFBConfig first = count ? configs[0] : nullptr;
  XFree(configs);
  return first;
}

int glx_error(const Client& x, int code) {
  int base = 0;
  glXQueryExtension(x.display, &base, nullptr);
  return base + code;
}

// A window with a context current on it, made as in GLX 1.2.
struct Scene : Client {
  Scene(Server server, const std::vector<int>& attributes)
      : Client(server),
        visual(choose_visual(*this, attributes)),
        id(window(visual->visualid, 41, 30)),
        context(glXCreateContext(display, visual.get(), nullptr, True)) {
    REQUIRE(glXMakeCurrent(display, id, context));
  }
  VisualInfo visual;
  Window id;
  GLXContext context;
};

// Alpha, depth, stencil, accumulation, samples, and whether there are two colour buffers.
using Buffers = std::array<int, 6>;

Buffers current_buffers() {
  const GLenum names[] = {GL_ALPHA_BITS,     GL_DEPTH_BITS, GL_STENCIL_BITS,
                          GL_ACCUM_RED_BITS, GL_SAMPLES,    GL_DOUBLEBUFFER};
  Buffers buffers = {};
  for (size_t i = 0; i < buffers.size(); ++i) glGetIntegerv(names[i], &buffers[i]);
  return buffers;
}

}  // namespace

#define EACH_SERVER GENERATE(Server::kUsual, Server::kBare, Server::kShallow)

TEST_CASE("The bare server lacks the extensions that the usual one has") {
  const Server server = GENERATE(Server::kUsual, Server::kBare);
  const Client x(server);
  int unused = 0;
  for (const char* name : {"GLX", "MIT-SHM", "Present"}) {
    CHECK(XQueryExtension(x.display, name, &unused, &unused, &unused) == (server == Server::kUsual));
  }
}

TEST_CASE("A GLXWindow is its window's only one, and dies with it") {
  const Client x(Server::kUsual);
  GLXFBConfig config = choose_config(x, {});
  const Window window = x.window(DefaultVisual(x.display, 0)->visualid, 8, 8);
  const GLXWindow handle = glXCreateWindow(x.display, config, window, nullptr);
  CHECK(x.take_error() == 0);
  CHECK(glXCreateWindow(x.display, config, window, nullptr) == None);
  CHECK(x.take_error() == BadAlloc);
  XDestroyWindow(x.display, window);
  glXDestroyWindow(x.display, handle);
  CHECK(x.take_error() == glx_error(x, GLXBadWindow));
}

TEST_CASE("A visual brings the buffers that were asked for, and no others") {
  const auto [asked, expected] = GENERATE(table<std::vector<int>, Buffers>({
      {{}, {0, 0, 0, 0, 0, 0}},
      {{GLX_DOUBLEBUFFER, GLX_RED_SIZE, 1, GLX_DEPTH_SIZE, 16}, {0, 24, 0, 0, 0, 1}},
      {{GLX_ALPHA_SIZE, 1, GLX_STENCIL_SIZE, 1}, {8, 24, 8, 0, 0, 0}},
      {{GLX_ACCUM_GREEN_SIZE, 1}, {0, 0, 0, 16, 0, 0}},
      {{GLX_DOUBLEBUFFER, GLX_SAMPLE_BUFFERS, 1, GLX_SAMPLES, 2}, {0, 0, 0, 0, 4, 1}},
  }));
  const Scene scene(GENERATE(Server::kUsual, Server::kBare), asked);
  CHECK(current_buffers() == expected);
  int depth = -1;
  CHECK(glXGetConfig(scene.display, scene.visual.get(), GLX_DEPTH_SIZE, &depth) == Success);
  CHECK(depth == expected[1]);
}

TEST_CASE("Two choices that share one visual keep their own buffers") {
  const Client x(Server::kBare);
  const VisualInfo single = choose_visual(x, {}), twin = choose_visual(x, {GLX_DOUBLEBUFFER});
  REQUIRE(single->visualid == twin->visualid);
  for (const VisualInfo* visual : {&single, &twin}) {
    GLXContext context = glXCreateContext(x.display, visual->get(), nullptr, True);
    REQUIRE(glXMakeCurrent(x.display, x.window(twin->visualid, 8, 8), context));
    CHECK(current_buffers()[5] == (visual == &twin));
  }
}

TEST_CASE("What no config has is not found") {
  const Client x(Server::kUsual);
  CHECK(choose_visual(x, {GLX_STEREO}) == nullptr);
  CHECK(choose_visual(x, {GLX_LEVEL, 1}) == nullptr);
  CHECK(choose_config(x, {GLX_SAMPLES, 8}) == nullptr);
  CHECK(choose_config(x, {GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT}) == nullptr);
}

TEST_CASE("Each swap shows its own frame, and the back buffer keeps it") {
  const Scene scene(EACH_SERVER, {GLX_DOUBLEBUFFER});
  uint32_t shown = 0;
  for (const uint32_t color : {kRed, kGreen, kRed | kGreen}) {
    paint(color, kBlue);
    glFinish();
    CHECK(scene.color_at(scene.id, 40, 0) == shown);
    glXSwapBuffers(scene.display, scene.id);
    CHECK(scene.color_at(scene.id, 40, 0) == color);
    CHECK(scene.color_at(scene.id, 0, 29) == kBlue);
    CHECK(read_color(40, 29) == color);
    shown = color;
  }
  glDrawBuffer(GL_FRONT);
  paint(kBlue, kRed);
  glFlush();
  CHECK(scene.color_at(scene.id, 0, 29) == kRed);
  CHECK(scene.take_error() == 0);
}

TEST_CASE("A new size takes effect at glViewport, and the program keeps its event") {
  const Scene scene(EACH_SERVER, {GLX_DOUBLEBUFFER});
  XResizeWindow(scene.display, scene.id, 600, 400);  // more than one PutImage holds
  XSync(scene.display, True);
  glViewport(0, 0, 600, 400);
  paint(kRed, kGreen);
  glXSwapBuffers(scene.display, scene.id);
  CHECK(scene.color_at(scene.id, 599, 199) == kRed);
  CHECK(scene.color_at(scene.id, 599, 399) == kGreen);

  XResizeWindow(scene.display, scene.id, 20, 10);
  unsigned width = 0;
  glXQueryDrawable(scene.display, scene.id, GLX_WIDTH, &width);
  CHECK(width == 20);
  REQUIRE(XPending(scene.display) == 1);
  XEvent event;
  XNextEvent(scene.display, &event);
  CHECK(event.type == ConfigureNotify);
}

TEST_CASE("Drawing on a window that has been destroyed raises no X error") {
  const Scene scene(EACH_SERVER, {GLX_DOUBLEBUFFER});
  XDestroyWindow(scene.display, scene.id);
  glViewport(0, 0, 8, 8);
  paint(kRed, kGreen);
  glXSwapBuffers(scene.display, scene.id);
  glXMakeCurrent(scene.display, None, nullptr);
  glXDestroyContext(scene.display, scene.context);
  CHECK(scene.take_error() == 0);
}

TEST_CASE("X and OpenGL take turns on a pixmap") {
  const Scene scene(EACH_SERVER, {});
  const Pixmap pixmap = XCreatePixmap(scene.display, scene.id, 9, 8, scene.visual->depth);
  const GLXPixmap handle = glXCreateGLXPixmap(scene.display, scene.visual.get(), pixmap);
  REQUIRE(glXMakeCurrent(scene.display, handle, scene.context));
  GC gc = DefaultGC(scene.display, 0);
  XSetForeground(scene.display, gc, scene.visual->red_mask);
  XFillRectangle(scene.display, pixmap, gc, 0, 0, 9, 8);
  glXWaitX();
  glViewport(0, 0, 9, 8);
  glColor3f(0, 0, 1);
  glRectf(-1, -1, 1, 0);
  glXWaitGL();
  CHECK(scene.color_at(pixmap, 8, 0) == kRed);
  CHECK(scene.color_at(pixmap, 8, 7) == kBlue);
}

TEST_CASE("A context on another thread shares lists, and draws on a pbuffer that a window reads") {
  const Scene scene(Server::kBare, {});
  GLXFBConfig config = choose_config(scene, {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT});
  const int size[] = {GLX_PBUFFER_WIDTH, 16, GLX_PBUFFER_HEIGHT, 16, None};
  const GLXPbuffer pbuffer = glXCreatePbuffer(scene.display, config, size);
  GLXContext other = glXCreateNewContext(scene.display, config, GLX_RGBA_TYPE, scene.context, True);
  glNewList(1, GL_COMPILE);
  paint(kGreen, kRed);
  glEndList();

  bool stolen = true;
  std::thread([&] {
    stolen = glXMakeCurrent(scene.display, pbuffer, scene.context);
    glXMakeCurrent(scene.display, pbuffer, other);
    glCallList(1);
  }).join();
  CHECK_FALSE(stolen);
  CHECK(scene.take_error() == BadAccess);

  // The thread's end released its context.
  REQUIRE(glXMakeContextCurrent(scene.display, scene.id, pbuffer, other));
  CHECK(glXGetCurrentReadDrawable() == pbuffer);
  CHECK(read_color(15, 15) == kGreen);
  CHECK(read_color(0, 0) == kRed);
}

TEST_CASE("A request for what Pinhole is not gets GLX's error, with or without GLX in the server") {
  const Client x(GENERATE(Server::kUsual, Server::kBare));
  const auto error_for = [&](std::vector<int> attributes) {
    attributes.push_back(None);
    GLXContext context = glXCreateContextAttribsARB(x.display, choose_config(x, {}), nullptr, True, attributes.data());
    const int error = x.take_error();
    CHECK((context == nullptr) == (error != 0));
    return error;
  };
  CHECK(error_for({GLX_CONTEXT_MINOR_VERSION_ARB, 5, GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_DEBUG_BIT_ARB}) == 0);
  CHECK(error_for({GLX_CONTEXT_MAJOR_VERSION_ARB, 2}) == glx_error(x, GLXBadFBConfig));
  CHECK(error_for({GLX_CONTEXT_MINOR_VERSION_ARB, 6}) == BadMatch);
  CHECK(error_for({GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES_PROFILE_BIT_EXT, GLX_CONTEXT_MAJOR_VERSION_ARB, 2}) ==
        glx_error(x, GLXBadFBConfig));
  CHECK(error_for({GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES_PROFILE_BIT_EXT, GLX_CONTEXT_MINOR_VERSION_ARB, 2}) ==
        glx_error(x, GLXBadProfileARB));
  CHECK(error_for({12345, 0}) == BadValue);

  glXSwapBuffers(x.display, 12345);
  CHECK(x.take_error() == glx_error(x, GLXBadDrawable));
  glXDestroyContext(x.display, reinterpret_cast<GLXContext>(x.display));
  CHECK(x.take_error() == glx_error(x, GLXBadContext));
  char text[64];
  XGetErrorText(x.display, glx_error(x, GLXBadContext), text, sizeof text);
  CHECK(std::string(text) == "GLXBadContext");
}

TEST_CASE("GLX makes OpenGL ES 1 contexts") {
  const Scene scene(Server::kBare, {});
  const int attributes[] = {GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES_PROFILE_BIT_EXT, None};
  GLXContext context = glXCreateContextAttribsARB(scene.display, choose_config(scene, {}), nullptr, True, attributes);
  REQUIRE(glXMakeCurrent(scene.display, scene.id, context));
  CHECK(std::string(reinterpret_cast<const char*>(glGetString(GL_VERSION))).starts_with("OpenGL ES-CM 1.1"));
}

TEST_CASE("glXUseXFont's lists draw what X draws, whatever the unpacking state") {
  const Scene scene(Server::kBare, {});
  const Font font = XLoadFont(scene.display, "fixed");
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 100);
  glXUseXFont(font, 0, 256, 1000);
  GLint row_length = 0;
  glGetIntegerv(GL_UNPACK_ROW_LENGTH, &row_length);
  CHECK(row_length == 100);

  GC gc = DefaultGC(scene.display, 0);
  XSetFont(scene.display, gc, font);
  XSetForeground(scene.display, gc, WhitePixel(scene.display, 0));
  XDrawString(scene.display, scene.id, gc, 2, 20, "Ag, y@", 6);
  glOrtho(0, 41, 30, 0, -1, 1);
  glRasterPos2i(2, 20);
  glListBase(1000);
  glCallLists(6, GL_UNSIGNED_BYTE, "Ag, y@");
  std::vector<uint32_t> by_x, by_gl;
  for (int i = 0; i < 41 * 16; ++i) by_x.push_back(scene.color_at(scene.id, i % 41, 8 + i / 41));
  for (int i = 0; i < 41 * 16; ++i) by_gl.push_back(read_color(i % 41, 21 - i / 41));
  CHECK(by_gl == by_x);
  CHECK(by_x != std::vector<uint32_t>(by_x.size()));

  glXUseXFont(12345, 0, 1, 1);
  CHECK(scene.take_error() == BadFont);
}

TEST_CASE("A swap interval holds frames to the refresh rate") {
  const Scene scene(Server::kUsual, {GLX_DOUBLEBUFFER});
  CHECK(glXSwapIntervalSGI(0) == GLX_BAD_VALUE);
  glXSwapIntervalEXT(scene.display, scene.id, 2);
  CHECK(glXGetSwapIntervalMESA() == 2);
  const auto start = std::chrono::steady_clock::now();
  for (int frame = 0; frame < 4; ++frame) glXSwapBuffers(scene.display, scene.id);
  CHECK(std::chrono::steady_clock::now() - start >= std::chrono::milliseconds(99));
}

TEST_CASE("Every gl name has an address, and an unknown one sets an error") {
  const Scene scene(Server::kBare, {});
  const auto address = [](const char* name) { return glXGetProcAddressARB(reinterpret_cast<const GLubyte*>(name)); };
  CHECK(address("glFinish") == glFinish);
  CHECK(address("glXWaitGL") == glXWaitGL);
  CHECK(address("malloc") == nullptr);
  CHECK(reinterpret_cast<long (*)()>(address("glInventedTomorrow"))() == 0);
  CHECK(glGetError() == GL_INVALID_OPERATION);
}

TEST_CASE("Closing the display releases its context") {
  { const Scene scene(Server::kUsual, {GLX_DOUBLEBUFFER}); }
  CHECK(glXGetCurrentContext() == nullptr);
  CHECK(glGetString(GL_RENDERER) == nullptr);
}

TEST_CASE("The visuals that Mesa grants are granted, and say what they have") {
  const Client x(GENERATE(Server::kUsual, Server::kBare));
  int bits = 0;
  REQUIRE(glXGetConfig(x.display, choose_visual(x, {GLX_DEPTH_SIZE, 32}).get(), GLX_DEPTH_SIZE, &bits) == Success);
  CHECK(bits == 24);
  CHECK(choose_config(x, {GLX_DEPTH_SIZE, 32}));
  CHECK_FALSE(choose_config(x, {GLX_DEPTH_SIZE, 33}));
  int in_the_newer_style[] = {GLX_RENDER_TYPE, GLX_RGBA_BIT, GLX_DOUBLEBUFFER, True, None};
  CHECK(VisualInfo(glXChooseVisual(x.display, 0, in_the_newer_style), XFree));
  int without_rgba[] = {GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, None};
  CHECK(VisualInfo(glXChooseVisual(x.display, 0, without_rgba), XFree));
  CHECK(choose_visual(x, {})->c_class == TrueColor);
}

TEST_CASE("A DirectColor window is drawn on") {
  const Scene scene(Server::kUsual, {GLX_X_VISUAL_TYPE, GLX_DIRECT_COLOR, GLX_DOUBLEBUFFER});
  CHECK(scene.visual->c_class == DirectColor);
  paint(kRed, kBlue);
  glXSwapBuffers(scene.display, scene.id);
  CHECK(scene.color_at(scene.id, 5, 29) == kBlue);
}

TEST_CASE("glViewport straight after XResizeWindow draws at the new size") {
  const Scene scene(EACH_SERVER, {GLX_DOUBLEBUFFER});
  for (const int size : {200, 20, 200}) {
    XResizeWindow(scene.display, scene.id, size, size);
    glViewport(0, 0, size, size);
    paint(kRed, kBlue);
    glXSwapBuffers(scene.display, scene.id);
    CHECK(scene.color_at(scene.id, size - 1, size / 2 - 1) == kRed);
    CHECK(scene.color_at(scene.id, size - 1, size / 2) == kBlue);
  }
}

TEST_CASE("After a resize, a frame may clear before it sets its viewport") {
  const Scene scene(EACH_SERVER, {GLX_DOUBLEBUFFER});
  const bool waits = GENERATE(false, true);
  for (const int size : {200, 20, 200}) {
    XResizeWindow(scene.display, scene.id, size, size);
    if (waits) XSync(scene.display, False);
    glClearColor(1, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glViewport(0, 0, size, size);
    glXSwapBuffers(scene.display, scene.id);
    CHECK(scene.color_at(scene.id, size - 1, size - 1) == kRed);
  }
}

TEST_CASE("Asking for the size, on any thread, leaves a frame's buffers alone") {
  const Scene scene(EACH_SERVER, {GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1});
  glClear(GL_DEPTH_BUFFER_BIT);
  paint(kRed, kBlue);
  XResizeWindow(scene.display, scene.id, 100, 100);
  unsigned width = 0;
  const auto ask = [&] { glXQueryDrawable(scene.display, scene.id, GLX_WIDTH, &width); };
  GENERATE(false, true) ? std::thread(ask).join() : ask();
  CHECK(width == 100);
  float depth = 0;
  glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
  CHECK(depth == 1);
}

TEST_CASE("Each window costs as many requests, however many there are") {
  const Scene scene(Server::kUsual, {});
  const auto requests_for = [&](int windows) {
    const unsigned long before = (XSync(scene.display, False), NextRequest(scene.display));
    for (int i = 0; i < windows; ++i)
      glXMakeCurrent(scene.display, scene.window(scene.visual->visualid, 4, 4), scene.context);
    return XSync(scene.display, False), NextRequest(scene.display) - before;
  };
  const unsigned long first_hundred = requests_for(100);
  CHECK(requests_for(400) < 5 * first_hundred);
}

TEST_CASE("A swap or a flush calls the I/O error handler once the server has gone") {
  const bool swaps = GENERATE(false, true);
  const XcbMayLeak excused;
  const Scene scene(Server::kMortal, {swaps ? GLX_DOUBLEBUFFER : GLX_USE_GL});
  static int calls;
  calls = 0;
  const XIOErrorHandler before = XSetIOErrorHandler([](Display*) { return ++calls; });
  XSetIOErrorExitHandler(
      scene.display, [](Display*, void*) {}, nullptr);
  end(Server::kMortal);
  for (int i = 0; i < 3; ++i) paint(kRed, kBlue), swaps ? glXSwapBuffers(scene.display, scene.id) : glFlush();
  CHECK(calls > 0);
  XSetIOErrorHandler(before);
}

TEST_CASE("A swap loop can be cancelled") {
  Scene scene(Server::kUsual, {GLX_DOUBLEBUFFER});
  glXSwapIntervalEXT(scene.display, scene.id, 1);
  glXMakeCurrent(scene.display, None, nullptr);
  const auto loop = [](void* shared) -> void* {
    const Scene& own = *static_cast<Scene*>(shared);
    pthread_cancel(pthread_self());
    glXMakeCurrent(own.display, own.id, own.context);
    for (;;) paint(kRed, kBlue), glXSwapBuffers(own.display, own.id);
  };
  pthread_t thread;
  pthread_create(&thread, nullptr, loop, &scene);
  pthread_join(thread, nullptr);
  CHECK(scene.color_at(scene.id, 0, 0) == kRed);
  CHECK(glXMakeCurrent(scene.display, scene.id, scene.context));
}

// Swaps that follow each other at once, with no X request between, are left to the workers.
TEST_CASE("The last of a run of frames is on the window for whatever looks next") {
  XInitThreads();
  const Scene scene(Server::kUsual, {GLX_DOUBLEBUFFER});
  const auto animate = [&](uint32_t last) {
    for (int left = 8; left >= 0; --left) {
      paint(left ? kBlue : last, left ? kBlue : last);
      glEnable(GL_BLEND);
      for (int i = 0; i < 2000; ++i) glRectf(-1, -1, 1, 1);
      glXSwapBuffers(scene.display, scene.id);
    }
  };

  SECTION("the program's next request") {
    for (const uint32_t last : {kRed, kGreen, kRed}) {
      animate(last);
      CHECK(scene.color_at(scene.id, 5, 5) == last);
    }
  }
  SECTION("another client, though the program makes no further call") {
    const Client other(Server::kUsual);
    animate(kRed);
    for (int i = 0; i < 10000 && other.color_at(scene.id, 5, 5) != kRed; ++i)
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    CHECK(other.color_at(scene.id, 5, 5) == kRed);
    animate(kGreen);
    glXWaitGL();
    CHECK(other.color_at(scene.id, 5, 5) == kGreen);
  }
  SECTION("a program that holds Xlib's lock") {
    XLockDisplay(scene.display);
    animate(kRed);
    CHECK(scene.color_at(scene.id, 5, 5) == kRed);
    XUnlockDisplay(scene.display);
  }
  SECTION("a program that has grabbed the server") {
    if (GENERATE(false, true)) animate(kGreen);
    XGrabServer(scene.display);
    animate(kRed);
    CHECK(scene.color_at(scene.id, 5, 5) == kRed);
    XUngrabServer(scene.display);
  }
  CHECK(scene.take_error() == 0);
}
