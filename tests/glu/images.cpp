// gluScaleImage and the mipmap builders.
#include <algorithm>

#include "glu/fixtures.h"

namespace {

using Bytes = std::vector<GLubyte>;

[[maybe_unused]] Bytes noise(size_t count) {
  Random random(count);
  Bytes bytes(count);
  for (GLubyte& byte : bytes) byte = random.below(256);
  return bytes;
}

GLint level_parameter(GLenum target, int level, GLenum name) {
  GLint value = 0;
  glGetTexLevelParameteriv(target, level, name, &value);
  return value;
}

// As RGBA; empty if there is no such level.
Bytes texels(GLenum target, int level) {
  size_t count = 4;
  for (const GLenum side : {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH})
    count *= level_parameter(target, level, side);
  Bytes bytes(count);
  if (count > 0) glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, bytes.data());
  return bytes;
}

Bytes reds(GLenum target, int level) {
  const Bytes all = texels(target, level);
  Bytes result;
  for (size_t i = 0; i < all.size(); i += 4) result.push_back(all[i]);
  return result;
}

}  // namespace

TEST_CASE("scaling averages, interpolates and converts, even in place and with no context") {
  Bytes row{0, 30, 60, 90, 120, 150};
  Bytes out(4);
  REQUIRE(gluScaleImage(GL_ALPHA, 6, 1, GL_UNSIGNED_BYTE, row.data(), 4, 1, GL_UNSIGNED_BYTE, out.data()) == 0);
  CHECK(out == Bytes{10, 50, 100, 140});
  REQUIRE(gluScaleImage(GL_RED, 3, 1, GL_UNSIGNED_BYTE, (row = {0, 40, 80, 0, 0, 0}).data(), 6, 1, GL_UNSIGNED_BYTE,
                        row.data()) == 0);
  CHECK(row == Bytes{20, 10, 30, 50, 70, 60});

  const GLfloat depths[] = {0.25, 0.5};
  GLushort depth = 0;
  REQUIRE(gluScaleImage(GL_DEPTH_COMPONENT, 1, 2, GL_FLOAT, depths, 1, 1, GL_UNSIGNED_SHORT, &depth) == 0);
  CHECK(depth == 24576);
  const GLubyte bits = 0b10110000;
  REQUIRE(gluScaleImage(GL_COLOR_INDEX, 4, 1, GL_BITMAP, &bits, 4, 1, GL_UNSIGNED_BYTE, out.data()) == 0);
  CHECK(out == Bytes{1, 0, 1, 1});
}

TEST_CASE("scaling reads by the unpack state and writes by the pack state") {
  Canvas canvas;
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
  glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
  glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
  glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
  glPixelStorei(GL_PACK_ALIGNMENT, 2);
  const GLushort in[] = {9, 9, 9, 9, 0x00FF, 0x00FF, 9, 9, 0x0010, 0x0030};
  Bytes out(5, 7);
  REQUIRE(gluScaleImage(GL_LUMINANCE, 2, 2, GL_UNSIGNED_SHORT, in, 1, 2, GL_UNSIGNED_BYTE, out.data()) == 0);
  CHECK(out == Bytes{7, 254, 7, 32, 7});
}

TEST_CASE("mipmaps of one, two and three dimensions run down to one texel") {
  Canvas canvas;
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
  const Bytes ramp{255, 0, 24, 48, 72, 96, 120, 144, 168};
  REQUIRE(gluBuild1DMipmaps(GL_TEXTURE_1D, GL_RGB, 3, GL_RED, GL_UNSIGNED_BYTE, ramp.data()) == 0);
  CHECK(reds(GL_TEXTURE_1D, 0) == Bytes{0, 16, 32, 48});
  CHECK(reds(GL_TEXTURE_1D, 2) == Bytes{24});
  REQUIRE(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 2, 4, GL_RED, GL_UNSIGNED_BYTE, ramp.data()) == 0);
  CHECK(reds(GL_TEXTURE_2D, 1) == Bytes{36, 132});
  CHECK(reds(GL_TEXTURE_2D, 2) == Bytes{84});
  CHECK(reds(GL_TEXTURE_2D, 3).empty());
  REQUIRE(gluBuild3DMipmapLevels(GL_TEXTURE_3D, GL_RGB, 2, 1, 4, GL_RED, GL_UNSIGNED_BYTE, 1, 2, 2, ramp.data()) == 0);
  CHECK(reds(GL_TEXTURE_3D, 1).empty());
  CHECK(reds(GL_TEXTURE_3D, 2) == Bytes{36, 132});
  CHECK(reds(GL_TEXTURE_3D, 3).empty());

  GLint skip = 0;
  glGetIntegerv(GL_UNPACK_SKIP_PIXELS, &skip);
  CHECK(skip == 1);
  CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("an image too large for a texture is shrunk") {
  Canvas canvas;
  GLint limit = 0;
  glGetIntegerv(GL_MAX_TEXTURE_SIZE, &limit);
  REQUIRE(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 2 * limit, 4, GL_RED, GL_UNSIGNED_BYTE,
                            Bytes(8 * limit, 9).data()) == 0);
  CHECK(reds(GL_TEXTURE_2D, 0) == Bytes(2 * limit, 9));
}

