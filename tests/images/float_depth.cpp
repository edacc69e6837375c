// Depth buffers and textures that hold floats (ARB_depth_buffer_float).
#include <bit>
#include <cmath>

#include "bench.h"

namespace {

struct DepthAndStencil {
  float depth;
  uint32_t stencil;

  bool operator==(const DepthAndStencil&) const = default;
};
using Pairs = std::vector<DepthAndStencil>;
constexpr GLenum kPairs = GL_FLOAT_32_UNSIGNED_INT_24_8_REV;

// Binds a new framebuffer object. Window depth is then an object's z, with no rounding.
void draw_into_floats(GLuint name, GLenum format = GL_DEPTH32F_STENCIL8, int samples = 0) {
  glBindFramebuffer(GL_FRAMEBUFFER, name);
  glBindRenderbuffer(GL_RENDERBUFFER, name);
  glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, Bench::kSize, Bench::kSize);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, name);
  glLoadIdentity();
  glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
  glEnable(GL_DEPTH_TEST);
}

Pairs pairs_at(int x, int y, int width, int height) {
  Pairs pairs(static_cast<size_t>(width) * height);
  glReadPixels(x, y, width, height, GL_DEPTH_STENCIL, kPairs, pairs.data());
  return pairs;
}

Pairs pairs_of_level(int level, size_t count) {
  Pairs pairs(count);
  glGetTexImage(GL_TEXTURE_2D, level, GL_DEPTH_STENCIL, kPairs, pairs.data());
  return pairs;
}

void blit_depth_and_stencil(GLuint from, GLuint to) {
  glBindFramebuffer(GL_FRAMEBUFFER, to), glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
  glBlitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
  glBindFramebuffer(GL_FRAMEBUFFER, to);
}

}  // namespace

TEST_CASE("a float depth buffer says what it is") {
  const Bench bench;
  draw_into_floats(1);
  GLint type = 0;
  glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
                                        &type);
  CHECK((type == GL_FLOAT && integer(GL_DEPTH_BITS) == 32 && integer(GL_STENCIL_BITS) == 8));
}

TEST_CASE("a float depth buffer tells neighbouring floats apart, at any magnitude") {
  const Bench bench;
  const int samples = GENERATE(0, 4);
  draw_into_floats(2), draw_into_floats(1, GL_DEPTH32F_STENCIL8, samples);
  glDepthFunc(GL_GREATER), glClearDepth(0), glClearStencil(200);
  for (const float depth : {0.75f, 1e-3f, 1e-9f, 1e-30f}) {
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    cover(depth), cover(std::nextafter(depth, 1.0f)), cover(std::nextafter(depth, 0.0f));
    blit_depth_and_stencil(1, 2);
    CHECK(pairs_at(3, 3, 1, 1) == Pairs{{std::nextafter(depth, 1.0f), 200}});
  }
}

TEST_CASE("a unit of polygon offset is one step of the polygon's greatest float") {
  const Bench bench;
  draw_into_floats(1);
  glDepthFunc(GL_ALWAYS), glEnable(GL_POLYGON_OFFSET_FILL), glEnable(GL_POLYGON_OFFSET_LINE), glPolygonOffset(1, 3);
  glPolygonMode(GL_FRONT, GENERATE(GL_FILL, GL_LINE));
  glLineWidth(5);
  for (const float depth : {0.6f, 1e-7f}) {
    for (const float reach : {0.1f, 0.9f}) {
      glClear(GL_DEPTH_BUFFER_BIT);
      draw(GL_TRIANGLES, {{0, 0, depth}, {reach, 0, depth}, {0, reach, depth}});
      CHECK(std::bit_cast<uint32_t>(bench.depth(16, 16)) == std::bit_cast<uint32_t>(depth) + 3);
    }
  }
}

