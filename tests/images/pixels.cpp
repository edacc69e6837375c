// Pixel rectangles, bitmaps, and the modes and buffer objects that they go through.
#include <climits>
#include <cmath>

#include "bench.h"

namespace {

struct Layout {
  GLenum format, type;
  int pixel_bytes;
};

std::vector<Layout> color_layouts() {
  std::vector<Layout> layouts;
  const std::pair<GLenum, int> formats[] = {{GL_RED, 1},      {GL_GREEN, 1},     {GL_BLUE, 1},           {GL_ALPHA, 1},
                                            {GL_RGB, 3},      {GL_BGR, 3},       {GL_RGBA, 4},           {GL_BGRA, 4},
                                            {GL_ABGR_EXT, 4}, {GL_LUMINANCE, 1}, {GL_LUMINANCE_ALPHA, 2}};
  const std::pair<GLenum, int> types[] = {{GL_UNSIGNED_BYTE, 1}, {GL_BYTE, 1}, {GL_UNSIGNED_SHORT, 2}, {GL_SHORT, 2},
                                          {GL_UNSIGNED_INT, 4},  {GL_INT, 4},  {GL_FLOAT, 4}};
  const std::pair<GLenum, int> triples[] = {{GL_UNSIGNED_BYTE_3_3_2, 1},
                                            {GL_UNSIGNED_BYTE_2_3_3_REV, 1},
                                            {GL_UNSIGNED_SHORT_5_6_5, 2},
                                            {GL_UNSIGNED_SHORT_5_6_5_REV, 2}};
  const std::pair<GLenum, int> fours[] = {{GL_UNSIGNED_SHORT_4_4_4_4, 2},  {GL_UNSIGNED_SHORT_4_4_4_4_REV, 2},
                                          {GL_UNSIGNED_SHORT_5_5_5_1, 2},  {GL_UNSIGNED_SHORT_1_5_5_5_REV, 2},
                                          {GL_UNSIGNED_INT_8_8_8_8, 4},    {GL_UNSIGNED_INT_8_8_8_8_REV, 4},
                                          {GL_UNSIGNED_INT_10_10_10_2, 4}, {GL_UNSIGNED_INT_2_10_10_10_REV, 4}};
  for (const auto& [format, count] : formats) {
    for (const auto& [type, bytes] : types) layouts.push_back({format, type, count * bytes});
    for (const auto& [type, bytes] : fours) {
      if (count == 4) layouts.push_back({format, type, bytes});
    }
  }
  for (const auto& [type, bytes] : triples) layouts.push_back({GL_RGB, type, bytes});
  return layouts;
}

// The modes of unpacking and of packing have the same order.
void store_both(GLenum unpack_mode, GLint value) {
  glPixelStorei(unpack_mode, value);
  glPixelStorei(unpack_mode + (GL_PACK_SWAP_BYTES - GL_UNPACK_SWAP_BYTES), value);
}

template <class T>
uint32_t drawn(GLenum format, GLenum type, std::initializer_list<T> elements) {
  glWindowPos2i(0, 0);
  glDrawPixels(1, 1, format, type, elements.begin());
  return color_at(0, 0);
}

void* offset(size_t bytes) { return reinterpret_cast<void*>(bytes); }

}  // namespace

