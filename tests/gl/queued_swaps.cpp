// pinholeQueueSwap: workers draw a frame while the program goes on, and nothing that it does then can tell.
#include <chrono>
#include <functional>
#include <map>
#include <thread>

#include "support/call_stream.h"
#include "support/catch.h"
#include "support/shown_frame.h"

namespace {

constexpr int kSide = 256;
constexpr PinholeConfig kTwoBuffers = {.alpha = true, .depth = true, .accumulation = true, .double_buffer = true};
constexpr GLuint kQuery = 1;

// It takes long enough for the next calls to come while it is drawn.
void draw_slow_frame() {
  std::vector<Rgba> texels(size_t{kSide} * kSide);
  for (size_t i = 0; i < texels.size(); ++i) texels[i] = static_cast<Rgba>(i * 0x9E3779B9);
  texture(kSide, kSide, texels);
  glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR), glEnable(GL_TEXTURE_GEN_S);
  glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR), glEnable(GL_TEXTURE_GEN_T);
  glEnable(GL_DEPTH_TEST), glDepthFunc(GL_ALWAYS);
  glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glBeginQuery(GL_SAMPLES_PASSED, kQuery);
  for (int i = 0; i < 20; ++i) cover(0.5f);
  glEndQuery(GL_SAMPLES_PASSED);
}

// What was shown, what `next` read, and what is in the back buffer afterwards.
auto outcome(bool may_queue, const std::function<uint64_t(const Canvas&)>& next) {
  const Canvas canvas(kSide, kSide, kTwoBuffers);
  draw_slow_frame();
  const ShownFrame frame(canvas, may_queue);
  const uint64_t reading = next(canvas);
  glFinish();
  REQUIRE(frame.hash() != 0);
  return std::tuple(frame.hash(), reading, canvas.picture());
}

void check_same_as_plain_swap(const std::function<uint64_t(const Canvas&)>& next) {
  const bool is_same = outcome(true, next) == outcome(false, next);
  CHECK(is_same);
}

uint64_t last_pixel_shown(const Canvas& canvas) {
  PinholeImage image = {};
  pinholeGetImage(canvas.surface, GL_FRONT, &image);
  return static_cast<const uint32_t*>(image.pixels)[kSide * kSide / 2 - 1];
}

void draw_into_the_texture() {
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, integer(GL_TEXTURE_BINDING_2D), 0);
}

}  // namespace

TEST_CASE("A queued frame is drawn and shown with no further call") {
  const Canvas canvas(kSide, kSide, kTwoBuffers);
  draw_slow_frame();
  std::atomic<bool> shown = false;
  PinholeImage front = {};
  const auto show = [](void* user) { *static_cast<std::atomic<bool>*>(user) = true; };
  if (!pinholeQueueSwap(canvas.surface, &front, show, &shown)) {
    WARN("There are no workers.");
    return;
  }
  for (int i = 0; i < 60000 && !shown; ++i) std::this_thread::sleep_for(std::chrono::milliseconds(1));
  CHECK(shown);
  glFinish();
}

TEST_CASE("What follows a queued swap finds the frame drawn, and does not change it") {
  const std::vector<Rgba> zeros(size_t{kSide} * kSide);
  const auto upload = [&] { glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, kSide, kSide, GL_RGBA, GL_BYTE, zeros.data()); };
  const std::map<std::string, std::function<void()>> changes = {
      {"drawing over it", [] { glRectf(0, 0, 1, 1); }},
      {"a late clear", [] { glRectf(0, 0, 1, 1), glClear(GL_COLOR_BUFFER_BIT), glRectf(-1, -1, 0, 0); }},
      {"a clear of the front", [] { glDrawBuffer(GL_FRONT), glClear(GL_COLOR_BUFFER_BIT); }},
      {"a test against its depths", [] { glClear(GL_COLOR_BUFFER_BIT), glDepthFunc(GL_LESS), cover(0.25f); }},
      {"many jobs",
       [] {
         for (int i = 0; i < 40000; ++i) glTranslatef(0, 0, 1e-6f), glRectf(0, 0, 0.01f, 0.01f);
       }},
      {"accumulation", [] { glAccum(GL_LOAD, 0.5f), glAccum(GL_RETURN, 1); }},
      {"a direct write", [] { glDrawBuffer(GL_FRONT), glAccum(GL_RETURN, 1); }},
      {"new texels", upload},
      {"drawing into its texture", [] { draw_into_the_texture(), glClear(GL_COLOR_BUFFER_BIT); }},
      {"a copy into its texture", [] { glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, 200, 200); }},
  };
  for (const auto& change : changes) {
    CAPTURE(change.first);
    check_same_as_plain_swap([&](const Canvas&) { return change.second(), uint64_t{0}; });
  }

  const auto on_another_thread = [](auto read) {
    return [read](const Canvas& canvas) {
      uint64_t reading = 0;
      std::thread([&] { reading = read(canvas); }).join();
      return reading;
    };
  };
  const auto by_another_context = [](const Canvas& canvas) {
    const Canvas other(1, 1, kTwoBuffers);
    pinholeMakeCurrent(other.context, canvas.surface, canvas.surface);
    glReadBuffer(GL_NONE);
    return static_cast<uint64_t>(1000 * other.depth(kSide - 1, kSide / 2 - 1));
  };
  const std::map<std::string, std::function<uint64_t(const Canvas&)>> readings = {
      {"the back buffer", [](const Canvas& canvas) { return canvas.at(kSide - 1, kSide / 2 - 1); }},
      {"its query",
       [](const Canvas&) {
         GLuint samples = 0;
         glGetQueryObjectuiv(kQuery, GL_QUERY_RESULT, &samples);
         return samples;
       }},
      {"the front image", last_pixel_shown},
      {"the front image, on another thread", on_another_thread(last_pixel_shown)},
      {"depth, in another context", on_another_thread(by_another_context)},
      {"the next frame",
       [](const Canvas& canvas) {
         glRectf(0, 0, 1, 1);
         const ShownFrame next(canvas);
         return glFlush(), next.hash();
       }},
  };
  for (const auto& reading : readings) {
    CAPTURE(reading.first);
    check_same_as_plain_swap(reading.second);
  }
}

TEST_CASE("Seeded calls after a queued swap do as they do after a plain one") {
  for (uint32_t seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    check_same_as_plain_swap([&](const Canvas&) { return play_calls(seeded_bytes(seed, 150), Manners::Sensible), 0; });
  }
}

TEST_CASE("A swap that can't be queued changes nothing") {
  Canvas first(1, 1, kTwoBuffers);
  const Canvas sharing(1, 1, kTwoBuffers, &first);
  cover();
  PinholeImage front = {};
  const auto show = [](void*) { FAIL_CHECK("it was shown"); };
  CHECK(!pinholeQueueSwap(sharing.surface, &front, show, nullptr));
  CHECK(!pinholeQueueSwap(first.surface, &front, show, nullptr));
  CHECK(!pinholeQueueSwap(nullptr, &front, show, nullptr));
  glReadBuffer(GL_FRONT);
  CHECK(sharing.middle() == kNothing);
}