TEST_CASE("float depths and their stencil values keep every bit through each pixel command") {
  const Bench bench;
  std::mt19937 random(1);
  Pairs given(16);
  for (DepthAndStencil& pair : given)
    pair = {std::bit_cast<float>(static_cast<uint32_t>(random() % 0x3F800000)), static_cast<uint8_t>(random())};
  draw_into_floats(2), draw_into_floats(1);
  glWindowPos2i(0, 0), glDrawPixels(4, 4, GL_DEPTH_STENCIL, kPairs, given.data());
  glWindowPos2i(2, 1), glCopyPixels(0, 0, 4, 4, GL_DEPTH_STENCIL);
  blit_depth_and_stencil(1, 2);
  CHECK(pairs_at(2, 1, 4, 4) == given);
  glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH32F_STENCIL8, 2, 1, 4, 4, 0);
  CHECK(pairs_of_level(0, 16) == given);

  // A texture that a waiting draw samples is copied, and depths alone leave its stencil values.
  sample_nearest(), glBindFramebuffer(GL_FRAMEBUFFER, 0), cover();
  given[0].depth = 1e-20f;
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &given[0].depth);
  CHECK(pairs_of_level(0, 16) == given);

  // As fragments, they meet the depth test.
  glBindFramebuffer(GL_FRAMEBUFFER, 2), glDepthFunc(GL_ALWAYS);
  glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &given[0].depth);
  CHECK(pairs_at(2, 1, 1, 1)[0] == given[0]);
}

TEST_CASE("depths are converted between floats and 24 bits, and clamped") {
  const Bench bench;
  draw_into_floats(2, GL_DEPTH24_STENCIL8), draw_into_floats(1);
  const Pairs given = {{0.25f, 1}, {-3, 2}, {7, 3}, {-0.0f, 4}};
  glWindowPos2i(0, 0), glDrawPixels(4, 1, GL_DEPTH_STENCIL, kPairs, given.data());
  CHECK(pairs_at(0, 0, 4, 1) == Pairs{{0.25f, 1}, {0, 2}, {1, 3}, {0, 4}});
  blit_depth_and_stencil(1, 2);
  CHECK(value_at(0, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8) == 0x40000001);
  glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH32F_STENCIL8, 2, 0, 1, 1, 0);
  CHECK(pairs_of_level(0, 1) == Pairs{{1, 3}});
}

TEST_CASE("the mipmap of float depths is their mean") {
  const Bench bench;
  const Pairs given = {{0x1p-40f, 9}, {0x3p-40f, 9}, {0x5p-40f, 9}, {0x7p-40f, 9}};
  glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH32F_STENCIL8, 2, 2, 0, GL_DEPTH_STENCIL, kPairs, given.data());
  glGenerateMipmap(GL_TEXTURE_2D);
  CHECK(pairs_of_level(1, 1) == Pairs{{0x4p-40f, 9}});
}

TEST_CASE("a shadow comparison with a float is exact, and its reference is not clamped") {
  const Bench bench;
  sample_nearest();
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_EQUAL);
  const auto equals = [](float reference, float depth) {
    const std::vector<float> depths(4, depth);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT32F, 2, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
    glTexCoord3f(0.5f, 0.5f, reference), glRecti(0, 0, 4, 4);
    return color_at(1, 1) == kWhite;
  };
  CHECK((equals(1e-10f, 1e-10f) && equals(0, 0) && equals(1, 1)));
  CHECK(!(equals(1e-10f, std::nextafter(1e-10f, 1.0f)) || equals(-0.5f, 0) || equals(2, 1)));
}

TEST_CASE("reversed Z gives back a far distance, with a close near plane") {
  const Bench bench;
  constexpr float kNear = 0.002f, kFar = 100, kDistance = 50;
  draw_into_floats(1);
  glDepthFunc(GL_ALWAYS);
  glMatrixMode(GL_PROJECTION);
  glTranslatef(0, 0, 0.5f), glScalef(1, 1, -0.5f), glFrustum(-1e-5, 1e-5, -1e-5, 1e-5, kNear, kFar);
  cover(-kDistance);
  const float bias = 0.5f * ((kFar + kNear) / (kFar - kNear)) - 0.5f, scale = kFar * kNear / (kFar - kNear);
  CHECK(std::abs(scale / (bench.depth(16, 16) + bias) - kDistance) < 1e-4f);
}
