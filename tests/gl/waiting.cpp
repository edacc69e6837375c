// Drawing waits in a scene until something needs it. Whatever does need it must find it done.
#include <thread>

#include "support/canvas.h"
#include "support/catch.h"

namespace {

Rgba first_pixel_shown(PinholeSurface* surface) {
  PinholeImage image = {};
  pinholeGetImage(surface, GL_FRONT, &image);
  const auto* const bytes = static_cast<const uint8_t*>(image.pixels);
  return Rgba{bytes[0]} << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
}

}  // namespace

TEST_CASE("A frame that another thread swaps is shown whole") {
  PinholeConfig config = pinholeDefaultConfig();
  config.double_buffer = GL_TRUE;
  config.multisample = GENERATE(GL_FALSE, GL_TRUE);
  const bool finishes = GENERATE(false, true), clears = GENERATE(false, true);
  CAPTURE(config.multisample, finishes, clears);
  const Canvas canvas(64, 64, config);
  for (const Rgba rgba : {kRed, kGreen, kBlue, kWhite, kRed}) {
    if (clears) glClear(GL_COLOR_BUFFER_BIT);
    color(rgba), cover();
    finishes ? glFinish() : glFlush();
    Rgba shown = 0;
    std::thread([&] { pinholeSwapBuffers(canvas.surface), shown = first_pixel_shown(canvas.surface); }).join();
    CHECK(shown == rgba);
    CHECK(canvas.middle() == rgba);
  }
}

TEST_CASE("After a swap the back buffer keeps its picture around whatever writes to it first") {
  PinholeConfig config = pinholeDefaultConfig();
  config.double_buffer = GL_TRUE;
  const Canvas canvas(8, 8, config);
  color(kRed), cover();
  pinholeSwapBuffers(canvas.surface);
  glEnable(GL_SCISSOR_TEST), glScissor(0, 0, 4, 8);
  switch (GENERATE(0, 1, 2)) {
    case 0: glAccum(GL_RETURN, 1); break;
    case 1: color(kNothing), cover(); break;
    default: glClear(GL_DEPTH_BUFFER_BIT), glClear(GL_COLOR_BUFFER_BIT);
  }
  CHECK(canvas.count(kRed) == 32);
  CHECK(canvas.count(kNothing) == 32);
}

TEST_CASE("Drawing that waits goes to the memory that replaces a buffer's, and the old memory is left alone") {
  PinholeConfig config = pinholeDefaultConfig();
  config.multisample = GENERATE(GL_FALSE, GL_TRUE);
  const Canvas canvas(8, 8, config);
  std::vector<uint32_t> old(64, 7), fresh(64, 7);
  const PinholeImage old_image = {old.data()}, fresh_image = {fresh.data()};
  REQUIRE(pinholeAttachImage(canvas.surface, GL_FRONT, &old_image, nullptr, nullptr));
  glClearColor(1, 1, 1, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  std::thread([&] { pinholeReplaceImage(canvas.surface, GL_FRONT, &fresh_image, nullptr, nullptr); }).join();
  CHECK(canvas.middle() == kWhite);
  CHECK(std::ranges::count(old, 7) == 64);
  CHECK(std::ranges::count(fresh, kWhite) == 64);
}

TEST_CASE("Drawing that waits is undone if another thread gives the surface a new size") {
  const Canvas canvas(100, 100);
  glClearColor(1, 1, 1, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  std::thread([&] { pinholeResizeSurface(canvas.surface, 10, 10); }).join();
  CHECK(canvas.at(5, 5) == kNothing);
  glClear(GL_COLOR_BUFFER_BIT);
  CHECK(canvas.at(5, 5) == kWhite);
}

TEST_CASE("Two contexts that draw on one surface each read their own drawing") {
  const Canvas canvas(128, 64);
  glEnable(GL_SCISSOR_TEST), glScissor(0, 0, 64, 64), glClearColor(1, 0, 0, 1), glClear(GL_COLOR_BUFFER_BIT);
  Rgba seen_by_other = 0;
  std::thread([&] {
    PinholeContext* const other = pinholeCreateContext(nullptr, nullptr);
    pinholeMakeCurrent(other, canvas.surface, canvas.surface);
    glEnable(GL_SCISSOR_TEST), glScissor(64, 0, 64, 64), glClearColor(0, 1, 0, 1), glClear(GL_COLOR_BUFFER_BIT);
    seen_by_other = canvas.at(100, 5);
    pinholeDestroyContext(other);
  }).join();
  CHECK(seen_by_other == kGreen);
  CHECK(canvas.at(5, 5) == kRed);
}

TEST_CASE("Reading one buffer leaves the drawing for another waiting") {
  const Canvas canvas(8, 8);
  std::vector<uint32_t> window(64);
  const PinholeImage image = {window.data()};
  REQUIRE(pinholeAttachImage(canvas.surface, GL_FRONT, &image, nullptr, nullptr));
  glBindFramebuffer(GL_READ_FRAMEBUFFER, 1);
  glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture(1, 1, {kBlue}), 0);
  glClearColor(1, 1, 1, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  CHECK(canvas.at(0, 0) == kBlue);
  CHECK(window[0] == kNothing);
  glFinish();
  CHECK(window[0] == kWhite);
}
