// When a surface that stands for a window takes on the window's size.
#include <array>
#include <random>

#include "support/canvas.h"
#include "support/catch.h"

namespace {

// A square window, whose surface follows `side` whenever it is given the chance.
struct FollowingWindow : Canvas {
  explicit FollowingWindow(bool double_buffer = true)
      : Canvas(8, 8, {.alpha = true, .depth = true, .stencil = true, .double_buffer = double_buffer}) {
    const PinholeCallback follow = [](void* self) {
      const auto& window = *static_cast<FollowingWindow*>(self);
      pinholeResizeSurface(window.surface, window.side, window.side);
    };
    pinholeSetSurfaceCallbacks(surface, nullptr, follow, this);
  }

  int surface_side() const {
    int width = 0;
    return pinholeGetSurfaceSize(surface, &width, nullptr), width;
  }

  void end_frame() const { integer(GL_DOUBLEBUFFER) ? pinholeSwapBuffers(surface) : glFlush(); }

  int side = 8;
};

}  // namespace

TEST_CASE("A frame begins at the window's size, whatever its first command is") {
  FollowingWindow window(GENERATE(false, true));
  const int first = GENERATE(0, 1, 2);
  cover();
  window.end_frame();
  window.side = 20;
  if (first == 0) glClear(GL_DEPTH_BUFFER_BIT);
  if (first == 1) cover();
  if (first == 2) glBitmap(8, 1, 0, 0, 0, 0, std::array<GLubyte, 4>{255}.data());
  CHECK(window.surface_side() == 20);
}

TEST_CASE("Clears that come before the new size is known still cover the window") {
  FollowingWindow window;
  glClearDepth(0.5), glClearStencil(7), glClearColor(1, 0, 0, 1);
  glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  window.side = 12;
  glClear(GL_COLOR_BUFFER_BIT);
  glClearColor(0, 0, 1, 1);
  window.side = 20;
  glViewport(0, 0, 20, 20);
  CHECK(window.at(19, 19) == kRed);
  CHECK(window.depth(19, 19) == Approx(0.5).margin(1e-6));
  CHECK(window.stencil(19, 19) == 7);
}

TEST_CASE("A frame that holds drawing keeps its size until it ends, or starts over") {
  FollowingWindow window;
  cover();
  window.side = 20;
  glViewport(0, 0, 20, 20);
  glClear(GL_DEPTH_BUFFER_BIT);
  window.use();
  CHECK(window.count(kWhite) == 64);
  CHECK(window.surface_side() == 8);
  glClear(GL_COLOR_BUFFER_BIT);
  CHECK(window.surface_side() == 20);
}

TEST_CASE("No resize at any moment loses a frame's clear or its drawing") {
  std::mt19937 random(1);
  FollowingWindow window(GENERATE(false, true));
  glEnable(GL_DEPTH_TEST);
  glClearColor(1, 0, 0, 1);
  for (int frame = 0; frame < 300; ++frame) {
    const auto now_and_then_resize = [&] {
      if (random() % 3 == 0) window.side = 4 + static_cast<int>(random() % 90);
      if (random() % 2 == 0) glViewport(0, 0, 2, 2);
    };
    glViewport(0, 0, 2, 2), now_and_then_resize();
    glClear(GL_DEPTH_BUFFER_BIT), now_and_then_resize();
    glClear(GL_COLOR_BUFFER_BIT), now_and_then_resize();
    color(kGreen), cover(0), now_and_then_resize();
    color(kBlue), cover(0.5f), now_and_then_resize();
    const int last = window.surface_side() - 1;
    REQUIRE(std::array{window.at(0, 0), window.at(last, last)} == std::array{kGreen, kRed});
    window.end_frame();
  }
}
