// A texture that is sampled while it is drawn into. Each draw sees the image as the draws before it left it, so the
// result must be that of a program which copies the texture before each draw.
#include "images/bench.h"

namespace {

constexpr int kLoopSize = 200;

struct LoopKind {
  GLenum target, image_target, format, attachment;
  int border = 0;
};

void give_noise(const LoopKind& kind) {
  std::mt19937 random(1);
  const int side = kLoopSize + 2 * kind.border;
  const auto noise = random_values<Words>(random, size_t{3} * side * side);
  const bool is_depth = kind.attachment == GL_DEPTH_ATTACHMENT;
  const auto give = [&](GLenum target) {
    glTexImage2D(target, 0, static_cast<GLint>(kind.format), side, side, kind.border,
                 is_depth ? GL_DEPTH_COMPONENT : GL_RGBA, is_depth ? GL_UNSIGNED_INT : GL_UNSIGNED_BYTE, noise.data());
  };
  glTexParameteri(kind.target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  if (kind.target == GL_TEXTURE_3D) {
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, side, side, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise.data());
  } else if (kind.target == GL_TEXTURE_CUBE_MAP) {
    for (GLenum face = 0; face < 6; ++face) give(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face);
  } else {
    give(kind.target);
  }
}

// Into the texture that is bound.
void copy_attachment(const LoopKind& kind) {
  if (kind.target == GL_TEXTURE_3D) return glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 0, 0, kLoopSize, kLoopSize);
  glCopyTexSubImage2D(kind.image_target, 0, 0, 0, 0, 0, kLoopSize, kLoopSize);
}

Words image_after_draws(const LoopKind& kind, bool samples_a_copy) {
  constexpr GLuint kDrawn = 1, kCopy = 2;
  const Bench bench;
  for (const GLuint name : {kCopy, kDrawn}) glBindTexture(kind.target, name), give_noise(kind);
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  kind.target == GL_TEXTURE_3D ? glFramebufferTexture3D(GL_FRAMEBUFFER, kind.attachment, GL_TEXTURE_3D, kDrawn, 0, 1)
                               : glFramebufferTexture2D(GL_FRAMEBUFFER, kind.attachment, kind.image_target, kDrawn, 0);
  glBindTexture(kind.target, samples_a_copy ? kCopy : kDrawn);
  glViewport(0, 0, kLoopSize, kLoopSize);
  // The alpha test lets a depth texture decide which depths are written.
  for (const GLenum capability : {kind.target, GLenum{GL_DEPTH_TEST}, GLenum{GL_ALPHA_TEST}}) glEnable(capability);
  glTexParameteri(kind.target, GL_DEPTH_TEXTURE_MODE, GL_INTENSITY);
  glAlphaFunc(GL_GREATER, 0.3f);
  glDepthFunc(GL_ALWAYS);

  std::mt19937 random(2);
  const auto real = [&](float most) { return most * static_cast<float>(random() >> 20) / 4096; };
  for (int i = 0; i < 40; ++i) {
    if (i % 13 == 5)
      glEnable(GL_SCISSOR_TEST), glScissor(i, 150, 40, 9), glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT),
          glDisable(GL_SCISSOR_TEST);
    if (samples_a_copy) copy_attachment(kind);
    const float size = i % 4 ? 6 : 32, x = real(32 - size), y = real(32 - size);
    std::vector<float> vertices;
    for (int corner = 0; corner < 3; ++corner)
      vertices.insert(vertices.end(), {real(1), real(1), 1.5f, 1, x + real(size), y + real(size), real(1), 1});
    glInterleavedArrays(GL_T4F_V4F, 0, vertices.data());
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }
  Words words(size_t{kLoopSize} * kLoopSize);
  const bool is_depth = kind.attachment == GL_DEPTH_ATTACHMENT;
  glReadPixels(0, 0, kLoopSize, kLoopSize, is_depth ? GL_DEPTH_COMPONENT : GL_RGBA,
               is_depth ? GL_UNSIGNED_INT : kRgbaWords, words.data());
  return words;
}

}  // namespace

TEST_CASE("A draw that samples its own target sees what the draws before it left") {
  const LoopKind kind =
      GENERATE(LoopKind{GL_TEXTURE_2D, GL_TEXTURE_2D, GL_RGBA8, GL_COLOR_ATTACHMENT0},
               LoopKind{GL_TEXTURE_2D, GL_TEXTURE_2D, GL_RGB8, GL_COLOR_ATTACHMENT0, 1},
               LoopKind{GL_TEXTURE_2D, GL_TEXTURE_2D, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT},
               LoopKind{GL_TEXTURE_3D, GL_TEXTURE_3D, GL_RGBA8, GL_COLOR_ATTACHMENT0},
               LoopKind{GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_POSITIVE_Z, GL_RGBA8, GL_COLOR_ATTACHMENT0});
  CAPTURE(kind.target, kind.format);
  CHECK((image_after_draws(kind, false) == image_after_draws(kind, true)));
}
