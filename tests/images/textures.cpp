// Texture objects and their images: naming, completeness, storage, mipmaps and S3TC.
#include <climits>
#include <cmath>

#include "bench.h"

namespace {

uint32_t color_of_square() {
  draw_square(0, 0, 4);
  return color_at(1, 1);
}

double root_mean_square(const Words& a, const Words& b, int first_channel, int channels) {
  double sum = 0;
  for (size_t i = 0; i < a.size(); ++i) {
    for (int c = first_channel; c < first_channel + channels; ++c) {
      const int difference =
          static_cast<int>(a[i] >> (24 - 8 * c) & 255) - static_cast<int>(b[i] >> (24 - 8 * c) & 255);
      sum += difference * difference;
    }
  }
  return std::sqrt(sum / (a.size() * channels));
}

Words decoded(GLenum format, const Bytes& block) {
  glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 1, 0, static_cast<GLsizei>(block.size()), block.data());
  return texels();
}

}  // namespace

TEST_CASE("texture 0 is a texture, and so is a name that was never generated") {
  const Bench bench;
  give_texels(1, {kRed});
  glEnable(GL_TEXTURE_2D);
  glBindTexture(GL_TEXTURE_2D, 1);
  give_texels(1, {kGreen});
  CHECK(color_of_square() == kGreen);
  CHECK((glIsTexture(1) && !glIsTexture(0)));
  CHECK_ERROR(GL_INVALID_OPERATION, glBindTexture(GL_TEXTURE_3D, 1));

  GLuint fresh = 0;
  glGenTextures(1, &fresh);
  CHECK(fresh > 1);
  const GLuint names[] = {0, 1, 12345};
  glDeleteTextures(3, names);
  CHECK(integer(GL_TEXTURE_BINDING_2D) == 0);
  CHECK(color_of_square() == kRed);
}

TEST_CASE("an incomplete texture is as if texturing were off") {
  const Bench bench;
  glEnable(GL_TEXTURE_2D);
  CHECK(color_of_square() == kWhite);
  give_texels(2, Words(4, kRed));
  CHECK(color_of_square() == kWhite);
  give_texels(1, {kRed}, GL_RGB, 1);
  CHECK(color_of_square() == kWhite);
  give_texels(1, {kGreen}, GL_RGBA, 1);
  CHECK(color_of_square() == kRed);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
  CHECK(color_of_square() == kGreen);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
  CHECK(color_of_square() == kWhite);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, INT_MAX);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, INT_MAX);
  glGenerateMipmap(GL_TEXTURE_2D);
  CHECK(color_of_square() == kWhite);
}

TEST_CASE("draws that wait keep the texels that they were given") {
  const Bench bench;
  glBindTexture(GL_TEXTURE_2D, 1);
  sample_nearest();
  give_texels(2, {kRed, kRed});
  draw_square(0, 0, 2);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_RGBA, kRgbaWords, &kGreen);
  draw_square(2, 0, 2);
  give_texels(1, {kBlue});
  draw_square(4, 0, 2);
  const GLuint name = 1;
  glDeleteTextures(1, &name);
  CHECK(colors_at(0, 0, 6) == Words{kRed, kRed, kRed, kGreen, kBlue, kBlue});
}

TEST_CASE("binding again shows what another context did, even if it is gone") {
  Bench first;
  glBindTexture(GL_TEXTURE_2D, 1);
  glEnable(GL_TEXTURE_2D);
  give_texels(1, {kRed});
  CHECK(color_of_square() == kRed);
  {
    const Bench second(pinholeDefaultConfig(), &first);
    const GLuint name = 1;
    glDeleteTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, 1);
    give_texels(1, {kGreen});
  }
  first.use();
  CHECK(color_of_square() == kRed);
  glBindTexture(GL_TEXTURE_2D, 1);
  CHECK(color_of_square() == kGreen);
}

TEST_CASE("an internal format keeps its own channels") {
  const Bench bench;
  const auto [format, read_back] = GENERATE(table<GLenum, uint32_t>({{GL_ALPHA4, 0x00000044},
                                                                     {1, 0x110000FF},
                                                                     {GL_LUMINANCE8_ALPHA8, 0x11000044},
                                                                     {GL_INTENSITY, 0x110000FF},
                                                                     {GL_COMPRESSED_RGB, 0x112233FF},
                                                                     {GL_RGB5_A1, 0x11223344}}));
  give_texels(1, {0x11223344}, format);
  CHECK(texels() == Words{read_back});
}

