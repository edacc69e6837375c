// Memory, threads, signals and processes.
#include <malloc.h>

#include <atomic>
#include <csignal>
#include <deque>
#include <filesystem>
#include <numeric>
#include <thread>

#include "robustness/child.h"
#include "support/catch.h"

namespace {

size_t bytes_in_use() { return mallinfo2().uordblks + mallinfo2().hblkhd; }

// A field of each worker's account.
std::vector<std::string> of_each_worker(const std::string& label) {
  std::vector<std::string> values;
  for (const auto& task : std::filesystem::directory_iterator("/proc/self/task")) {
    if (task.path().filename() == std::to_string(getpid())) continue;
    std::ifstream status(task.path() / "status");
    for (std::string word; status >> word;) {
      if (word == label) status >> values.emplace_back();
    }
  }
  return values;
}

}  // namespace

TEST_CASE("Ten million triangles with no flush stay under the memory cap") {
  CHECK(holds_in_child([] {
    const Canvas canvas(256, 256);
    const long before = status_of_self("VmRSS:");
    std::ofstream("/proc/self/clear_refs") << 5;  // forgets the peak so far
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 10'000'002; ++i) glVertex2f(float(i % 2) / 64, float(i / 2 % 2) / 64);
    glEnd();
    return canvas.drawn() == 4 && status_of_self("VmHWM:") - before < 128L * 1024;
  }));
}

TEST_CASE("What is replaced while draws wait for it counts against the cap, whichever context replaces it") {
  const int kind = GENERATE(0, 1, 2);
  const bool elsewhere = GENERATE(false, true);
  CAPTURE(kind, elsewhere);
  CHECK(holds_in_child([&] {
    Canvas canvas(64, 64);
    PinholeContext* other = pinholeCreateContext(nullptr, canvas.context);
    const std::vector<Rgba> texels(size_t{256} * 256, kRed);
    std::vector<float> points(60000);
    std::iota(points.begin(), points.end(), 0.0f);
    const GLuint name = texture(256, 256, texels);
    const auto replace = [&] {
      if (kind < 2) glNewList(1, GL_COMPILE), cover();
      glBindTexture(GL_TEXTURE_2D, name);
      glInterleavedArrays(GL_V2F, 0, points.data());
      if (kind == 1) glDrawArrays(GL_POINTS, 0, 30000);
      if (kind != 1) glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
      if (kind < 2) glEndList();
    };
    const long before = status_of_self("VmRSS:");
    std::ofstream("/proc/self/clear_refs") << 5;
    for (int i = 0; i < 600; ++i) {
      elsewhere ? std::thread([&] { pinholeMakeCurrent(other, nullptr, nullptr), replace(); }).join() : replace();
      glBindTexture(GL_TEXTURE_2D, 0), glBindTexture(GL_TEXTURE_2D, name);
      kind < 2 ? glCallList(1) : cover();
    }
    return status_of_self("VmHWM:") - before < 128L * 1024;
  }));
}

TEST_CASE("Fifty contexts share one pool of threads") {
  std::deque<Canvas> canvases;
  for (int i = 0; i < 50; ++i) REQUIRE(draws_a_frame(canvases.emplace_back(512, 512)));
  CHECK(status_of_self("Threads:") == 3);
}

TEST_CASE("A child that is forked while another thread draws can make contexts of its own") {
  std::atomic<bool> done = false;
  std::thread other([&] {
    while (!done) draws_a_frame(Canvas(512, 512));
  });
  for (int i = 0; i < 20; ++i) CHECK(holds_in_child([] { return draws_a_frame(Canvas(512, 512)); }));
  done = true;
  other.join();
}

