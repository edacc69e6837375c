// Holds Pinhole to the plain pipeline, on seeded scenes.
#include <cmath>
#include <random>

#include "plain/pipeline.h"
#include "support/canvas.h"
#include "support/catch.h"

namespace {

// Neither is a whole number of tiles or of blocks.
constexpr int kWidth = 203, kHeight = 141;

struct Scene {
  plain::State state;
  std::vector<plain::Triangle> triangles;
};

class Dice {
 public:
  explicit Dice(uint32_t seed) : engine_(seed) {}

  int below(int limit) { return static_cast<int>(engine_() % limit); }
  // Floats hold these exactly, so both renderers are given the same numbers.
  double between(double low, double high) {
    return static_cast<float>(low + (high - low) * below(1 << 20) / (1 << 20));
  }
  plain::Vec4 color() { return {below(256) / 255.0, below(256) / 255.0, below(256) / 255.0, below(256) / 255.0}; }

 private:
  std::mt19937 engine_;
};

struct Picture : plain::Framebuffer {
  std::vector<uint32_t> histories = std::vector<uint32_t>(pixels.size());  // a hash of the triangles that wrote each
};

// With the viewport moved by so many pixels.
Picture draw_plainly(Scene scene, double right, double up) {
  Picture picture = {{kWidth, kHeight}};
  scene.state.viewport.x += right;
  scene.state.viewport.y += up;
  for (const plain::Triangle& triangle : scene.triangles) {
    plain::draw(scene.state, triangle, picture);
    for (size_t i = 0; i < picture.pixels.size(); ++i) {
      picture.histories[i] = 31 * picture.histories[i] + picture.pixels[i].fragments;
    }
  }
  return picture;
}

void set_gl_state(const plain::State& state) {
  const auto set = [](GLenum capability, bool on) { on ? glEnable(capability) : glDisable(capability); };
  const auto [x, y, width, height] = state.viewport;
  glViewport(int(x), int(y), int(width), int(height));
  glMatrixMode(GL_PROJECTION);
  glLoadMatrixd(state.projection.data());
  glMatrixMode(GL_MODELVIEW);
  glLoadMatrixd(state.modelview.data());
  set(GL_CULL_FACE, state.culls_back_faces);
  set(GL_DEPTH_TEST, state.tests_depth);
  set(GL_BLEND, state.blends);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glShadeModel(state.flat ? GL_FLAT : GL_SMOOTH);
  if (!state.texture) return;
  std::vector<Rgba> texels;
  for (const plain::Vec4& texel : state.texture->texels) {
    texels.push_back(0);
    for (const double channel : texel) texels.back() = texels.back() << 8 | std::lround(255 * channel);
  }
  texture(state.texture->width, state.texture->height, texels, state.texture->linear ? GL_LINEAR : GL_NEAREST);
}

enum class Route { kImmediate, kArrays, kList };

void send_to_gl(const std::vector<plain::Triangle>& triangles, Route route) {
  if (route == Route::kArrays) {
    const plain::Vertex& first = triangles[0][0];
    glVertexPointer(4, GL_DOUBLE, sizeof first, first.position.data());
    glColorPointer(4, GL_DOUBLE, sizeof first, first.color.data());
    glTexCoordPointer(4, GL_DOUBLE, sizeof first, first.texture_coordinates.data());
    for (const GLenum array : {GL_VERTEX_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY}) glEnableClientState(array);
    return glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(3 * triangles.size()));
  }
  if (route == Route::kList) glNewList(1, GL_COMPILE);
  glBegin(GL_TRIANGLES);
  for (const plain::Triangle& triangle : triangles) {
    for (const plain::Vertex& vertex : triangle) {
      glColor4dv(vertex.color.data()), glTexCoord4dv(vertex.texture_coordinates.data()),
          glVertex4dv(vertex.position.data());
    }
  }
  glEnd();
  if (route == Route::kList) glEndList(), glCallList(1);
}