TEST_CASE("an sRGB texture is read back as it was given, and sampled as linear light") {
  const Bench bench;
  give_texels(1, {0x0880FF80}, GL_SRGB8_ALPHA8);
  CHECK(texels() == Words{0x0880FF80});
  glEnable(GL_TEXTURE_2D);
  CHECK(color_of_square() == 0x0137FF80);
  give_texels(1, {0xBC000000}, GL_SLUMINANCE);
  CHECK(color_of_square() == 0x808080FF);
}

TEST_CASE("a new image without pixels is black") {
  const Bench bench;
  sample_nearest();
  for (const GLenum format : {GL_RGB, GL_LUMINANCE, GL_COMPRESSED_RGB_S3TC_DXT1_EXT}) {
    give_texels(8, Words(64, kWhite), format);
    glTexImage2D(GL_TEXTURE_2D, 0, format, 8, 8, 0, GL_RGB, GL_UNSIGNED_BYTE, nullptr);
    CHECK(texels() == Words(64, kBlack));
    CHECK(color_of_square() == kBlack);
  }
}

TEST_CASE("a border is kept, sampled, and reached by negative offsets") {
  const Bench bench;
  const Words row = {kRed, kGreen, kGreen, kRed};
  glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 1, GL_RGBA, kRgbaWords, row.data());
  glTexSubImage1D(GL_TEXTURE_1D, 0, -1, 1, GL_RGBA, kRgbaWords, &kBlue);
  CHECK_ERROR(GL_INVALID_VALUE, glTexSubImage1D(GL_TEXTURE_1D, 0, 3, 1, GL_RGBA, kRgbaWords, &kBlue));
  CHECK_ERROR(GL_INVALID_VALUE, glTexSubImage1D(GL_TEXTURE_1D, 0, INT_MAX, 1, GL_RGBA, kRgbaWords, &kBlue));
  glGenerateMipmap(GL_TEXTURE_1D);
  CHECK(texels(1, GL_TEXTURE_1D) == Words{kBlue, kGreen, kRed});

  glEnable(GL_TEXTURE_1D);
  glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
  glTexCoord1f(-1);
  glRecti(0, 0, 2, 2);
  CHECK(color_at(0, 0) == kBlue);
}

TEST_CASE("a volume heeds the image height and the skipped images") {
  const Bench bench;
  const Words memory = {0, 0, 1, 0, 2, 0};
  glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 2);
  glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
  glNewList(1, GL_COMPILE);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 2, 0, GL_RGBA, kRgbaWords, memory.data());
  glEndList();
  CHECK(texels(0, GL_TEXTURE_3D).empty());
  glCallList(1);
  CHECK(texels(0, GL_TEXTURE_3D) == Words{1, 2});
  give_texels(1, {3});
  CHECK(texels() == Words{3});
}

TEST_CASE("a proxy answers at once, even in a list, and too much is a quick error") {
  const Bench bench;
  const auto width_of = [](int size) {
    glTexImage3D(GL_PROXY_TEXTURE_3D, 0, GL_RGB8, size, size, size, 0, GL_RGB, GL_UNSIGNED_BYTE, nullptr);
    return level_parameter(GL_TEXTURE_WIDTH, 0, GL_PROXY_TEXTURE_3D);
  };
  glNewList(1, GL_COMPILE);
  CHECK(width_of(2048) == 0);
  CHECK(width_of(512) == 512);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 1 << 20, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, &kRed);
  glEndList();
  CHECK(width_of(4) == 4);
  CHECK_ERROR(GL_INVALID_VALUE, glCallList(1));
  CHECK(level_parameter(GL_TEXTURE_WIDTH, 0, GL_PROXY_TEXTURE_3D) == 4);
  CHECK_ERROR(GL_OUT_OF_MEMORY, glTexImage3D(GL_TEXTURE_3D, 0, 3, 2048, 2048, 2048, 0, GL_RGB, GL_BYTE, nullptr));
}

TEST_CASE("a refused image leaves the old one") {
  const Bench bench;
  give_texels(1, {kRed});
  CHECK_ERROR(GL_INVALID_VALUE, give_texels(1, {kBlue}, 5));
  CHECK_ERROR(GL_INVALID_VALUE, give_texels(1, {kBlue}, GL_RGBA, 15));
  CHECK_ERROR(GL_INVALID_OPERATION, give_texels(1, {kBlue}, GL_DEPTH_COMPONENT));
  CHECK_ERROR(GL_INVALID_ENUM, give_texels(1, {kBlue}, GL_RGBA, 0, GL_TEXTURE_CUBE_MAP));
  CHECK_ERROR(GL_INVALID_VALUE, give_texels(2, {kBlue, kBlue}, GL_RGBA, 0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y));
  CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 0, 0, 1, 1));
  CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_REPEAT));
  CHECK(texels() == Words{kRed});
}

