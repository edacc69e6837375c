// Surfaces, textures and renderbuffers of the greatest width or height.
#include "support/canvas.h"
#include "support/catch.h"

namespace {

constexpr int kLargest = PINHOLE_MAX_SIZE;

// Each texel's colour is its number.
std::vector<Rgba> numbered_texels(int count) {
  std::vector<Rgba> texels(count);
  for (int i = 0; i < count; ++i) texels[i] = i << 8 | 0xFF;
  return texels;
}

void cover_with_texture() {
  glBegin(GL_QUADS);
  for (const auto& [s, t] : {std::pair{0, 0}, {1, 0}, {1, 1}, {0, 1}})
    glTexCoord2i(s, t), glVertex2i(2 * s - 1, 2 * t - 1);
  glEnd();
}

}  // namespace

TEST_CASE("The longest texture lands texel for pixel on the longest surface or renderbuffer") {
  const auto [width, height] = GENERATE(std::pair(kLargest, 2), std::pair(2, kLargest));
  const Canvas canvas(width, height);
  for (const GLenum limit : {GL_MAX_TEXTURE_SIZE, GL_MAX_RENDERBUFFER_SIZE, GL_MAX_VIEWPORT_DIMS}) {
    CHECK(integer(limit) == 16384);
  }
  if (GENERATE(false, true)) {
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
  }
  const std::vector<Rgba> texels = numbered_texels(width * height);
  texture(width, height, texels);
  glEnable(GL_DEPTH_TEST);
  glClear(GL_DEPTH_BUFFER_BIT);
  cover_with_texture();
  CHECK((canvas.picture() == texels));

  glGenerateMipmap(GL_TEXTURE_2D);
  GLint last_width = 0;
  glGetTexLevelParameteriv(GL_TEXTURE_2D, 14, GL_TEXTURE_WIDTH, &last_width);
  CHECK(last_width == 1);
  CHECK(glGetError() == GL_NO_ERROR);
}

#if !defined(_WIN32) || defined(_WIN64)  // a 32-bit Windows program has only 2 GiB of addresses
TEST_CASE("The far corner of the largest texture can be filtered, and of the largest surface drawn on") {
  const Canvas canvas(kLargest, kLargest, {});
  texture(1, 1, {kRed}, GL_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, kLargest, kLargest, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  const std::vector<Rgba> green(16, kGreen);
  glTexSubImage2D(GL_TEXTURE_2D, 0, kLargest - 4, kLargest - 4, 4, 4, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, green.data());
  glScissor(kLargest - 8, kLargest - 8, 8, 8);
  glEnable(GL_SCISSOR_TEST);
  cover_with_texture();
  CHECK(canvas.at(kLargest - 2, kLargest - 2) == kGreen);
  CHECK(canvas.at(kLargest - 7, kLargest - 2) == 0xFF);
}
#endif

TEST_CASE("One more is refused") {
  const Canvas canvas;
  glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
  glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, kLargest + 1);
  CHECK(glGetError() == GL_INVALID_VALUE);
  glTexImage2D(GL_TEXTURE_2D, 0, 4, kLargest + 1, 1, 0, GL_RGBA, GL_BYTE, nullptr);
  CHECK(glGetError() == GL_INVALID_VALUE);
}
