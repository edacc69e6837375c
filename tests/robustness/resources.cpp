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

TEST_CASE("All that waiting drawing keeps alive counts against the cap") {
  enum Kind {
    kParameters,
    kDepthTextures,
    kTinyTextures,
    kDeletedLater,
    kPalettes,
    kQueries,
    kBuffers,
    kVertices,
    kBins
  };
  const Kind kind = GENERATE(kParameters, kDepthTextures, kTinyTextures, kDeletedLater, kPalettes, kQueries, kBuffers,
                             kVertices, kBins);
  CAPTURE(kind);
  CHECK(holds_in_child([&] {
    const Canvas canvas(64, kind == kBins ? 16384 : 64);
    const std::vector<Rgba> texels(size_t{256} * 256, kRed);
    const auto give = [&](GLenum target, GLint format, int size, GLenum given = GL_RGBA) {
      glTexImage2D(target, 0, format, size, size, 0, given, GL_UNSIGNED_BYTE, texels.data());
    };
    texture(1, 1, {kRed});
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_GENERATE_MIPMAP, GL_TRUE);
    for (int face = 0; face < 6; ++face) give(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, GL_RGBA, 256);
    if (kind == kParameters) glEnable(GL_TEXTURE_CUBE_MAP);
    if (kind == kPalettes) give(GL_TEXTURE_2D, GL_COLOR_INDEX8_EXT, 256, GL_COLOR_INDEX);
    for (GLenum unit = 1; kind == kVertices && unit < 8; ++unit)
      glActiveTexture(GL_TEXTURE0 + unit), texture(1, 1, {kRed});
    // Slivers that are as high as the view, between two columns of pixels. Every other one is in another row of tiles.
    std::vector<float> slivers;
    for (int i = 0; i < 12000; ++i) slivers.insert(slivers.end(), {0, -1, 0.017f, -1, 0, i % 2 ? 1 : 0.9f});
    glInterleavedArrays(GL_V2F, 0, slivers.data());
    if (kind == kVertices) glScalef(0.5f, 1, 1);

    const long before = status_of_self("VmRSS:");
    std::ofstream("/proc/self/clear_refs") << 5;
    constexpr int kRounds[] = {60000, 60000, 200000, 1000, 1000, 200000, 1000, 50, 12};
    for (int i = 0; i < kRounds[kind]; ++i) {
      if (kind == kParameters) glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_S, i % 2 ? GL_REPEAT : GL_CLAMP);
      if (kind == kDepthTextures) give(GL_TEXTURE_2D, GL_DEPTH_COMPONENT, 2, GL_DEPTH_COMPONENT);
      if (kind == kTinyTextures) give(GL_TEXTURE_2D, GL_RGBA, 1);
      if (kind == kPalettes) glColorTable(GL_TEXTURE_2D, GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &i);
      if (kind == kQueries) glBeginQuery(GL_SAMPLES_PASSED, 1);
      const GLuint name = kind == kDeletedLater ? texture(256, 256, texels) : 0;
      if (GLuint buffer = 1; kind == kBuffers) {
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, std::ssize(slivers) * 4, slivers.data(), GL_STATIC_DRAW);
        glVertexPointer(2, GL_FLOAT, 0, nullptr), glDrawArrays(GL_POINTS, 0, 60), glDeleteBuffers(1, &buffer);
      }
      kind >= kVertices ? glDrawArrays(GL_TRIANGLES, 0, 36000) : glRectf(0, 0, 0.05f, 0.05f);
      if (kind == kQueries) glEndQuery(GL_SAMPLES_PASSED);
      if (kind == kDeletedLater) glPushAttrib(GL_TEXTURE_BIT), glDeleteTextures(1, &name), glPopAttrib();
    }
    glFinish();
    return glGetError() == GL_NO_ERROR && status_of_self("VmHWM:") - before < 96L * 1024;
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

TEST_CASE("Pinning the drawing thread does not pin the workers") {
  cpu_set_t all, one = {};
  sched_getaffinity(0, sizeof all, &all);
  const Canvas canvas(512, 512);
  CPU_SET(sched_getcpu(), &one);
  sched_setaffinity(0, sizeof one, &one);
  CHECK(draws_a_frame(canvas));
  sched_setaffinity(0, sizeof all, &all);

  std::ifstream status("/proc/self/status");
  std::string allowed;
  while (status >> allowed && allowed != "Cpus_allowed_list:") continue;
  status >> allowed;
  CHECK(of_each_worker("Cpus_allowed_list:") == std::vector{allowed, allowed});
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