TEST_CASE("copies take what has been drawn, and leave texels whose source is outside the window") {
  const Bench bench;
  clear_to(0, 1, 0);
  give_texels(3, Words(3, kRed));
  glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 30, 0, 3, 1);
  CHECK(texels() == Words{kGreen, kGreen, kRed});

  glClearDepth(0.25);
  glClear(GL_DEPTH_BUFFER_BIT);
  glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 0, 0, 1, 1, 0);
  glEnable(GL_TEXTURE_2D);
  CHECK(color_of_square() == 0x404040FF);
}

TEST_CASE("each texel of a generated level is the mean of the area that it covers") {
  const Bench bench;
  glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
  give_texels(5, {0, 50, 100, 150, 250});
  CHECK(texels(1) == Words{40, 180});
  CHECK(texels(2) == Words{110});

  give_texels(2, {0, 0x00040004, 0xFF000000, 0xFF00FF00});
  CHECK(texels(1) == Words{0x80014001});
  const Words zeros(2);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 1, 2, 1, GL_RGBA, kRgbaWords, zeros.data());
  CHECK(texels(1) == Words{0x00010001});

  const Words volume = {8, 0, 0, 0, 0, 0, 0, 80};
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2, 2, 2, 0, GL_RGBA, kRgbaWords, volume.data());
  glGenerateMipmap(GL_TEXTURE_3D);
  CHECK(texels(1, GL_TEXTURE_3D) == Words{11});
  CHECK_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_CUBE_MAP));
}

TEST_CASE("a cube map's level of detail holds up to the edges of a face") {
  const Bench bench;
  glEnable(GL_TEXTURE_CUBE_MAP);
  glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
  for (int face = 0; face < 6; ++face) {
    for (int level = 0, size = 8; size > 0; ++level, size /= 2) {
      give_texels(size, Words(size * size, size == 4 ? kGreen : kRed), GL_RGBA, level,
                  GL_TEXTURE_CUBE_MAP_POSITIVE_X + face);
    }
  }
  glMatrixMode(GL_TEXTURE);
  glTranslatef(-1, -1, GENERATE(-1.0f, 1.0f));
  glScalef(2, 2, 1);
  draw_square(1, 1, 4);
  CHECK(colors_at(1, 1, 4, 4) == Words(16, kGreen));
}

TEST_CASE("S3TC blocks decode as the extension says") {
  const Bench bench;
  const Bytes red_to_blue = {0x00, 0xF8, 0x1F, 0x00, 0xE4, 0, 0, 0},
              blue_to_red = {0x1F, 0x00, 0x00, 0xF8, 0xE4, 0, 0, 0};
  CHECK(decoded(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, red_to_blue) == Words{kRed, kBlue, 0xAA0055FF, 0x5500AAFF});
  CHECK(decoded(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, blue_to_red) == Words{kBlue, kRed, 0x7F007FFF, kBlack});
  CHECK(decoded(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, blue_to_red) == Words{kBlue, kRed, 0x7F007FFF, 0});

  const auto after = [&](Bytes alpha) {
    alpha.resize(8);
    alpha.insert(alpha.end(), blue_to_red.begin(), blue_to_red.end());
    return alpha;
  };
  CHECK(decoded(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, after({0x10, 0xF2})) ==
        Words{0x0000FF00, 0xFF000011, 0x5500AA22, 0xAA0055FF});
  CHECK(decoded(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, after({70, 0, 0x88, 0x0E})) ==
        Words{0x0000FF46, 0xFF000000, 0x5500AA3C, 0xAA00550A});
  CHECK(decoded(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, after({0, 50, 0xB1, 0x0E})) ==
        Words{0x0000FF32, 0xFF000000, 0x5500AA0A, 0xAA0055FF});
  CHECK_ERROR(GL_INVALID_VALUE, decoded(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, red_to_blue));
}