TEST_CASE("each format and type puts its components where the specification's tables do") {
  const Bench bench;
  CHECK(drawn<GLubyte>(GL_BGR, GL_UNSIGNED_BYTE, {1, 2, 3}) == 0x030201FF);
  CHECK(drawn<GLubyte>(GL_ABGR_EXT, GL_UNSIGNED_BYTE, {1, 2, 3, 4}) == 0x04030201);
  CHECK(drawn<GLubyte>(GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, {7, 9}) == 0x07070709);
  CHECK(drawn<GLubyte>(GL_GREEN, GL_UNSIGNED_BYTE, {7}) == 0x000700FF);
  CHECK(drawn<GLubyte>(GL_ALPHA, GL_UNSIGNED_BYTE, {7}) == 0x00000007);
  CHECK(drawn<GLbyte>(GL_RGBA, GL_BYTE, {127, -128, 63, 0}) == 0xFF007F01);
  CHECK(drawn<GLfloat>(GL_RGBA, GL_FLOAT, {2, -1, 0.2f, NAN}) == 0xFF003300);
  CHECK(drawn<GLubyte>(GL_RGB, GL_UNSIGNED_BYTE_3_3_2, {0b111'000'01}) == 0xFF0055FF);
  CHECK(drawn<GLubyte>(GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV, {0b01'000'111}) == 0xFF0055FF);
  CHECK(drawn<GLushort>(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, {0b11111'100000'00001}) == 0xFF8208FF);
  CHECK(drawn<GLushort>(GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV, {0b1'11111'00000'00001}) == 0xFF0008FF);
  CHECK(drawn<GLushort>(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, {0x1234}) == 0x11223344);
  CHECK(drawn<GLuint>(GL_BGRA, GL_UNSIGNED_INT_8_8_8_8, {0x01020304}) == 0x03020104);
  CHECK(drawn<GLuint>(GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, {0x400003FF}) == 0xFF000055);
  glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
  CHECK(drawn<GLushort>(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, {0x1234}) == 0x33441122);
}

TEST_CASE("what is read in any format, type and packing comes back the same after it is given again") {
  const Bench bench;
  std::mt19937 random(1);
  for (const Layout& layout : color_layouts()) {
    const int width = 1 + random() % 300, height = 1 + random() % 3, alignment = 1 << random() % 4;
    const int skip_pixels = random() % 3, skip_rows = random() % 3, row_length = width + skip_pixels + random() % 3;
    CAPTURE(layout.format, layout.type, width, height);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    give_texels(width, random_values<Words>(random, width * height));
    store_both(GL_UNPACK_SWAP_BYTES, random() % 2);
    store_both(GL_UNPACK_ALIGNMENT, alignment);
    store_both(GL_UNPACK_ROW_LENGTH, row_length);
    store_both(GL_UNPACK_SKIP_PIXELS, skip_pixels);
    store_both(GL_UNPACK_SKIP_ROWS, skip_rows);

    const int stride = (row_length * layout.pixel_bytes + alignment - 1) / alignment * alignment;
    const auto read_over = [&](uint8_t filler) {
      Bytes bytes(stride * (skip_rows + height), filler);
      glGetTexImage(GL_TEXTURE_2D, 0, layout.format, layout.type, bytes.data());
      return bytes;
    };
    const Bytes first = read_over(0), over_ones = read_over(255);
    int misplaced = 0;
    for (int i = 0; i < std::ssize(first); ++i) {
      const int x = i % stride / layout.pixel_bytes - skip_pixels;
      misplaced += (first[i] == over_ones[i]) != (i / stride >= skip_rows && x >= 0 && x < width);
    }
    CHECK(misplaced == 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width, height, 0, layout.format, layout.type, first.data());
    CHECK(read_over(0) == first);
    glPopClientAttrib();
  }
}

TEST_CASE("the fast loops give what the path through scale and bias does") {
  const Bench bench;
  std::mt19937 random(2);
  for (const Layout& layout : color_layouts()) {
    CAPTURE(layout.format, layout.type);
    const auto bytes = random_values<Bytes>(random, 1024 * layout.pixel_bytes);
    const auto upload = [&](float bias) {
      glPixelTransferf(GL_RED_BIAS, bias);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1024, 1, 0, layout.format, layout.type, bytes.data());
      return texels();
    };
    CHECK(upload(0) == upload(1e-30f));
  }
}

TEST_CASE("scale, bias and maps apply to drawing, copying and reading") {
  const Bench bench;
  glPixelTransferf(GL_RED_SCALE, 0.5f);
  glPixelTransferf(GL_BLUE_BIAS, 0.2f);
  draw_colors(0, 0, 1, {0xC00000FF});
  glCopyPixels(0, 0, 1, 1, GL_COLOR);
  CHECK(color_at(0, 0) == 0x180099FF);

  glPixelTransferf(GL_RED_SCALE, 1);
  glPixelTransferf(GL_BLUE_BIAS, 0);
  CHECK(value_at(0, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE) == 0x66 + 0x30);

  const GLushort inverse[] = {0xFFFF, 0};
  for (int c = 0; c < 4; ++c) glPixelMapusv(GL_PIXEL_MAP_R_TO_R + c, 2, inverse);
  glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
  CHECK(color_at(0, 0) == 0xFFFFFF00);
  GLfloat entries[2] = {};
  glGetPixelMapfv(GL_PIXEL_MAP_A_TO_A, entries);
  CHECK((entries[0] == 1 && entries[1] == 0 && integer(GL_PIXEL_MAP_A_TO_A_SIZE) == 2));
  CHECK_ERROR(GL_INVALID_VALUE, glPixelMapusv(GL_PIXEL_MAP_I_TO_R, 3, inverse));
}

TEST_CASE("indices are shifted, offset and looked up") {
  const GLfloat ramp[] = {0, 0.2f, 0.4f, 1};
  {
    const Bench rgba;
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 4, ramp);
    glPixelTransferi(GL_INDEX_SHIFT, -1);
    glPixelTransferi(GL_INDEX_OFFSET, 5);
    CHECK(drawn<GLushort>(GL_COLOR_INDEX, GL_UNSIGNED_SHORT, {3}) == 0x00660000);
    CHECK_ERROR(GL_INVALID_OPERATION, value_at(0, 0, GL_COLOR_INDEX));
  }
  const Bench indexed(config_with(&PinholeConfig::color_index));
  glPixelMapfv(GL_PIXEL_MAP_I_TO_B, 4, ramp);
  CHECK(drawn<GLint>(GL_COLOR_INDEX, GL_INT, {256 + 7}) == 0x0000FF00);
  glPixelTransferi(GL_INDEX_OFFSET, 10);
  glWindowPos2i(1, 0);
  glCopyPixels(0, 0, 1, 1, GL_COLOR);
  CHECK(value_at(1, 0, GL_COLOR_INDEX) == 27);
  CHECK_ERROR(GL_INVALID_OPERATION, draw_colors(0, 0, 1, {kRed}));
}

TEST_CASE("depth pixels are fragments, with the raster colour") {
  const Bench bench;
  const GLfloat depths[] = {0.25f, 0.75f};
  glClearDepth(0.5);
  glClear(GL_DEPTH_BUFFER_BIT);
  glEnable(GL_DEPTH_TEST);
  glColor3f(0, 1, 0);
  glWindowPos2i(3, 3);
  glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
  CHECK(colors_at(3, 3, 2) == Words{kGreen, 0});
  CHECK(value_at(3, 3, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT) == 0x4000);
  CHECK(value_at(4, 3, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT) == 0x8000);
}

TEST_CASE("depth and stencil survive being read and drawn") {
  const Bench bench(GENERATE(pinholeDefaultConfig(), config_with(&PinholeConfig::multisample)));
  std::mt19937 random(3);
  const auto packed = random_values<Words>(random, 256);
  glDrawPixels(16, 16, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, packed.data());
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_ALWAYS);
  for (const GLenum type : {GL_FLOAT, GL_UNSIGNED_INT, GL_INT}) {
    Words depths(256), stencils(256), again(256);
    glReadPixels(0, 0, 16, 16, GL_DEPTH_COMPONENT, type, depths.data());
    glReadPixels(0, 0, 16, 16, GL_STENCIL_INDEX, type, stencils.data());
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glDrawPixels(16, 16, GL_DEPTH_COMPONENT, type, depths.data());
    glDrawPixels(16, 16, GL_STENCIL_INDEX, type, stencils.data());
    glReadPixels(0, 0, 16, 16, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, again.data());
    CHECK(again == packed);
  }
}

