// When memory runs out, or threads can't be had. This program's own malloc and pthread_create can be made to fail,
// and its calloc shows where an image is.
#include <dlfcn.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <atomic>
#include <cerrno>
#include <span>

#include "robustness/child.h"
#include "support/call_stream.h"
#include "support/catch.h"

namespace {

// The allocation that brings this to 0 fails, and so do the next `failures - 1`.
std::atomic<long> allocations_left = -1000;
long failures = 1;
bool threads_fail = false;
thread_local std::span<char> largest_block;  // that calloc has given

bool allocation_fails() {
  const long left = --allocations_left;
  return left <= 0 && left > -failures;
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {
void* __libc_malloc(size_t size);
void* __libc_calloc(size_t count, size_t size);
void* __libc_realloc(void* memory, size_t size);
void* __libc_memalign(size_t alignment, size_t size);

void* malloc(size_t size) { return allocation_fails() ? nullptr : __libc_malloc(size); }
void* calloc(size_t count, size_t size) {
  void* const block = allocation_fails() ? nullptr : __libc_calloc(count, size);
  if (block && count * size > largest_block.size()) largest_block = {static_cast<char*>(block), count * size};
  return block;
}
void* realloc(void* memory, size_t size) { return allocation_fails() ? nullptr : __libc_realloc(memory, size); }
void* aligned_alloc(size_t alignment, size_t size) {
  return allocation_fails() ? nullptr : __libc_memalign(alignment, size);
}

int pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*run)(void*), void* argument) {
  static const auto real = reinterpret_cast<decltype(&pthread_create)>(dlsym(RTLD_NEXT, "pthread_create"));
  return threads_fail ? EAGAIN : real(thread, attributes, run, argument);
}
}
#pragma GCC visibility pop

TEST_CASE("Whichever allocation fails, it is tried again and the picture is whole") {
  const std::vector<Rgba> green(64, kGreen);
  const auto frame = [&] {
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, green.data());
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_TEXTURE_2D);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glNewList(1, GL_COMPILE);
    glRectf(-1, -1, 1, 0);
    glEndList();
    glCallList(1);
    glBegin(GL_POINTS);
    for (int i = 0; i < 7000; ++i) glVertex2f(0, 0);
    glEnd();
    glRectf(-1, 0, 1e6f, 1);
    glPopAttrib();
    glFinish();
  };
  const bool lasts = GENERATE(false, true);
  int tried = 0, reported = 0;
  for (long n = 1;; ++n, ++tried) {
    CAPTURE(n, lasts);
    const Canvas canvas(448, 448);
    failures = lasts ? 8 : 1;
    allocations_left = n;
    frame();
    if (allocations_left.exchange(-1000) > 0) break;
    const GLenum error = glGetError();
    reported += error == GL_OUT_OF_MEMORY;
    if (error != GL_OUT_OF_MEMORY) CHECK(canvas.count(kGreen) == 448 * 448);
    frame();
    CHECK(glGetError() == GL_NO_ERROR);
    CHECK(canvas.count(kGreen) == 448 * 448);
  }
  CHECK(tried > 30);
  // If the second try fails too, the error says so, and the context goes on.
  CHECK((lasts ? reported > 30 : reported == 0));
  failures = 1;
}

TEST_CASE("A command that is tried again has its effect once") {
  const auto picture_after = [](uint32_t seed, long failing) {
    const auto bytes = seeded_bytes(seed, 1500);
    const Canvas canvas(90, 70);
    glClear(GL_DEPTH_BUFFER_BIT);
    allocations_left = failing;
    play_calls(bytes, Manners::Sensible);
    glFinish();
    const bool failed = allocations_left.exchange(-1000) <= 0;
    return std::pair(canvas.picture(), failed);
  };
  failures = 1;
  for (uint32_t seed = 0; seed < 24; ++seed) {
    const std::vector<Rgba> expected = picture_after(seed, -1000).first;
    for (long n = 1;; ++n) {
      const auto [picture, failed] = picture_after(seed, n);
      if (!failed) break;
      CAPTURE(seed, n);
      CHECK((picture == expected));
    }
  }
}