// The stencil buffer counts the fragments, if that is asked: it takes another path through the depth test.
plain::Framebuffer draw_by_pinhole(const Scene& scene, Route route, bool counts) {
  const Canvas canvas(kWidth, kHeight);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  set_gl_state(scene.state);
  if (counts) glEnable(GL_STENCIL_TEST), glStencilOp(GL_KEEP, GL_KEEP, GL_INCR_WRAP);
  send_to_gl(scene.triangles, route);

  plain::Framebuffer framebuffer = {kWidth, kHeight};
  const std::vector<Rgba> colors = canvas.picture();
  std::vector<GLuint> words(colors.size());
  glReadPixels(0, 0, kWidth, kHeight, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, words.data());
  for (size_t i = 0; i < colors.size(); ++i) {
    const auto channel = [&](int shift) { return (colors[i] >> shift & 255) / 255.0; };
    framebuffer.pixels[i] = {
        {channel(24), channel(16), channel(8), channel(0)}, (words[i] >> 8) / 16777215.0, int(words[i] & 255)};
  }
  return framebuffer;
}

// Triangles of one size on the grid of subpixels, under a viewport so large that none is clipped. On a coarse grid,
// many edges run through pixels' centres.
Scene scene_on_the_grid(Dice& dice, int size, int grid) {
  constexpr double kReach = 4096;
  Scene scene = {{.viewport = {-kReach, -kReach, 2 * kReach, 2 * kReach}, .culls_back_faces = dice.below(2) == 0}};
  for (int i = 0; i < 20 + 20000 / (size * size + 10); ++i) {
    const int x = dice.below(kWidth), y = dice.below(kHeight);
    const auto near = [&](int at) { return at + double(dice.below(2 * size * grid + 1)) / grid - size; };
    for (plain::Vertex& vertex : scene.triangles.emplace_back()) {
      const double w = 1 << dice.below(3);
      vertex.position = {near(x) / kReach * w, near(y) / kReach * w, 0, w};
    }
  }
  return scene;
}

// Triangles in perspective, of which many cross the sides and the near or far plane, or lie behind the eye.
Scene scene_in_space(Dice& dice, int count) {
  Scene scene = {{.viewport = {0, 0, kWidth, kHeight}, .flat = dice.below(4) == 0}};
  const double c = dice.between(0.8, 1), s = dice.between(-0.5, 0.5);
  scene.state.modelview = {c, 0, -s, 0, 0, 1, 0, 0, s, 0, c, 0, 0, 0.25, -4, 1};
  scene.state.projection = {1, 0, 0, 0, 0, 1.5, 0, 0, 0, 0, -1.25, -1, 0, 0, -2.25, 0};  // near is 1, and far 9
  const double size = dice.between(0.3, 6);
  for (int i = 0; i < count; ++i) {
    const double x = dice.between(-2, 2), y = dice.between(-2, 2), z = dice.between(-4, 2);
    for (plain::Vertex& vertex : scene.triangles.emplace_back()) {
      const auto near = [&](double at) { return dice.between(at - size, at + size); };
      vertex = {{near(x), near(y), near(z), 1},
                dice.color(),
                {dice.between(-1, 2), dice.between(-1, 2), 0, dice.between(1, 2)}};
    }
  }
  return scene;
}

// Rounding a vertex to the grid, and clipping by a guard band or not, moves an edge or a value a little way over the
// screen. So Pinhole's value has to be near to one that the plain pipeline has within kSlack of the pixel's centre.
class Expected {
 public:
  static constexpr double kSlack = 1.0 / 32;

  explicit Expected(const Scene& scene) {
    for (const double right : {-kSlack, 0.0, kSlack}) {
      for (const double up : {-kSlack, 0.0, kSlack}) pictures_.push_back(draw_plainly(scene, right, up));
    }
  }