TEST_CASE("depth and stencil can also be a float and a word") {
  const Bench bench;
  const Words given = {0x3F800000, 0xABCD12, 0, 0x34};
  glDrawPixels(2, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, given.data());
  CHECK(value_at(0, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8) == 0xFFFFFF12);
  Words read(4);
  glReadPixels(0, 0, 2, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, read.data());
  CHECK(read == Words{0x3F800000, 0x12, 0, 0x34});
}

TEST_CASE("stencil pixels land where colours do, under any zoom and scissor") {
  const Bench bench;
  std::mt19937 random(4);
  const auto eighths = [&](int low, int high) { return low + static_cast<float>(random() % ((high - low) * 8)) / 8; };
  glEnable(GL_SCISSOR_TEST);
  glScissor(3, 2, 25, 27);
  glStencilMask(0x7F);
  for (int round = 0; round < 200; ++round) {
    auto values = random_values<Bytes>(random, 20 * 20);
    for (uint8_t& value : values) value &= 0x7F;
    const float x = eighths(-10, 42), y = eighths(-10, 42), zoom_x = eighths(-3, 3), zoom_y = eighths(-3, 3);
    CAPTURE(x, y, zoom_x, zoom_y);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glWindowPos2f(x, y);
    glPixelZoom(zoom_x, zoom_y);
    glDrawPixels(20, 20, GL_RED, GL_UNSIGNED_BYTE, values.data());
    for (uint8_t& value : values) value |= 0x80;
    glDrawPixels(20, 20, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, values.data());
    Bytes reds(32 * 32), stencils(32 * 32);
    glReadPixels(0, 0, 32, 32, GL_RED, GL_UNSIGNED_BYTE, reds.data());
    glReadPixels(0, 0, 32, 32, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencils.data());
    REQUIRE(reds == stencils);
  }
}

