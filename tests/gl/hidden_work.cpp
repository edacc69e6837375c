// The rasterizer skips what it can tell is hidden. It can tell nothing if each triangle is finished before the next, so
// that must give the same buffers.
#include <array>
#include <random>
#include <set>

#include "support/canvas.h"
#include "support/catch.h"

namespace {

// Walls that hide each other, each drawn in a few passes, as games do.
class Walls {
 public:
  Walls(uint32_t seed, bool one_by_one) : random_(seed), one_by_one_(one_by_one) {}

  void draw() {
    texture(2, 2, {kRed, 0x00FF0040, kBlue, 0xFFFFFF80}, GL_LINEAR);
    glEnable(GL_DEPTH_TEST);
    glAlphaFunc(GL_GREATER, 0.5f);
    glStencilOp(GL_KEEP, GL_INCR, GL_KEEP);
    glPolygonOffset(1, -40);
    glScissor(13, 9, 101, 70);
    clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    for (int wall = 0; wall < 40; ++wall) {
      if (one_in(25)) clear(pick({GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, GL_COLOR_BUFFER_BIT}));
      const std::array<Vertex, 3> corners = place_wall();
      choose_tests();
      glDepthFunc(one_in(12) ? pick({GL_GREATER, GL_ALWAYS, GL_NOTEQUAL}) : pick({GL_LESS, GL_LEQUAL}));
      glDepthMask(!one_in(8));
      set(GL_BLEND, one_in(6));
      draw_pass(corners);
      while (one_in(2)) {
        glDepthFunc(pick({GL_EQUAL, GL_LEQUAL}));
        glDepthMask(GL_FALSE);
        glEnable(GL_BLEND);
        draw_pass(corners);
      }
    }
  }

 private:
  bool one_in(uint32_t times) { return (random_() >> 8) % times == 0; }
  float real(float low, float high) { return low + (high - low) * static_cast<float>(random_() >> 20) / 4096; }
  GLenum pick(std::initializer_list<GLenum> choices) { return choices.begin()[(random_() >> 8) % choices.size()]; }
  static void set(GLenum capability, bool on) { on ? glEnable(capability) : glDisable(capability); }

  static void clear(GLbitfield buffers) {
    glDepthMask(GL_TRUE);
    glClear(buffers);
  }

  std::array<Vertex, 3> place_wall() {
    const float size = one_in(2) ? 5 : 1.5f, tilt = one_in(3) ? 0 : real(0, 1), distance = real(-1.1f, 1.1f);
    std::array<Vertex, 3> corners = {};
    for (Vertex& corner : corners) corner = {real(-size, size), real(-size, size), distance + real(-tilt, tilt)};
    return corners;
  }

  void choose_tests() {
    for (const GLenum capability : {GL_ALPHA_TEST, GL_STENCIL_TEST, GL_SCISSOR_TEST, GL_POLYGON_OFFSET_FILL})
      set(capability, one_in(8));
    const bool clamps = one_in(8);
    set(GL_DEPTH_CLAMP, clamps);
    glDepthRange(0, clamps ? 0.3 : 1);
    glLoadIdentity();
    if (clamps) glTranslatef(0, 0, 4);  // far behind where it is clamped to
    glColorMask(GL_TRUE, !one_in(12), GL_TRUE, GL_TRUE);
  }

  void draw_pass(const std::array<Vertex, 3>& corners) {
    set(GL_TEXTURE_2D, one_in(2));
    glBlendFunc(GL_SRC_ALPHA, pick({GL_ONE, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_COLOR}));
    glBegin(GL_TRIANGLES);
    for (const Vertex& corner : corners) {
      color(random_());
      glTexCoord2f(corner.x, corner.y);
      glVertex3f(corner.x, corner.y, corner.z);
    }
    glEnd();
    if (one_by_one_) glFinish();
  }

  std::mt19937 random_;
  const bool one_by_one_;
};

// Colours, and then depths with stencil values.
std::vector<uint32_t> buffers_after(Walls walls, bool multisample) {
  PinholeConfig config = pinholeDefaultConfig();
  config.multisample = multisample;
  const Canvas canvas(150, 99, config);
  walls.draw();
  std::vector<uint32_t> words = canvas.picture();
  const size_t count = words.size();
  words.resize(2 * count);
  glReadPixels(0, 0, canvas.width, canvas.height, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &words[count]);
  REQUIRE(glGetError() == GL_NO_ERROR);
  return words;
}

}  // namespace

TEST_CASE("Skipping what is hidden changes no colour, depth or stencil value") {
  constexpr uint32_t kSeeds = 120;
  std::set<Rgba> first_pixels;
  for (uint32_t seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    const bool multisample = seed % 6 == 0;
    const std::vector<uint32_t> at_once = buffers_after(Walls(seed, false), multisample);
    const bool same = at_once == buffers_after(Walls(seed, true), multisample);
    CHECK(same);
    first_pixels.insert(at_once[0]);
  }
  CHECK(first_pixels.size() > kSeeds / 2);  // or too little is drawn for this to prove anything
}