TEST_CASE("With little address space to spare, a frame of any kind is drawn whole") {
  constexpr int kSize = 256;
  enum Kind { kRectangles, kArrays, kLists, kPixels, kBitmaps, kTextures, kStipples };
  const Kind kind = GENERATE(kRectangles, kArrays, kLists, kPixels, kBitmaps, kTextures, kStipples);
  CAPTURE(kind);
  CHECK(holds_in_child([&] {
    const Canvas canvas(kSize, kSize);
    canvas.measure_in_pixels();
    // Each pixel is drawn once, with blending, so drawing that is lost or repeated shows.
    constexpr Rgba kStep = 0x40404040;
    const std::vector<Rgba> image(size_t{32} * 32, kStep);
    std::vector<float> empty_triangles(size_t{3} * 2 * 20000);
    glInterleavedArrays(GL_V2F, 0, empty_triangles.data());
    if (kind == kTextures) texture(1, 1, {kWhite});
    draws_a_frame(canvas), glClear(GL_COLOR_BUFFER_BIT), glFinish();
    color(kind == kTextures ? kWhite : kStep);
    glBlendFunc(GL_ONE, GL_ONE), glEnable(GL_BLEND), glEnable(GL_SCISSOR_TEST), glEnable(GL_LINE_STIPPLE);
    glLineStipple(1, 0x7FFF);

    rlimit limit = {};
    getrlimit(RLIMIT_AS, &limit);
    const rlimit tight = {static_cast<rlim_t>(status_of_self("VmSize:") + 8L * 1024) * 1024, limit.rlim_max};
    setrlimit(RLIMIT_AS, &tight);
    for (int i = 0; i < kSize * kSize; ++i) {
      const int x = i % kSize, y = i / kSize;
      const auto left = static_cast<float>(x), bottom = static_cast<float>(y);
      glScissor(x, y, 1, 1);
      glWindowPos2i(x, y);
      if (kind == kArrays) glDrawArrays(GL_TRIANGLES, 0, i % 256 ? 3 : 60000);
      if (kind == kTextures)
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, image.data());
      if (kind == kLists) glNewList(1, GL_COMPILE), glRecti(x, y, x + 1, y + 1), glEndList();
      switch (kind) {
        case kLists: glCallList(1); break;
        case kPixels: glDrawPixels(32, 32, GL_RGBA, GL_UNSIGNED_BYTE, image.data()); break;
        case kBitmaps: glBitmap(32, 32, 1, 0, 0, 0, reinterpret_cast<const GLubyte*>(image.data())); break;
        case kStipples: draw(GL_LINES, {{left, bottom + 0.5f}, {left + 9, bottom + 0.5f}}); break;
        default: glRecti(x, y, x + 1, y + 1);
      }
    }
    glFinish();
    setrlimit(RLIMIT_AS, &limit);
    return glGetError() == GL_NO_ERROR && canvas.count(kStep) == kSize * kSize;
  }));
}

TEST_CASE("Lost drawing is counted, and no PNG is saved until the picture begins again") {
  const Canvas canvas;
  const unsigned long before = pinholeGetLossCount();
  failures = 1000;
  allocations_left = 1;
  glClear(GL_COLOR_BUFFER_BIT);
  allocations_left = -1000;
  failures = 1;
  CHECK(glGetError() == GL_OUT_OF_MEMORY);
  CHECK(pinholeGetLossCount() == before + 1);
  CHECK(!pinholeSavePng(canvas.surface, GL_FRONT, "/dev/null"));
  CHECK_THAT(pinholeGetFailure(), Catch::Matchers::EndsWith("drawing was lost"));
  glClear(GL_COLOR_BUFFER_BIT);
  CHECK(pinholeSavePng(canvas.surface, GL_FRONT, "/dev/null"));
}