TEST_CASE("a copy may overlap itself, and reach outside the window") {
  const Bench bench;
  draw_colors(0, 0, 3, {kRed, kGreen, kBlue});
  glWindowPos2i(1, 0);
  glCopyPixels(0, 0, 3, 1, GL_COLOR);
  CHECK(colors_at(0, 0, 4) == Words{kRed, kRed, kGreen, kBlue});
  glWindowPos2i(0, 0);
  glCopyPixels(-2, -5, INT_MAX, INT_MAX, GL_COLOR);
  CHECK(colors_at(1, 5, 5) == Words{0, kRed, kRed, kGreen, kBlue});

  Words words(3, 7);
  glReadPixels(-1, 0, 3, 1, GL_RGBA, kRgbaWords, words.data());
  glReadPixels(INT_MAX, INT_MIN, 3, 1, GL_RGBA, kRgbaWords, words.data());
  CHECK(words == Words{7, kRed, kRed});
}

TEST_CASE("only what can be seen of a vast rectangle is converted") {
  const Bench bench;
  const Bytes greys(2'000'000, 255);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 1);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glWindowPos2i(-500'000, -500'000);
  glDrawPixels(1'000'000, 1'000'000, GL_LUMINANCE, GL_UNSIGNED_BYTE, greys.data());
  CHECK(color_at(31, 31) == kWhite);
  glPixelZoom(1e-5f, 1e-5f);
  glWindowPos2i(0, 0);
  CHECK_ERROR(GL_OUT_OF_MEMORY, glDrawPixels(1'000'000, 1'000'000, GL_LUMINANCE, GL_UNSIGNED_BYTE, greys.data()));
}

TEST_CASE("a bitmap is unpacked when its list is compiled, and moves the raster position") {
  const Bench bench;
  Bytes bits = {0b0100'0000, 0b1111'1101};
  glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
  glPixelStorei(GL_UNPACK_SKIP_PIXELS, 6);
  glNewList(1, GL_COMPILE);
  glBitmap(4, 1, 1, 0, 4, 0, bits.data());
  glEndList();
  bits.assign(2, 0);
  glPixelStorei(GL_UNPACK_LSB_FIRST, GL_FALSE);
  glWindowPos2i(1, 0);
  glCallList(1);
  glCallList(1);
  CHECK(colors_at(0, 0, 9) == Words{kWhite, 0, kWhite, 0, kWhite, 0, kWhite, 0, 0});
}

TEST_CASE("the polygon stipple is read back through the modes of packing") {
  const Bench bench;
  Bytes stipple(128, 0), back(128);
  stipple[4] = 0x40;
  glPolygonStipple(stipple.data());
  glEnable(GL_POLYGON_STIPPLE);
  draw_square(0, 0, 32);
  CHECK(colors_at(0, 1, 3) == Words{0, kWhite, 0});
  glPixelStorei(GL_PACK_LSB_FIRST, GL_TRUE);
  glGetPolygonStipple(back.data());
  stipple[4] = 0x02;
  CHECK(back == stipple);
}