  // The most that any of Pinhole's values is outside the range of those.
  template <class Value>
  double worst_error(const plain::Framebuffer& found, Value value_of) const {
    double worst = 0;
    for (size_t i = 0; i < found.pixels.size(); ++i) {
      // Where edges come and go within the slack, nine pictures do not show every mixture of them.
      const auto has_edge = [&](const Picture& one) { return one.histories[i] != pictures_[0].histories[i]; };
      if (std::ranges::any_of(pictures_, has_edge)) continue;
      double least = HUGE_VAL, most = -HUGE_VAL;
      for (const plain::Framebuffer& picture : pictures_) {
        least = std::min<double>(least, value_of(picture.pixels[i]));
        most = std::max<double>(most, value_of(picture.pixels[i]));
      }
      worst = std::max({worst, least - value_of(found.pixels[i]), value_of(found.pixels[i]) - most});
    }
    return worst;
  }

  // In steps of a byte.
  double worst_color_error(const plain::Framebuffer& found) const {
    double worst = 0;
    for (int i = 0; i < 4; ++i) {
      worst = std::max(worst, worst_error(found, [i](const plain::Pixel& pixel) { return 255 * pixel.color[i]; }));
    }
    return worst;
  }

 private:
  std::vector<Picture> pictures_;
};

int covered(const plain::Framebuffer& framebuffer) {
  return static_cast<int>(std::ranges::count_if(framebuffer.pixels, [](const auto& pixel) { return pixel.depth < 1; }));
}

}  // namespace

TEST_CASE("Triangles of every size cover exactly the plain pipeline's pixels") {
  const int size = GENERATE(1, 3, 10, 30, 100, 3000), grid = GENERATE(2, 256), seed = GENERATE(range(0, 6));
  CAPTURE(size, grid, seed);
  Dice dice(seed);
  const Scene scene = scene_on_the_grid(dice, size, grid);
  plain::Framebuffer expected = {kWidth, kHeight};
  for (const plain::Triangle& triangle : scene.triangles) plain::draw(scene.state, triangle, expected);
  const plain::Framebuffer found = draw_by_pinhole(scene, Route(seed % 3), true);
  int fragments = 0, wrong = 0;
  for (size_t i = 0; i < found.pixels.size(); ++i) {
    fragments += expected.pixels[i].fragments;
    wrong += found.pixels[i].fragments != expected.pixels[i].fragments;
  }
  CHECK(fragments > 100);
  CHECK(wrong == 0);
}

TEST_CASE("Clipped triangles in perspective have the plain pipeline's coverage, depth and colour") {
  const int seed = GENERATE(range(0, 24));
  CAPTURE(seed);
  Dice dice(seed);
  Scene scene = scene_in_space(dice, 12);
  scene.state.tests_depth = true;
  const Expected expected(scene);
  const bool counts = seed % 2;
  const plain::Framebuffer found = draw_by_pinhole(scene, Route(seed % 3), counts);
  CHECK(covered(found) > 50);
  if (counts) CHECK(expected.worst_error(found, [](const plain::Pixel& pixel) { return pixel.fragments; }) == 0);
  CHECK(expected.worst_error(found, [](const plain::Pixel& pixel) { return pixel.depth; }) < 0x1p-20);
  CHECK(expected.worst_color_error(found) < 0.6);  // one rounding
}

TEST_CASE("Textured and blended triangles have the plain pipeline's colour") {
  const int seed = GENERATE(range(0, 12));
  const bool linear = GENERATE(false, true), blends = GENERATE(false, true);
  CAPTURE(seed, linear, blends);
  Dice dice(seed);
  Scene scene = scene_in_space(dice, 3);
  scene.state.blends = blends;
  plain::Texture& texture =
      scene.state.texture.emplace(plain::Texture{1 + dice.below(8), 1 + dice.below(8), {}, linear});
  for (int i = 0; i < texture.width * texture.height; ++i) texture.texels.push_back(dice.color());

  // Each of these rounds to a byte: the colour and the product; the filter's weights and rows; each layer's blend.
  const double bound = (1.5 + (linear ? 2 : 0)) * (blends ? 2 : 1);
  CHECK(Expected(scene).worst_color_error(draw_by_pinhole(scene, Route(seed % 3), false)) < bound);
}
