// Paletted textures. No peer has them, so the values are worked from EXT_paletted_texture and
// EXT_shared_texture_palette.
#include "images/bench.h"

namespace {

void give_indices(const std::vector<GLushort>& indices, GLenum internal_format = GL_COLOR_INDEX8_EXT) {
  glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(internal_format), static_cast<GLsizei>(indices.size()), 1, 0,
               GL_COLOR_INDEX, GL_UNSIGNED_SHORT, indices.data());
  sample_nearest();
}

void give_palette(const Words& colors, GLenum target = GL_TEXTURE_2D, GLenum internal_format = GL_RGBA8) {
  glColorTableEXT(target, internal_format, static_cast<GLsizei>(colors.size()), GL_RGBA, kRgbaWords, colors.data());
}

Words shown(int width) {
  draw_square(0, 0, width);
  return colors_at(0, 0, width);
}

}  // namespace

TEST_CASE("A paletted texture shows its palette's colours, and waiting draws keep the palette that they had") {
  const Bench bench;
  give_indices({0, 1, 2, 7});
  give_palette({kRed, kGreen, kBlue, kBlack});
  draw_square(0, 8, 4);
  glColorSubTableEXT(GL_TEXTURE_2D, 1, 1, GL_RGBA, kRgbaWords, &kWhite);
  draw_square(0, 16, 4);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, "\2");
  CHECK(shown(4) == Words{kBlue, kWhite, kBlue, kBlack});
  CHECK(colors_at(0, 8, 4) == Words{kRed, kGreen, kBlue, kBlack});
  CHECK(colors_at(0, 16, 4) == Words{kRed, kWhite, kBlue, kBlack});
  CHECK(texels() == Words{kBlue, kWhite, kBlue, kBlack});
  Bytes indices(4);
  glGetTexImage(GL_TEXTURE_2D, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, indices.data());
  CHECK(indices == Bytes{2, 1, 2, 7});
}

TEST_CASE("Indices are shifted and offset, and keep the bits of their format") {
  const auto [format, bits] = GENERATE(table<GLenum, int>({{GL_COLOR_INDEX1_EXT, 1},
                                                           {GL_COLOR_INDEX2_EXT, 2},
                                                           {GL_COLOR_INDEX4_EXT, 4},
                                                           {GL_COLOR_INDEX8_EXT, 8},
                                                           {GL_COLOR_INDEX12_EXT, 12},
                                                           {GL_COLOR_INDEX16_EXT, 16}}));
  const Bench bench;
  glPixelTransferi(GL_INDEX_SHIFT, 1);
  glPixelTransferi(GL_INDEX_OFFSET, 1);
  give_indices({0x5A5A}, format);
  Words colors(65536);
  for (Rgba i = 0; i < colors.size(); ++i) colors[i] = i << 8 | 0xFF;
  give_palette(colors);
  CHECK(level_parameter(GL_TEXTURE_INDEX_SIZE_EXT) == bits);
  CHECK(shown(1) == Words{colors[0xB4B5 & ((1 << bits) - 1)]});
}

TEST_CASE("Colours are filtered, not indices, and a made mipmap invents no index") {
  const Bench bench;
  glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
  give_indices({0, 2});
  give_palette({0xC80000FF, kGreen, 0x0000C8FF, kGreen});
  CHECK(texels(1) == Words{0xC80000FF});
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
  CHECK(shown(1) == Words{0x640064FF});
  CHECK(shown(4)[0] == 0x960032FF);  // a quarter comes from the far side
}

TEST_CASE("The palette's format is the texture's, for the texture function") {
  const auto [format, expected] = GENERATE(table<GLenum, Rgba>({{GL_RGBA, 0x10203040},
                                                                {3, 0x10203080},
                                                                {GL_ALPHA, 0x00FF0040},
                                                                {GL_LUMINANCE8, 0x10101080},
                                                                {GL_INTENSITY, 0x10101010}}));
  const Bench bench;
  give_indices({0});
  give_palette({0x10203040}, GL_TEXTURE_2D, format);
  glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
  color(0x00FF0080);
  CHECK(shown(1) == Words{expected});
}

TEST_CASE("The shared palette stands in for every texture's own while it is enabled") {
  const Bench bench;
  for (const GLuint name : {1, 2}) {
    glBindTexture(GL_TEXTURE_2D, name);
    give_indices({static_cast<GLushort>(name - 1)});
  }
  CHECK(shown(1) == Words{kWhite});  // with no palette it is incomplete
  give_palette({kBlack, kRed});
  give_palette({kGreen, kBlue}, GL_SHARED_TEXTURE_PALETTE_EXT);
  CHECK(shown(1) == Words{kRed});
  glPushAttrib(GL_TEXTURE_BIT);
  glEnable(GL_SHARED_TEXTURE_PALETTE_EXT);
  CHECK(shown(1) == Words{kBlue});
  glBindTexture(GL_TEXTURE_2D, 1);
  CHECK(shown(1) == Words{kGreen});
  give_palette({kBlack, kBlack}, GL_SHARED_TEXTURE_PALETTE_EXT);
  CHECK(shown(1) == Words{kBlack});
  glPopAttrib();
  CHECK(shown(1) == Words{kRed});
  Words own(2);
  glGetColorTableEXT(GL_TEXTURE_2D, GL_RGBA, kRgbaWords, own.data());
  CHECK(own == Words{kBlack, kRed});
}

TEST_CASE("What can't be paletted is refused") {
  const Bench bench;
  give_indices({0});
  give_palette({kRed});
  CHECK_ERROR(GL_INVALID_OPERATION, give_texels(1, {kBlue}, GL_COLOR_INDEX8_EXT));
  CHECK_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, kRgbaWords, &kBlue));
  CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, 0, 0, 1, 1, 0));
  CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1));
  CHECK_ERROR(GL_INVALID_VALUE, give_palette({kBlue, kBlue, kBlue}));
  CHECK_ERROR(GL_INVALID_ENUM, give_palette({kBlue}, GL_TEXTURE_RECTANGLE));
  CHECK_ERROR(GL_INVALID_ENUM, give_palette({kBlue}, 0));
  glBindRenderbuffer(GL_RENDERBUFFER, 1);
  CHECK_ERROR(GL_INVALID_ENUM, glRenderbufferStorage(GL_RENDERBUFFER, GL_COLOR_INDEX8_EXT, 1, 1));
  CHECK(shown(1) == Words{kRed});
}