TEST_CASE("bad images are refused") {
  Canvas canvas;
  Bytes pixels(64);
  const auto build = [&](int width, GLenum format, GLenum type, int level, int base, int max) {
    return gluBuild2DMipmapLevels(GL_TEXTURE_2D, GL_RGB, width, 4, format, type, level, base, max, pixels.data());
  };
  CHECK(build(0, GL_RGB, GL_BYTE, 0, 0, 0) == GLU_INVALID_VALUE);
  CHECK(build(4, GL_RGB, GL_BYTE, 1, 0, 2) == GLU_INVALID_VALUE);
  CHECK(build(4, GL_RGB, GL_BYTE, 0, 0, 3) == GLU_INVALID_VALUE);
  CHECK(build(4, GL_STENCIL_INDEX, GL_BYTE, 0, 0, 2) == GLU_INVALID_ENUM);
  CHECK(build(4, GL_RGB, GL_DOUBLE, 0, 0, 2) == GLU_INVALID_ENUM);
  CHECK(build(4, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, 0, 0, 2) == GLU_INVALID_OPERATION);
  CHECK(texels(GL_TEXTURE_2D, 0).empty());
  CHECK(gluScaleImage(GL_RGB, -1, 1, GL_BYTE, pixels.data(), 1, 1, GL_BYTE, pixels.data()) == GLU_INVALID_VALUE);
  CHECK(gluScaleImage(GL_RGB, 1, 1, GL_BYTE, pixels.data(), 1, 1, GL_RGB, pixels.data()) == GLU_INVALID_ENUM);
}

#ifdef SYSTEM_GLU
namespace {

int largest_difference(const Bytes& a, const Bytes& b) {
  REQUIRE(a.size() == b.size());
  int largest = 0;
  for (size_t i = 0; i < a.size(); ++i) largest = std::max(largest, std::abs(a[i] - b[i]));
  return largest;
}

}  // namespace

TEST_CASE("scaled images are the system's") {
  Canvas canvas;
  const Bytes in = noise(4 * 21 * 14);
  const auto [width, height] = GENERATE(std::pair(21, 14), std::pair(8, 5), std::pair(50, 33), std::pair(7, 40));
  Bytes ours(4 * width * height), theirs = ours;
  gluScaleImage(GL_RGBA, 21, 14, GL_UNSIGNED_BYTE, in.data(), width, height, GL_UNSIGNED_BYTE, ours.data());
  ON(system_glu(), gluScaleImage)
  (GL_RGBA, 21, 14, GL_UNSIGNED_BYTE, in.data(), width, height, GL_UNSIGNED_BYTE, theirs.data());
  CHECK(largest_difference(ours, theirs) <= 1);
}

TEST_CASE("mipmaps are the system's") {
  struct Case {
    int width, height;
    GLenum format, type;
    int unit;  // the step between values of the type, in 255ths; each level may round by one differently
  };
  Canvas canvas;
  const Case c =
      GENERATE(Case{16, 8, GL_RGB, GL_UNSIGNED_BYTE, 1}, Case{21, 10, GL_BGRA, GL_UNSIGNED_BYTE, 1},
               Case{13, 12, GL_RGBA, GL_UNSIGNED_BYTE, 1}, Case{8, 8, GL_LUMINANCE_ALPHA, GL_UNSIGNED_SHORT, 1},
               Case{8, 8, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 9}, Case{8, 4, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, 1});
  const Bytes in = noise(4 * c.width * c.height);
  std::vector<Bytes> levels[2];
  for (const int side : {0, 1}) {
    glBindTexture(GL_TEXTURE_2D, 1 + side);
    const auto build = ON(side ? system_glu() : Glu{}, gluBuild2DMipmaps);
    REQUIRE(build(GL_TEXTURE_2D, GL_RGBA8, c.width, c.height, c.format, c.type, in.data()) == 0);
    for (int level = 0; level < 6; ++level) levels[side].push_back(texels(GL_TEXTURE_2D, level));
  }
  REQUIRE_FALSE(levels[0][3].empty());
  for (int level = 0; level < 6; ++level) {
    CAPTURE(c.width, c.type, level);
    CHECK(largest_difference(levels[0][level], levels[1][level]) <= (level + 1) * c.unit);
  }
}
#endif
