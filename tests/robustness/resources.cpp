// Memory, threads, signals and processes.
#include <malloc.h>

#include <csignal>
#include <filesystem>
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
