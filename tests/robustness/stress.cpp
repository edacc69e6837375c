// Threads make, share, pass around and destroy contexts, surfaces and buffers. It means most under the sanitizers.
#include <GL/osmesa.h>

#include <atomic>
#include <deque>
#include <memory>
#include <mutex>
#include <random>
#include <thread>

#include "robustness/child.h"
#include "support/catch.h"

namespace {

// Whoever takes a thing from here has it alone until it is put back.
template <class Thing>
class Shelf {
 public:
  void put(Thing thing) {
    const std::lock_guard lock(mutex_);
    things_.push_back(std::move(thing));
  }

  Thing take() {
    const std::lock_guard lock(mutex_);
    if (things_.empty()) return {};
    Thing thing = std::move(things_.front());
    things_.pop_front();
    return thing;
  }

 private:
  std::mutex mutex_;
  std::deque<Thing> things_;
};

template <class Work>
int wrong_on_four_threads(uint32_t seed, int steps, Work work) {
  std::atomic<int> wrong = 0;
  std::vector<std::thread> threads;
  for (uint32_t i = 0; i < 4; ++i) {
    threads.emplace_back([&, i] {
      std::mt19937 random(4 * seed + i);
      for (int step = 0; step < steps; ++step) wrong += !work(random);
    });
  }
  for (std::thread& thread : threads) thread.join();
  return wrong;
}

// Covers the picture through a texture and a list of the share group's, with enough besides to keep workers busy. It
// also calls and replaces the list that all the threads fight over.
Rgba paint(std::mt19937& random, int size) {
  const Rgba rgba = random() | 0xFF;
  glViewport(0, 0, size, size);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glCallList(1);
  const GLuint image = texture(1, 1, {rgba}), list = random() % 4 ? glGenLists(1) : 1;
  glNewList(list, GL_COMPILE_AND_EXECUTE);
  glBegin(GL_POINTS);
  for (int i = 0, count = static_cast<int>(random() % 6000); i < count; ++i) glVertex2f(0, float(i) / 6000);
  glEnd();
  glEndList();
  cover();
  if (list != 1) glDeleteLists(list, 1);
  glDeleteTextures(1, &image);
  return rgba;
}

using OwnedContext = std::unique_ptr<PinholeContext, decltype([](auto* context) { pinholeDestroyContext(context); })>;
using OwnedSurface = std::unique_ptr<PinholeSurface, decltype([](auto* surface) { pinholeDestroySurface(surface); })>;
using OwnedOSMesa = std::unique_ptr<osmesa_context, decltype([](auto* context) { OSMesaDestroyContext(context); })>;

}  // namespace

TEST_CASE("Contexts and surfaces are made, shared, moved and destroyed on several threads") {
  const OwnedContext root(pinholeCreateContext(nullptr, nullptr));
  Shelf<OwnedContext> contexts;
  Shelf<OwnedSurface> surfaces;
  const auto step = [&](std::mt19937& random) {
    OwnedContext context = contexts.take();
    OwnedSurface surface = surfaces.take();
    const int size = 1 + static_cast<int>(random() % 600);
    if (!context) context.reset(pinholeCreateContext(nullptr, random() % 4 ? root.get() : nullptr));
    if (!surface) surface.reset(pinholeCreateSurface(nullptr, size, size));
    if (!pinholeMakeCurrent(context.get(), surface.get(), surface.get())) return false;
    pinholeResizeSurface(surface.get(), size, size);
    const Rgba painted = paint(random, size);
    Rgba found = painted;
    if (random() % 2) glReadPixels(size - 1, size / 2, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &found);
    if (random() % 5 == 0) surface.reset();
    if (random() % 5 == 0) context.reset();
    pinholeMakeCurrent(nullptr, nullptr, nullptr);
    if (context) contexts.put(std::move(context));
    if (surface) surfaces.put(std::move(surface));
    return found == painted;
  };
  CHECK(wrong_on_four_threads(GENERATE(1, 2, 3), 40, step) == 0);
}

TEST_CASE("OSMesa contexts move between threads unreleased, and their buffers are freed unflushed") {
  const OwnedOSMesa root(OSMesaCreateContext(OSMESA_RGBA, nullptr));
  Shelf<OwnedOSMesa> contexts;
  const auto step = [&](std::mt19937& random) {
    OwnedOSMesa context = contexts.take();
    if (!context) context.reset(OSMesaCreateContext(OSMESA_RGBA, root.get()));
    bool right = true;
    for (bool more = true; more;) {
      const int size = random() % 2 ? 500 : 1 + static_cast<int>(random() % 600);
      std::vector<Rgba> buffer(size_t{1} * size * size);
      if (!OSMesaMakeCurrent(context.get(), buffer.data(), GL_UNSIGNED_BYTE, size, size)) return false;
      const Rgba painted = paint(random, size);
      if (random() % 2) continue;
      glFinish();
      right &= buffer.back() == __builtin_bswap32(painted);
      more = false;
      if (random() % 5 > 0) continue;
      paint(random, size);
      buffer = std::vector<Rgba>();
      context.reset();
    }
    if (context) contexts.put(std::move(context));
    return right;
  };
  CHECK(wrong_on_four_threads(GENERATE(1, 2, 3), 25, step) == 0);
}