TEST_CASE("A list that runs out of memory gives up at once, and leaves the old one") {
  const Canvas canvas;
  glNewList(1, GL_COMPILE);
  color(kGreen), cover();
  glEndList();
  for (long n = 1;; ++n) {
    CAPTURE(n);
    glNewList(1, GL_COMPILE);
    failures = 1000;
    allocations_left = n;
    color(kRed);
    glLoadIdentity();
    glBitmap(1, 1, 0, 0, 0, 0, reinterpret_cast<const GLubyte*>("bits"));
    glBegin(GL_POINTS);
    for (int i = 0; i < 5000; ++i) glVertex2f(0, 0);
    glEnd();
    glEndList();
    const long left = allocations_left.exchange(-1000);
    if (left > 0) break;
    CHECK(left > -10);  // two tries, in which each exception allocates too
    CHECK(glGetError() == GL_OUT_OF_MEMORY);
    glClear(GL_COLOR_BUFFER_BIT);
    glCallList(1);
    CHECK(canvas.count(kGreen) == 32 * 32);
    CHECK(glGetError() == GL_NO_ERROR);
  }
  failures = 1;
}

TEST_CASE("Runs of failed allocations in streams of calls crash nothing") {
  for (uint32_t seed = 0; seed < 400; ++seed) {
    const auto bytes = seeded_bytes(seed % 8, 3000);
    const PinholeConfig config = {true, true, true, true, seed % 4 == 0, true, false, true};
    failures = 1 + seed % 5;
    allocations_left = 1 + seed;
    PinholeContext* const context = pinholeCreateContext(&config, nullptr);
    PinholeSurface* const surface = pinholeCreateSurface(&config, 200, 200);
    if (context && surface && pinholeMakeCurrent(context, surface, surface)) play_calls(bytes, Manners::Sensible);
    pinholeSwapBuffers(surface);
    pinholeDestroyContext(context);
    pinholeDestroySurface(surface);
    allocations_left = -1000;
    CHECK(pinholeGetCurrentContext() == nullptr);
  }
}

TEST_CASE("Under a limit on address space, too large a texture is an error and no more") {
  CHECK(holds_in_child([] {
    const Canvas canvas(512, 512);
    const auto room = static_cast<rlim_t>(status_of_self("VmSize:") + 200L * 1024) * 1024;
    const rlimit limit = {room, room};
    setrlimit(RLIMIT_AS, &limit);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8192, 8192, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    return glGetError() == GL_OUT_OF_MEMORY && draws_a_frame(canvas);
  }));
}

// With the far half of the base level taken away, a command that costs by the size of the texture would crash.
TEST_CASE("A small update of a large texture leaves the rest of its memory alone") {
  const GLenum target = GENERATE(GL_TEXTURE_2D, GL_TEXTURE_3D);
  enum Mipmap { kNone, kAutomatic, kOnRequest };
  const Mipmap mipmap = GENERATE(kNone, kAutomatic, kOnRequest);
  CAPTURE(target, mipmap);
  const bool holds = holds_in_child([&] {
    const Canvas canvas;
    const std::vector<Rgba> texels(size_t{1024} * 1024, kWhite);
    glEnable(target);
    glTexCoord3f(0.1f, 0.1f, 0.1f);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, mipmap == kNone ? GL_LINEAR : GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(target, GL_GENERATE_MIPMAP, mipmap == kAutomatic);
    const auto draw_after_update = [&] {
      target == GL_TEXTURE_2D ? glTexSubImage2D(target, 0, 9, 9, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, texels.data())
                              : glTexSubImage3D(target, 0, 9, 9, 9, 4, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
      if (mipmap == kOnRequest) glGenerateMipmap(target);
      cover();
    };
    largest_block = {};
    target == GL_TEXTURE_2D
        ? glTexImage2D(target, 0, GL_RGBA, 1024, 1024, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data())
        : glTexImage3D(target, 0, GL_RGBA, 64, 64, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    draw_after_update(), glFinish();

    char* const middle = &largest_block[largest_block.size() / 2];
    char* const page = middle - reinterpret_cast<uintptr_t>(middle) % sysconf(_SC_PAGESIZE);
    if (largest_block.size() < sizeof(Rgba) * texels.size() || mprotect(page, 1 << 20, PROT_NONE)) return false;
    draw_after_update(), draw_after_update();
    return canvas.middle() == kWhite;
  });
  CHECK(holds);
}

TEST_CASE("If no thread can be started, the caller draws alone") {
  CHECK(holds_in_child([] {
    threads_fail = true;
    const Canvas canvas(512, 512);
    return draws_a_frame(canvas) && status_of_self("Threads:") == 1;
  }));
}
