// OSMesa: every format, type and row order, and its refusals.
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>

#include <sys/mman.h>

#include <array>
#include <cstdint>
#include <memory>
#include <thread>
#include <vector>

#include "support/catch.h"

namespace {

using Context = std::unique_ptr<osmesa_context, void (*)(OSMesaContext)>;
using Bytes = std::vector<uint8_t>;

Context own(OSMesaContext context) { return {context, OSMesaDestroyContext}; }
Context make(GLenum format) { return own(OSMesaCreateContext(format, nullptr)); }

int integer(GLenum name) {
  GLint value = -1;
  glGetIntegerv(name, &value);
  return value;
}

int osmesa_integer(GLint name) {
  GLint value = -1;
  OSMesaGetIntegerv(name, &value);
  return value;
}

void draw_bottom_half() {
  glColor4ub(0x10, 0x20, 0x30, 0x40);
  glRectf(-1, -1, 1, 0);
  glFlush();
}

// Memory that faults once it is freed.
class Pages {
 public:
  Pages()
      : pixels(static_cast<uint32_t*>(mmap(nullptr, kSize, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0))) {}
  ~Pages() { munmap(pixels, kSize); }
  void free() { mprotect(pixels, kSize, PROT_NONE); }

  uint32_t* const pixels;

 private:
  static constexpr size_t kSize = 1 << 16;
};

}  // namespace

TEST_CASE("OSMesa draws each format's bytes in its order, and leaves the rest of the buffer alone") {
  const auto [format, pixel] = GENERATE(table<GLenum, Bytes>({{OSMESA_RGBA, {0x10, 0x20, 0x30, 0x40}},
                                                              {OSMESA_BGRA, {0x30, 0x20, 0x10, 0x40}},
                                                              {OSMESA_ARGB, {0x40, 0x10, 0x20, 0x30}},
                                                              {OSMESA_RGB, {0x10, 0x20, 0x30}},
                                                              {OSMESA_BGR, {0x30, 0x20, 0x10}}}));
  const int row_length = GENERATE(0, 7);
  const bool y_up = GENERATE(true, false);
  CAPTURE(format, row_length, y_up);
  const size_t stride = (row_length ? row_length : 5) * pixel.size();
  Bytes buffer(2 * stride, 0xff), expected = buffer;
  const Context context = make(format);
  REQUIRE(OSMesaMakeCurrent(context.get(), buffer.data(), GL_UNSIGNED_BYTE, 5, 2));
  OSMesaPixelStore(OSMESA_ROW_LENGTH, row_length);
  OSMesaPixelStore(OSMESA_Y_UP, y_up);
  draw_bottom_half();
  for (size_t i = 0; i < 5 * pixel.size(); ++i) expected[(y_up ? 0 : stride) + i] = pixel[i % pixel.size()];
  CHECK(buffer == expected);
  CHECK(osmesa_integer(OSMESA_ROW_LENGTH) == row_length);
  CHECK(osmesa_integer(OSMESA_Y_UP) == y_up);
  CHECK(osmesa_integer(OSMESA_FORMAT) == static_cast<int>(format));
}

TEST_CASE("OSMesa draws 5-6-5 words and colour indices") {
  std::array<uint16_t, 2> words = {};
  const Context packed = make(OSMESA_RGB_565);
  CHECK_FALSE(OSMesaMakeCurrent(packed.get(), words.data(), GL_UNSIGNED_BYTE, 1, 2));
  REQUIRE(OSMesaMakeCurrent(packed.get(), words.data(), GL_UNSIGNED_SHORT_5_6_5, 1, 2));
  glColor3f(1, 1, 0);
  glRectf(-1, -1, 1, 0);
  glFinish();
  CHECK(words == std::array<uint16_t, 2>{0xffe0, 0});

  Bytes indices(2);
  const Context indexed = make(OSMESA_COLOR_INDEX);
  REQUIRE(OSMesaMakeCurrent(indexed.get(), indices.data(), GL_UNSIGNED_BYTE, 1, 2));
  glIndexi(77);
  draw_bottom_half();
  CHECK(indices == Bytes{77, 0});
}