TEST_CASE("formats and types that do not go together are refused") {
  const Bench bench;
  const Words any(4);
  CHECK_ERROR(GL_INVALID_ENUM, glDrawPixels(1, 1, GL_RGBA8, GL_UNSIGNED_BYTE, any.data()));
  CHECK_ERROR(GL_INVALID_ENUM, glDrawPixels(1, 1, GL_RGBA, GL_DOUBLE, any.data()));
  CHECK_ERROR(GL_INVALID_ENUM, glDrawPixels(1, 1, GL_RGBA, GL_BITMAP, any.data()));
  CHECK_ERROR(GL_INVALID_ENUM, glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_FLOAT, any.data()));
  CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, any.data()));
  CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_LUMINANCE_ALPHA, GL_UNSIGNED_INT_24_8, any.data()));
  CHECK_ERROR(GL_INVALID_VALUE, glDrawPixels(-1, 1, GL_RGBA, GL_FLOAT, any.data()));
  CHECK_ERROR(GL_INVALID_VALUE, glPixelStorei(GL_PACK_ALIGNMENT, 3));

  glNewList(1, GL_COMPILE);
  glDrawPixels(1, 1, GL_RGBA, GL_DOUBLE, any.data());
  CHECK_ERROR(GL_NO_ERROR, glEndList());
  CHECK_ERROR(GL_INVALID_ENUM, glCallList(1));
}

TEST_CASE("pixels go through buffer objects, and never past their ends") {
  const Bench bench;
  const Words colors = {kRed, kGreen, kBlue};
  glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 5);
  glBufferData(GL_PIXEL_UNPACK_BUFFER, 12, colors.data(), GL_STREAM_DRAW);
  glDrawPixels(2, 1, GL_RGBA, kRgbaWords, offset(4));
  glBindBuffer(GL_PIXEL_PACK_BUFFER, 5);
  glReadPixels(0, 0, 2, 1, GL_RGBA, kRgbaWords, offset(0));

  const auto* const mapped = static_cast<const uint32_t*>(glMapBuffer(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY));
  CHECK(Words(mapped, mapped + 3) == Words{kGreen, kBlue, kBlue});
  CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RGBA, kRgbaWords, offset(0)));
  CHECK(glUnmapBuffer(GL_PIXEL_PACK_BUFFER));

  CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(2, 1, GL_RGBA, kRgbaWords, offset(5)));
  CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RED, GL_FLOAT, offset(2)));
  CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, kRgbaWords, offset(SIZE_MAX - 1)));
  CHECK_ERROR(GL_INVALID_OPERATION, glGetPolygonStipple(nullptr));
  CHECK_ERROR(GL_INVALID_OPERATION, glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 4, nullptr));
  // The offset of this row is 2^64.
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 1 << 30);
  glPixelStorei(GL_UNPACK_SKIP_ROWS, 1 << 30);
  CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, offset(0)));
}

TEST_CASE("a buffer object starts as zeros, and refuses ranges outside itself") {
  const Bench bench;
  GLuint name = 0;
  glGenBuffers(1, &name);
  CHECK_FALSE(glIsBuffer(name));
  glBindBuffer(GL_ARRAY_BUFFER, name);
  glBufferData(GL_ARRAY_BUFFER, 8, nullptr, GL_DYNAMIC_DRAW);
  Words words = {1, 2};
  glBufferSubData(GL_ARRAY_BUFFER, 4, 4, words.data());
  CHECK_ERROR(GL_INVALID_VALUE, glBufferSubData(GL_ARRAY_BUFFER, 4, 5, words.data()));
  CHECK_ERROR(GL_INVALID_VALUE, glBufferSubData(GL_ARRAY_BUFFER, PTRDIFF_MAX, PTRDIFF_MAX, words.data()));
  CHECK_ERROR(GL_OUT_OF_MEMORY, glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, nullptr, GL_STATIC_DRAW));
  glGetBufferSubData(GL_ARRAY_BUFFER, 0, 8, words.data());
  CHECK(words == Words{0, 1});

  glVertexPointer(2, GL_FLOAT, 0, offset(4));
  glDeleteBuffers(1, &name);
  glEnableClientState(GL_VERTEX_ARRAY);
  glDrawArrays(GL_POINTS, 0, 1);
  glGetError();  // the draw may be refused, but must not take the offset for an address
  CHECK(integer(GL_ARRAY_BUFFER_BINDING) == 0);
  CHECK(integer(GL_VERTEX_ARRAY_BUFFER_BINDING) == 0);
  CHECK_ERROR(GL_INVALID_OPERATION, glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
}
