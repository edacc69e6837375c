// Framebuffer objects, blits, the choice of colour buffers, and accumulation.
#include <climits>
#include <cmath>

#include "bench.h"

namespace {

void attach_renderbuffer(GLenum attachment, GLenum format, int size, int samples = 0) {
  GLuint name = 0;
  glGenRenderbuffers(1, &name);
  glBindRenderbuffer(GL_RENDERBUFFER, name);
  glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size, size);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
}

// Framebuffer 1, drawing into texture 1, which is 2 by 2.
void draw_into_texture(uint32_t color) {
  glBindTexture(GL_TEXTURE_2D, 1);
  give_texels(2, Words(4, color));
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
}

GLenum status() { return glCheckFramebufferStatus(GL_FRAMEBUFFER); }

}  // namespace

TEST_CASE("a framebuffer object says why it is incomplete, and refuses to be used") {
  const Bench bench;
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  CHECK(status() == GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
  CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glClear(GL_COLOR_BUFFER_BIT));
  CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, color_at(0, 0));
  attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_DEPTH_COMPONENT16, 4);
  CHECK(status() == GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
  attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB8, 4);
  attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 8, 2);
  CHECK(status() == GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
  glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_STENCIL, 8, 8);
  CHECK(status() == GL_FRAMEBUFFER_COMPLETE);
  CHECK((integer(GL_ALPHA_BITS) == 0 && integer(GL_STENCIL_BITS) == 8 && integer(GL_ACCUM_RED_BITS) == 0));
  CHECK(color_at(3, 3) == kBlack);
  glDrawBuffer(GL_COLOR_ATTACHMENT1);
  clear_to(1, 1, 1);
  CHECK(color_at(3, 3) == kBlack);
  glReadBuffer(GL_COLOR_ATTACHMENT1);
  CHECK_ERROR(GL_INVALID_OPERATION, color_at(0, 0));
  CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffer(GL_FRONT));
}

TEST_CASE("draws into a texture and uploads to it happen in order") {
  const Bench bench;
  draw_into_texture(kRed);
  glColor3f(0, 1, 0);
  glRecti(0, 0, 2, 1);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_RGBA, kRgbaWords, &kBlue);
  glRecti(1, 1, 2, 2);
  CHECK(texels() == Words{kGreen, kBlue, kRed, kGreen});

  give_texels(1, {kRed});
  glRecti(0, 0, 2, 2);
  glGenerateMipmap(GL_TEXTURE_2D);
  CHECK(texels() == Words{kGreen});
}

TEST_CASE("a texture that is sampled and then drawn into shows each state in turn") {
  const Bench bench;
  draw_into_texture(kRed);
  sample_nearest();
  for (const int x : {0, 2}) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    draw_square(x, 0, 2);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    clear_to(0, 0, 1);
  }
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  CHECK(colors_at(1, 0, 2) == Words{kRed, kBlue});
}

TEST_CASE("drawing into a slice of a volume leaves its border and the other slices") {
  const Bench bench;
  glBindTexture(GL_TEXTURE_3D, 1);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 3, 3, 4, 1, GL_RGBA, kRgbaWords, nullptr);
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0, 1);
  clear_to(1, 0, 0);
  Words expected(36);
  expected[2 * 9 + 4] = kRed;
  CHECK(texels(0, GL_TEXTURE_3D) == expected);
  glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0, 2);
  CHECK(status() == GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}

TEST_CASE("a deleted texture leaves the bound framebuffer, and lives on in others") {
  const Bench bench;
  draw_into_texture(kRed);
  glBindFramebuffer(GL_FRAMEBUFFER, 2);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
  const GLuint one = 1;
  glDeleteTextures(1, &one);
  CHECK(status() == GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  CHECK(color_at(0, 0) == kRed);
  glDeleteFramebuffers(1, &one);
  CHECK(integer(GL_READ_FRAMEBUFFER_BINDING) == 0);
}

TEST_CASE("depth and stencil may be in different renderbuffers") {
  const Bench bench;
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA, 4);
  attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT, 4);
  attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 8);
  const GLuint packed = 0x12345678;
  glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &packed);
  CHECK(value_at(0, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8) == packed);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
  glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
  CHECK(value_at(0, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8) == 0x78);
}

TEST_CASE("drawing stops at the edge of the smallest attachment") {
  const Bench bench;
  const int size = GENERATE(5, 6, 7, 8);
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 12);
  clear_to(1, 0, 0);
  attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, size);
  glColor3f(0, 1, 0);
  glRecti(-500, -2000, 500, 500);  // one of its triangles covers all
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);
  CHECK(colors_at(size - 1, size - 1, 2, 2) == Words{kGreen, kRed, kRed, kRed});
}