TEST_CASE("OSMesa fills buffers of floats and of 16-bit channels, over what they held") {
  std::vector<float> floats(8, 1.0f);
  std::vector<uint16_t> shorts(8, 0x8080);
  const Context context = make(OSMESA_RGBA);
  REQUIRE(OSMesaMakeCurrent(context.get(), floats.data(), GL_FLOAT, 1, 2));
  draw_bottom_half();
  CHECK(floats == std::vector<float>{16 / 255.0f, 32 / 255.0f, 48 / 255.0f, 64 / 255.0f, 1, 1, 1, 1});
  REQUIRE(OSMesaMakeCurrent(context.get(), shorts.data(), GL_UNSIGNED_SHORT, 1, 2));
  draw_bottom_half();
  CHECK(shorts == std::vector<uint16_t>{0x1010, 0x2020, 0x3030, 0x4040, 0x8080, 0x8080, 0x8080, 0x8080});
}

TEST_CASE("The same buffer of floats is read again only when the picture is next used") {
  Pages pages;
  auto* floats = reinterpret_cast<float*>(pages.pixels);
  const Context context = make(OSMESA_RGBA);
  const auto make_current = [&] { REQUIRE(OSMesaMakeCurrent(context.get(), floats, GL_FLOAT, 1, 2)); };
  make_current();
  draw_bottom_half();

  floats[4] = 1;
  make_current();
  GLubyte red = 0;
  glReadPixels(0, 1, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red);
  CHECK(red == 255);

  floats[5] = 1;
  make_current();
  draw_bottom_half();
  CHECK(floats[5] == 1);

  pages.free();  // so that any touch faults
  glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
  glRenderbufferStorageEXT(GL_RENDERBUFFER, GL_RGBA, 1, 1);
  glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
  glFramebufferRenderbufferEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
  for (int frame = 0; frame < 2; ++frame) make_current(), glViewport(0, 0, 1, 2), draw_bottom_half();
  CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("OSMesa's one buffer is also GL_BACK") {
  Bytes buffer(8);
  const Context context = make(OSMESA_RGBA);
  REQUIRE(OSMesaMakeCurrent(context.get(), buffer.data(), GL_UNSIGNED_BYTE, 1, 2));
  CHECK(std::array{integer(GL_DOUBLEBUFFER), integer(GL_DRAW_BUFFER)} == std::array{0, GL_FRONT});
  glDrawBuffer(GL_BACK);
  glReadBuffer(GL_BACK_LEFT);
  draw_bottom_half();
  CHECK(buffer == Bytes{0x10, 0x20, 0x30, 0x40, 0, 0, 0, 0});
  CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("OSMesa gives the depth buffer in the size asked for, and in the colour buffer's order") {
  const auto [bits, far_value] = GENERATE(table<int, uint32_t>({{16, 0xffff}, {24, 0xffffff}}));
  const bool y_up = GENERATE(true, false);
  Bytes buffer(8);
  const Context context = own(OSMesaCreateContextExt(OSMESA_RGBA, bits, 0, 0, nullptr));
  REQUIRE(OSMesaMakeCurrent(context.get(), buffer.data(), GL_UNSIGNED_BYTE, 1, 2));
  OSMesaPixelStore(OSMESA_Y_UP, y_up);
  glClear(GL_DEPTH_BUFFER_BIT);
  glEnable(GL_DEPTH_TEST);
  glDepthRange(0, 0);
  glRectf(-1, -1, 1, 0);

  GLint width = 0, height = 0, size = 0;
  void* depth = nullptr;
  REQUIRE(OSMesaGetDepthBuffer(context.get(), &width, &height, &size, &depth));
  REQUIRE(std::array{width, height, size} == std::array{1, 2, bits == 16 ? 2 : 4});
  const auto value = [&](int i) {
    return size == 2 ? static_cast<uint16_t*>(depth)[i] : static_cast<uint32_t*>(depth)[i];
  };
  CHECK(value(y_up ? 0 : 1) == 0);
  CHECK(value(y_up ? 1 : 0) == far_value);
}

TEST_CASE("An OSMesa context has the buffers that were asked for, and shares lists") {
  Bytes buffer(4 * 4 * 4);
  const Context first = make(OSMESA_RGB);
  REQUIRE(OSMesaMakeCurrent(first.get(), buffer.data(), GL_UNSIGNED_BYTE, 4, 4));
  CHECK(std::array{integer(GL_ALPHA_BITS), integer(GL_DEPTH_BITS), integer(GL_STENCIL_BITS)} == std::array{0, 24, 8});
  const GLuint list = glGenLists(1);

  const int attributes[] = {OSMESA_ACCUM_BITS, 8, OSMESA_CONTEXT_MINOR_VERSION, 5, 0};
  const Context second = own(OSMesaCreateContextAttribs(attributes, first.get()));
  REQUIRE(OSMesaMakeCurrent(second.get(), buffer.data(), GL_UNSIGNED_BYTE, 4, 4));
  CHECK(std::array{integer(GL_ALPHA_BITS), integer(GL_DEPTH_BITS), integer(GL_ACCUM_RED_BITS)} == std::array{8, 0, 16});
  CHECK(glIsList(list));
  void* depth = &buffer;
  CHECK_FALSE(OSMesaGetDepthBuffer(second.get(), nullptr, nullptr, nullptr, &depth));
  CHECK(depth == nullptr);

  REQUIRE(OSMesaMakeCurrent(nullptr, nullptr, 0, 0, 0));
  CHECK(OSMesaGetCurrentContext() == nullptr);
}

TEST_CASE("OSMesa refuses what it can't do, and changes nothing") {
  CHECK(OSMesaCreateContext(GL_LUMINANCE, nullptr) == nullptr);
  for (const auto& list : {std::array{OSMESA_PROFILE, OSMESA_CORE_PROFILE, 0},
                           std::array{OSMESA_CONTEXT_MAJOR_VERSION, 2, 0}, std::array{12345, 1, 0}}) {
    CHECK(OSMesaCreateContextAttribs(list.data(), nullptr) == nullptr);
  }

  Bytes buffer(4 * 2 * 3);
  const Context context = make(OSMESA_RGBA);
  REQUIRE(OSMesaMakeCurrent(context.get(), buffer.data(), GL_UNSIGNED_BYTE, 2, 3));
  CHECK_FALSE(OSMesaMakeCurrent(context.get(), nullptr, GL_UNSIGNED_BYTE, 1, 1));
  CHECK_FALSE(OSMesaMakeCurrent(context.get(), buffer.data(), GL_INT, 1, 1));
  CHECK_FALSE(OSMesaMakeCurrent(context.get(), buffer.data(), GL_UNSIGNED_BYTE, 0, 1));
  CHECK_FALSE(
      OSMesaMakeCurrent(context.get(), buffer.data(), GL_UNSIGNED_BYTE, osmesa_integer(OSMESA_MAX_WIDTH) + 1, 1));
  OSMesaPixelStore(OSMESA_ROW_LENGTH, -1);
  CHECK(glGetError() == GL_INVALID_VALUE);
  OSMesaPixelStore(OSMESA_WIDTH, 1);
  CHECK(glGetError() == GL_INVALID_ENUM);

  GLint width = 0, height = 0, format = 0;
  void* pixels = nullptr;
  REQUIRE(OSMesaGetColorBuffer(OSMesaGetCurrentContext(), &width, &height, &format, &pixels));
  CHECK(std::array{width, height, format} == std::array{2, 3, OSMESA_RGBA});
  CHECK(pixels == buffer.data());
}

TEST_CASE("OSMesaGetProcAddress knows OSMesa's functions and OpenGL's") {
  CHECK(OSMesaGetProcAddress("OSMesaMakeCurrent") == reinterpret_cast<OSMESAproc>(OSMesaMakeCurrent));
  CHECK(OSMesaGetProcAddress("glFinish") == glFinish);
  CHECK(OSMesaGetProcAddress("OSMesaNothing") == nullptr);
}

TEST_CASE("A buffer may be freed with drawing unflushed, before the context is destroyed or given another") {
  const GLenum type = GENERATE(GL_UNSIGNED_BYTE, GL_FLOAT);
  const int next_size = GENERATE(0, 8, 9);
  const bool on_another_thread = GENERATE(false, true);
  Pages old, next;
  Context context = make(OSMESA_RGBA);
  const auto draw = [&] {
    OSMesaMakeCurrent(context.get(), old.pixels, type, 8, 8);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-1, -1, 1, 0);
  };
  on_another_thread ? std::thread(draw).join() : draw();
  old.free();
  if (next_size > 0) {
    REQUIRE(OSMesaMakeCurrent(context.get(), next.pixels, GL_UNSIGNED_BYTE, next_size, next_size));
    glFinish();
    if (next_size == 8) CHECK(next.pixels[0] == 0xFFFFFFFF);  // as on Mesa, the drawing goes to the new one
  }
  context.reset();
  CHECK(OSMesaGetCurrentContext() == nullptr);
}

TEST_CASE("Drawing into a texture is kept when the buffer changes") {
  Bytes small(4), large(16);
  const Context context = make(OSMESA_RGBA);
  REQUIRE(OSMesaMakeCurrent(context.get(), small.data(), GL_UNSIGNED_BYTE, 1, 1));
  glBindTexture(GL_TEXTURE_2D, 1);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
  glFramebufferTexture2DEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
  glRectf(-1, -1, 1, 1);
  REQUIRE(OSMesaMakeCurrent(context.get(), large.data(), GL_UNSIGNED_BYTE, 2, 2));
  glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, small.data());
  CHECK(small == Bytes(4, 255));
}