TEST_CASE("the S3TC encoder stays near a smooth picture, and its blocks are what is sampled") {
  const Bench bench;
  const GLenum format =
      GENERATE(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT);
  Words picture;
  for (uint32_t y = 0; y < 61; ++y) {
    for (uint32_t x = 0; x < 63; ++x) picture.push_back(4 * x << 24 | (2 * x + y) << 16 | (255 - 3 * x) << 8 | 4 * y);
  }
  give_texels(63, picture, format);
  const Words stored = texels();
  // Rounding to 5 bits alone would cost 2.4, and to 4 bits 4.9.
  CHECK(root_mean_square(picture, stored, 0, 3) < 2.4);
  if (format == GL_COMPRESSED_RGBA_S3TC_DXT3_EXT) CHECK(root_mean_square(picture, stored, 3, 1) < 5);
  if (format == GL_COMPRESSED_RGBA_S3TC_DXT5_EXT) CHECK(root_mean_square(picture, stored, 3, 1) < 1);

  Bytes blocks(level_parameter(GL_TEXTURE_COMPRESSED_IMAGE_SIZE));
  glGetCompressedTexImage(GL_TEXTURE_2D, 0, blocks.data());
  glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 63, 61, 0, static_cast<GLsizei>(blocks.size()), blocks.data());
  CHECK(texels() == stored);
}

TEST_CASE("part of an S3TC image is replaced in whole blocks, and DXT1 keeps its holes") {
  const Bench bench;
  give_texels(6, Words(6, kRed), GL_COMPRESSED_RGBA_S3TC_DXT1_EXT);
  const Words part = {kBlue, 0x5634127F};
  glTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 2, 1, GL_RGBA, kRgbaWords, part.data());
  CHECK_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 1, GL_RGBA, GL_BYTE, part.data()));
  const Bytes green = {0xE0, 0x07, 0, 0, 0, 0, 0, 0};
  glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 1, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 8, green.data());
  CHECK(texels() == Words{kGreen, kGreen, kGreen, kGreen, kBlue, 0});
}

TEST_CASE("a large texture, which is changed in place, shows each of its states to the draws between") {
  const Bench bench;
  give_texels(512, Words(size_t{512} * 512, kRed));
  sample_nearest();
  const Words colors = {kGreen, kBlue, kWhite};
  for (int i = 0; i < 3; ++i) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, kRgbaWords, &colors[i]);
    glRecti(i, 0, i + 1, 1);
  }
  CHECK(colors_at(0, 0, 3) == colors);
}

TEST_CASE("An sRGB mipmap is averaged as light, and its alpha as it is") {
  const GLenum format = GENERATE(GL_SRGB8_ALPHA8, GL_COMPRESSED_SRGB_ALPHA);
  const Bench bench;
  glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
  give_texels(2, {kWhite, kNothing, kNothing, kWhite}, format);
  CHECK(texels(1) == Words{0xBCBCBC80});
  CHECK(level_parameter(GL_TEXTURE_INTERNAL_FORMAT) == (format == GL_SRGB8_ALPHA8 ? GL_SRGB8_ALPHA8 : GL_RGBA));
  for (Rgba level = 0; level < 256; ++level) {
    give_texels(2, Words(2, level * 0x01010101), format);
    REQUIRE(texels(1) == Words{level * 0x01010101});
  }
}

TEST_CASE("A compressed sRGB texture is decoded when it is sampled") {
  const Bench bench;
  give_texels(4, Words(16, 0x848284FF), GL_COMPRESSED_SRGB_S3TC_DXT1_EXT);
  CHECK(level_parameter(GL_TEXTURE_COMPRESSED));
  sample_nearest();
  draw_square(0, 0, 4);
  CHECK(color_at(0, 0) == 0x3B393BFF);
}

TEST_CASE("A depth format claims no more bits than it keeps") {
  const Bench bench;
  glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT32, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, nullptr);
  CHECK(level_parameter(GL_TEXTURE_DEPTH_SIZE) == 24);
}

TEST_CASE("A 1D texture's level of detail does not depend on t") {
  const Canvas canvas;
  const Rgba levels[] = {kRed, kRed, kGreen};
  for (int level = 0; level < 2; ++level)
    glTexImage1D(GL_TEXTURE_1D, level, GL_RGBA, 2 - level, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, levels + 2 * level);
  glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GENERATE(GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR));
  glEnable(GL_TEXTURE_1D);
  glTexCoord2f(0.5f, GENERATE(0.0f, HUGE_VALF, NAN));
  cover();
  CHECK(canvas.middle() == kRed);
}