TEST_CASE("a blit flips, stretches, filters and clips") {
  const Bench bench;
  draw_colors(0, 0, 2, {0x000000FF, 0xC80000FF});
  glBlitFramebuffer(0, 0, 2, 1, 4, 1, 0, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  CHECK(colors_at(0, 1, 5) == Words{0xC80000FF, 0xC80000FF, kBlack, kBlack, 0});
  glBlitFramebuffer(0, 0, 2, 1, 0, 2, 4, 3, GL_COLOR_BUFFER_BIT, GL_LINEAR);
  CHECK(colors_at(0, 2, 3) == Words{kBlack, 0x320000FF, 0x960000FF});

  draw_colors(0, 3, 1, {kBlue});
  glBlitFramebuffer(-1, 0, INT_MAX - 1, 1, 0, 3, INT_MAX, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  CHECK(colors_at(0, 3, 3) == Words{kBlue, kBlack, 0xC80000FF});
  glEnable(GL_SCISSOR_TEST);
  glScissor(5, 5, 1, 1);
  glBlitFramebuffer(0, 3, 1, 4, INT_MIN, INT_MIN, INT_MAX, INT_MAX, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  CHECK(colors_at(4, 5, 3) == Words{0, kBlue, 0});
  CHECK_ERROR(GL_INVALID_OPERATION, glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_LINEAR));
}

TEST_CASE("a multisampled object is resolved by a blit, to what a multisampled window shows") {
  const Bench bench(config_with(&PinholeConfig::multisample));
  glRectf(0, 0, 1.5f, 4);
  const Words in_window = colors_at(0, 0, 3);
  CHECK(in_window == Words{kWhite, 0x80808080, 0});

  glBindFramebuffer(GL_FRAMEBUFFER, 2);
  attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4);
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 1);
  CHECK(integer(GL_SAMPLES) == 4);
  glRectf(0, 0, 1.5f, 4);
  CHECK_ERROR(GL_INVALID_OPERATION, color_at(0, 0));
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 2);
  CHECK_ERROR(GL_INVALID_OPERATION, glBlitFramebuffer(0, 0, 4, 4, 0, 0, 2, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST));
  glBlitFramebuffer(0, 0, 4, 4, 0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
  glBlitFramebuffer(0, 0, 4, 4, 8, 8, 12, 12, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, 2);
  CHECK(colors_at(0, 0, 3) == in_window);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
  CHECK(colors_at(8, 8, 3) == in_window);
}

TEST_CASE("drawing goes to the front buffer, the back, both or neither") {
  const Bench bench(config_with(&PinholeConfig::double_buffer));
  int x = 0;
  for (const GLenum buffer : {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK, GL_NONE}) {
    glDrawBuffer(buffer);
    for (const GLenum name : {GL_DRAW_BUFFER, GL_DRAW_BUFFER0}) CHECK(static_cast<GLenum>(integer(name)) == buffer);
    draw_colors(x++, 0, 1, {kRed});
  }
  CHECK(colors_at(0, 0, 4) == Words{0, kRed, kRed, 0});
  glReadBuffer(GL_FRONT_LEFT);
  CHECK(colors_at(0, 0, 4) == Words{kRed, 0, kRed, 0});
  CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffer(GL_RIGHT));
  CHECK_ERROR(GL_INVALID_OPERATION, glReadBuffer(GL_COLOR_ATTACHMENT0));
  CHECK_ERROR(GL_INVALID_ENUM, glReadBuffer(GL_DEPTH));
}

TEST_CASE("the mean of equal frames in the accumulation buffer is that frame") {
  const Bench bench(GENERATE(pinholeDefaultConfig(), config_with(&PinholeConfig::multisample)));
  std::mt19937 random(5);
  const auto frame = random_values<Words>(random, 32 * 32);
  draw_colors(0, 0, 32, frame);
  for (int i = 0; i < 24; ++i) glAccum(i == 0 ? GL_LOAD : GL_ACCUM, 1.0f / 24);
  glClear(GL_COLOR_BUFFER_BIT);
  glAccum(GL_RETURN, 1);
  CHECK(colors_at(0, 0, 32, 32) == frame);
}

TEST_CASE("accumulation is signed, stops at its limits, and heeds the scissor and the colour mask") {
  const Bench bench;
  glClearAccum(-0.25f, 0.25f, 0.75f, 0);
  glClear(GL_ACCUM_BUFFER_BIT);
  glEnable(GL_SCISSOR_TEST);
  glScissor(1, 0, 1, 1);
  glAccum(GL_MULT, 2);
  glAccum(GL_ADD, -0.25f);
  glDisable(GL_SCISSOR_TEST);
  glAccum(GL_RETURN, 0.8f);
  CHECK(colors_at(0, 0, 2) == Words{0x00339900, 0x00339900});
  glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
  glAccum(GL_RETURN, -0.8f);
  CHECK(colors_at(0, 0, 2) == Words{0x33339900, 0x99339900});
  glAccum(GL_RETURN, -INFINITY);
  CHECK(color_at(0, 0) == 0xFF339900);

  draw_into_texture(kRed);
  CHECK_ERROR(GL_INVALID_OPERATION, glAccum(GL_LOAD, 1));
}

TEST_CASE("a repeating texture filters across its edges, however its texels last changed") {
  const Bench bench;
  const auto seen_at_corner = [] {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
      glTexParameteri(GL_TEXTURE_2D, filter, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glTexCoord2f(0, 0);
    glRecti(0, 0, 1, 1);
    glDisable(GL_TEXTURE_2D);
    uint32_t pixel = 0;
    glReadPixels(0, 0, 1, 1, GL_RGBA, kRgbaWords, &pixel);
    return pixel;
  };
  glBindTexture(GL_TEXTURE_2D, 1);
  give_texels(2, Words(4, kRed));
  CHECK(seen_at_corner() == kRed);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, kRgbaWords, Words(4, kBlue).data());
  CHECK(seen_at_corner() == kBlue);

  draw_into_texture(kRed);
  CHECK(seen_at_corner() == kRed);
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  glColor3f(0, 1, 0);
  glRecti(0, 0, 2, 2);
  CHECK(seen_at_corner() == kGreen);
}