TEST_CASE("Pixels can be read into the buffer itself, and the picture is still there afterwards") {
  const bool y_up = GENERATE(false, true);
  const GLenum own = GENERATE(OSMESA_RGBA, OSMESA_BGRA, OSMESA_RGB),
               format = GENERATE(GL_RGBA, GL_BGR, GL_DEPTH_COMPONENT);
  Bytes buffer(4 * 300 * 4), apart = buffer, color = buffer, color_again = buffer;
  const Context context = make(own);
  REQUIRE(OSMesaMakeCurrent(context.get(), buffer.data(), GL_UNSIGNED_BYTE, 300, 4));
  OSMesaPixelStore(OSMESA_Y_UP, y_up);
  draw_bottom_half();
  const Bytes drawn = apart = buffer;
  glReadPixels(0, 0, 300, 4, GL_RGBA, GL_UNSIGNED_BYTE, color.data());
  glReadPixels(0, 0, 300, 4, format, GL_UNSIGNED_BYTE, apart.data());
  glReadPixels(0, 0, 300, 4, format, GL_UNSIGNED_BYTE, buffer.data());
  CHECK((buffer == apart));
  glReadPixels(0, 0, 300, 4, GL_RGBA, GL_UNSIGNED_BYTE, color_again.data());
  CHECK((color_again == color));
  glFinish();
  CHECK(std::equal(drawn.begin(), drawn.begin() + (own == OSMESA_RGB ? 3600 : 4800), buffer.begin()));
}

TEST_CASE("A context can be made current on another thread without being released") {
  Bytes buffer(8);
  const Context context = make(OSMESA_RGBA);
  REQUIRE(OSMesaMakeCurrent(context.get(), buffer.data(), GL_UNSIGNED_BYTE, 1, 2));
  glRectf(-1, 0, 1, 1);
  std::thread([&] {
    if (OSMesaMakeCurrent(context.get(), buffer.data(), GL_UNSIGNED_BYTE, 1, 2)) draw_bottom_half();
  }).join();
  CHECK(buffer == Bytes{0x10, 0x20, 0x30, 0x40, 255, 255, 255, 255});
}