TEST_CASE("A thread with a cancellation pending gets through any call, and is cancelled after it") {
  CHECK(holds_in_child([] {
    static bool got_through = false;
    const auto draw = [](void*) -> void* {
      pthread_cancel(pthread_self());
      {
        const Canvas canvas(512, 512, {.debug = true});
        static constexpr PinholeCallback kBlock = [](void*) { usleep(1); };
        pinholeSetSurfaceCallbacks(canvas.surface, kBlock, kBlock, nullptr);
        glDebugMessageCallback([](GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar*, const void*) { usleep(1); },
                               nullptr);
        for (int i = 0; i < 200; ++i) glViewport(0, 0, 512, 512), draws_a_frame(canvas), cover(), glFinish();
        glLineWidth(0);
        glCreateProgram();
        pinholeSavePng(canvas.surface, GL_FRONT, "/dev/null");
      }
      glFlush();
      got_through = true;
      pthread_testcancel();
      return nullptr;
    };
    pthread_t thread;
    void* result = nullptr;
    pthread_create(&thread, nullptr, draw, nullptr);
    pthread_join(thread, &result);
    return got_through && result == PTHREAD_CANCELED;
  }));
}

TEST_CASE("Ten thousand frames, and a thousand contexts, leak nothing") {
  const auto frames = [](int count) {
    for (int i = 0; i < count; ++i) {
      const GLuint name = texture(2, 2, std::vector<Rgba>(4, kRed));
      glNewList(1, GL_COMPILE_AND_EXECUTE);
      cover();
      glEndList();
      glDeleteTextures(1, &name);
      glFinish();
    }
  };
  const auto contexts = [](int count) {
    for (int i = 0; i < count; ++i) {
      const Canvas canvas(512, 512);
      glClear(GL_COLOR_BUFFER_BIT);
    }
  };
  const auto growth = [](const auto& repeat, int count) {
    repeat(20);
    const size_t before = bytes_in_use();
    repeat(count);
    return static_cast<long>(bytes_in_use() - before);
  };
  // The least that malloc hands out is 32 bytes, so one block lost each time would show.
  CHECK(growth(contexts, 1000) < 16 * 1000);
  CHECK(status_of_self("Threads:") == 1);
  const Canvas canvas;
  CHECK(growth(frames, 10000) < 16 * 1000);
}

TEST_CASE("A small frame starts no thread; idle workers sleep, and take no signals") {
  {
    const Canvas small(64, 64);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 300; ++i) cover();
    glFinish();
    CHECK(of_each_worker("State:").empty());
  }
  const Canvas canvas(512, 512);
  REQUIRE(draws_a_frame(canvas));
  const std::vector<std::string> asleep = {"S", "S"};
  for (int tries = 0; tries < 500 && of_each_worker("State:") != asleep; ++tries) usleep(10000);
  CHECK(of_each_worker("State:") == asleep);
  for (const std::string& blocked : of_each_worker("SigBlk:"))
    CHECK(std::stoull(blocked, nullptr, 16) >> (SIGALRM - 1) & 1);
}

TEST_CASE("Both sides of a fork go on drawing, even in the middle of a frame") {
  const Canvas canvas(512, 512);
  REQUIRE(draws_a_frame(canvas));
  color(kRed);
  for (int i = 0; i < 3000; ++i) glRectf(0, 0, 0.1f, 0.1f);
  CHECK(holds_in_child([&] {
    const bool drew = canvas.at(260, 260) == kRed && draws_a_frame(canvas, kBlue);
    pinholeDestroyContext(canvas.context);
    return drew;
  }));
  CHECK(draws_a_frame(canvas));
}

TEST_CASE("A callback may exit while workers are busy") {
  std::fflush(nullptr);
  CHECK(holds_in_child([] {
    const Canvas canvas(512, 512, {.debug = true});
    glDebugMessageCallback([](GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar*, const void*) { std::exit(0); },
                           nullptr);
    for (int i = 0; i < 30000; ++i) cover();
    glLineWidth(0);
    return false;
  }));
}

TEST_CASE("A thread that ends lets go of its context") {
  const Canvas canvas;
  pinholeMakeCurrent(nullptr, nullptr, nullptr);
  std::thread([&] { canvas.use(), cover(); }).join();
  canvas.use();
  CHECK(pinholeGetCurrentContext() == canvas.context);
  CHECK(canvas.middle() == kWhite);
}
