// Which pixels points, lines and polygons cover, and what they carry there.
#include <cmath>
#include <numbers>
#include <random>

#include "support/canvas.h"
#include "support/catch.h"

namespace {

// Each fragment adds 1 to red.
void count_fragments() {
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE);
  color(0x01000000);
}

}  // namespace

TEST_CASE("A mesh covers each pixel exactly once") {
  PinholeConfig config = pinholeDefaultConfig();
  config.multisample = GENERATE(false, true);
  const Canvas canvas(150, 131, config);
  count_fragments();
  for (unsigned seed = 0; seed < 30; ++seed) {
    std::mt19937 random(seed);
    std::uniform_real_distribution<float> jitter(-0.2f, 0.2f), any_w(0.2f, 5);
    const int cells = 2 + static_cast<int>(random() % 60);
    const float reach = seed % 3 ? 2 : 300;  // the larger one crosses the guard band
    std::vector<Vertex> grid;
    for (int row = 0; row <= cells; ++row) {
      for (int column = 0; column <= cells; ++column) {
        const auto place = [&](int i, int pixels) {
          const float at = ((float(i) + jitter(random)) / float(cells) * 2 - 1) * reach;
          return seed % 2 ? at : std::round(at * float(pixels)) / float(pixels);  // on pixel centres and corners
        };
        const float w = seed % 2 ? any_w(random) : 1;
        grid.push_back({place(column, canvas.width) * w, place(row, canvas.height) * w, 0, w});
      }
    }
    glClear(GL_COLOR_BUFFER_BIT);
    for (int row = 0; row < cells; ++row) {
      glBegin(GL_TRIANGLE_STRIP);
      for (int i = 0; i < 2 * (cells + 1); ++i) glVertex4fv(&grid[(row + i % 2) * (cells + 1) + i / 2].x);
      glEnd();
    }
    CAPTURE(seed);
    CHECK(canvas.count(0x01000000) == canvas.width * canvas.height);
  }
}

TEST_CASE("A pixel's centre on an edge belongs to the shape's left and bottom") {
  const Canvas canvas;
  canvas.measure_in_pixels();
  glRectf(2.5f, 3.5f, 4.5f, 5.5f);
  CHECK(canvas.drawn() == 4);
  CHECK(canvas.at(2, 3) == kWhite);
}

TEST_CASE("A line has a fragment in each column, and leaves out its last") {
  const Canvas canvas(100, 100);
  canvas.measure_in_pixels();
  count_fragments();
  std::mt19937 random(2);
  for (int round = 0; round < 200; ++round) {
    int at[4];
    for (int& coordinate : at) coordinate = static_cast<int>(random() % 100);
    glClear(GL_COLOR_BUFFER_BIT);
    draw(GL_LINES, {{float(at[0]) + 0.5f, float(at[1]) + 0.5f}, {float(at[2]) + 0.5f, float(at[3]) + 0.5f}});
    CHECK(canvas.count(0x01000000) == std::max(std::abs(at[2] - at[0]), std::abs(at[3] - at[1])));
    CHECK(canvas.red(at[0], at[1]) == 1);
    CHECK(canvas.red(at[2], at[3]) == 0);
  }
}

TEST_CASE("Wide and stippled lines") {
  const Canvas canvas;
  canvas.measure_in_pixels();
  glLineWidth(3);
  glLineStipple(2, 0x0005);
  glEnable(GL_LINE_STIPPLE);
  draw(GL_LINE_STRIP, {{0.5f, 8.5f}, {3.5f, 8.5f}, {30.5f, 8.5f}});
  CHECK(canvas.drawn() == 4 * 3);
  for (const int x : {0, 1, 4, 5}) CHECK(canvas.at(x, 7) == kWhite);
}

TEST_CASE("A stipple runs on along a strip of any length") {
  const Canvas canvas;
  canvas.measure_in_pixels();
  glLineStipple(7, 0x0001);
  glEnable(GL_LINE_STIPPLE);
  count_fragments();
  constexpr int kPeriods = 200;
  glBegin(GL_LINE_STRIP);
  for (int i = 0; i <= kPeriods * 7 * 16; ++i) glVertex2f(0.5f + float(std::abs(i % 16 - 8)), 0.5f);
  glEnd();
  CHECK(canvas.count(kPeriods << 24) == 7);
  CHECK(canvas.drawn() == 7);
}

TEST_CASE("Antialiased shapes cover as much as their area") {
  const Canvas canvas;
  canvas.measure_in_pixels();
  for (const GLenum capability : {GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH, GL_BLEND}) glEnable(capability);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE);
  const auto take_area = [&] {
    double area = 0;
    for (const Rgba pixel : canvas.picture()) area += (pixel >> 24) / 255.0;
    const bool has_fringe = canvas.drawn() > canvas.count(kWhite);
    glClear(GL_COLOR_BUFFER_BIT);
    return has_fringe ? area : 0;
  };
  glPointSize(9);
  draw(GL_POINTS, {{15.3f, 14.9f}});
  CHECK(take_area() == Approx(M_PI * 4.5 * 4.5).epsilon(0.02));
  glLineWidth(GENERATE(0.5f, 2.5f));
  draw(GL_LINES, {{3, 4}, {27, 22}});
  CHECK(take_area() == Approx(30 * floats(GL_LINE_WIDTH, 1)[0]).epsilon(0.02));
  draw(GL_TRIANGLES, {{3, 4}, {27, 7}, {9, 28}});
  CHECK(take_area() == Approx(279).epsilon(0.02));
}

TEST_CASE("An antialiased polygon that is wholly outside the view leaves nothing") {
  const Canvas canvas(64, 64);
  pinholeSetCounting(GENERATE(GL_FALSE, GL_TRUE));
  canvas.measure_in_pixels();
  for (const GLenum capability : {GL_DEPTH_TEST, GL_POLYGON_SMOOTH, GL_BLEND}) glEnable(capability);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE);
  glClear(GL_DEPTH_BUFFER_BIT);
  for (int side = 0; side < 4; ++side) {
    draw(GL_TRIANGLES, {{64.25f, 32.5f}, {80, 32}, {80, 33}});
    draw(GL_TRIANGLES, {{54.1f, 74}, {74, 54.1f}, {74, 74}});  // past a corner, and outside no single plane
    glTranslatef(64, 0, 0);
    glRotatef(90, 0, 0, 1);
  }
  std::vector<float> depths(size_t{64} * 64);
  glReadPixels(0, 0, 64, 64, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
  CHECK(std::ranges::count(depths, 1.0f) == 64 * 64);
  CHECK(canvas.drawn() == 0);
}

TEST_CASE("Points are squares, which shrink with distance and can be sprites") {
  const Canvas canvas;
  glPointSize(2.5f);
  draw(GL_POINTS, {{0, 0}});
  CHECK(canvas.drawn() == 4);
  glPointSize(8);
  const float attenuation[] = {0, 0, 16};
  glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, attenuation);
  texture(2, 2, {kRed, kGreen, kBlue, kWhite});
  glEnable(GL_POINT_SPRITE);
  glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
  draw(GL_POINTS, {{0, 0, 0.5f}});
  CHECK(canvas.drawn() == 16);
  CHECK(canvas.at(14, 17) == kRed);
  CHECK(canvas.at(17, 14) == kWhite);
}

TEST_CASE("Outlined polygons show no diagonals") {
  const Canvas canvas;
  canvas.measure_in_pixels();
  count_fragments();
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  const Vertex a = {4.5f, 4.5f}, b = {24.5f, 4.5f}, c = {24.5f, 24.5f}, d = {4.5f, 24.5f};
  SECTION("quadrilateral") { draw(GL_QUADS, {a, b, c, d}); }
  SECTION("strip") { draw(GL_QUAD_STRIP, {a, b, d, c}); }
  SECTION("polygon") { draw(GL_POLYGON, {a, {14.5f, 4.5f}, b, c, d}); }
  SECTION("edge flags") {
    glBegin(GL_TRIANGLES);
    int i = 0;
    for (const Vertex& vertex : {a, b, c, c, d, a}) {
      glEdgeFlag(++i % 3 != 0);
      glVertex2f(vertex.x, vertex.y);
    }
    glEnd();
  }
  CHECK(canvas.count(0x01000000) == 80);
  CHECK(canvas.drawn() == 80);
}

TEST_CASE("Flat shading takes the provoking vertex, even when that is clipped away") {
  const Canvas canvas;
  glShadeModel(GL_FLAT);
  const GLenum mode = GENERATE(GL_TRIANGLES, GL_TRIANGLE_FAN, GL_QUADS, GL_POLYGON);
  const Vertex corners[] = {{-1, -1, -3}, {1, -1, 0}, {1, 1, 3}, {-1, 1, -2}};
  const Rgba colors[] = {kRed, kGreen, kBlue, kWhite};
  glBegin(mode);
  for (int i = 0; i < (mode < GL_QUADS ? 3 : 4); ++i) {
    color(colors[i]);
    glVertex3fv(&corners[i].x);
  }
  glEnd();
  CHECK(canvas.drawn() > 100);
  CHECK(canvas.count(mode == GL_POLYGON ? kRed : mode == GL_QUADS ? kWhite : kBlue) == canvas.drawn());
}

TEST_CASE("Culling follows the winding") {
  const Canvas canvas;
  glEnable(GL_CULL_FACE);
  const GLenum front = GENERATE(GL_CW, GL_CCW), culled = GENERATE(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
  glFrontFace(front);
  glCullFace(culled);
  cover();
  CHECK((canvas.drawn() > 0) == (culled == (front == GL_CCW ? GL_BACK : GL_FRONT)));
}

TEST_CASE("Interpolation is in perspective, and texture coordinates are divided by q") {
  const Canvas canvas;
  const auto ramp = [](float far_w, auto attribute) {
    glBegin(GL_QUAD_STRIP);
    for (const float t : {0.f, 1.f}) {
      const float w = t ? far_w : 1;
      attribute(t);
      for (const float y : {-1.f, 1.f}) glVertex4f((2 * t - 1) * w, y * w, 0, w);
    }
    glEnd();
  };
  ramp(3, [](float t) { glColor3f(t, 0, 0); });
  const double across = 16.5 / 32;
  CHECK(canvas.red(16, 9) == std::lround(255 * (across / 3) / (across / 3 + 1 - across)));

  color(kWhite);
  texture(2, 1, {kRed, kGreen});
  ramp(1, [](float t) { glTexCoord4f(3 * t, 0, 0, 1 + 2 * t); });  // s / q is a half at a quarter of the way
  CHECK(canvas.count(kRed) == 8 * 32);
}

TEST_CASE("A second pass with GL_EQUAL meets the first, whatever else is switched on") {
  const Canvas canvas(130, 70);
  glFrustum(-1, 1, -1, 1, 1, 9);
  glEnable(GL_DEPTH_TEST);
  glClear(GL_DEPTH_BUFFER_BIT);
  const auto scene = [] {
    std::mt19937 random(3);
    std::uniform_real_distribution<float> any(-5, 5);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 90; ++i) {
      const float at[] = {any(random), any(random), any(random) - 5};
      glVertex3fv(at);
    }
    glEnd();
  };
  color(kRed);
  scene();
  const int covered = canvas.count(kRed);
  glDepthFunc(GL_EQUAL);
  texture(1, 1, {kGreen});
  glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
  glAlphaFunc(GL_GREATER, 0.5f);
  for (const GLenum capability : {GL_LIGHTING, GL_ALPHA_TEST, GL_STENCIL_TEST, GL_SCISSOR_TEST}) glEnable(capability);
  glNewList(1, GL_COMPILE);
  scene();
  glEndList();
  glCallList(1);
  CHECK(covered > 4000);
  CHECK(canvas.count(kGreen) == covered);
}

TEST_CASE("Polygon offset and stipple") {
  const Canvas canvas;
  glEnable(GL_DEPTH_TEST);
  glClear(GL_DEPTH_BUFFER_BIT);
  cover();
  color(kRed);
  glPolygonOffset(0, -1);
  glEnable(GL_POLYGON_OFFSET_FILL);
  const std::vector<GLubyte> first_of_eight(128, 0x80);
  glPolygonStipple(first_of_eight.data());
  glEnable(GL_POLYGON_STIPPLE);
  cover();
  CHECK(canvas.count(kRed) == 4 * 32);
  CHECK(canvas.at(8, 3) == kRed);
}

TEST_CASE("Multisampling averages four samples, and can take coverage from alpha") {
  const Canvas canvas(32, 32, {.alpha = true, .multisample = true});
  canvas.measure_in_pixels();
  glRectf(0, 0, 4.5f, 4);
  CHECK(canvas.at(4, 1) == 0x80808080);
  glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
  glColor4f(1, 1, 1, 0.25f);
  glRectf(8, 8, 12, 12);
  CHECK(canvas.red(9, 9) == 64);
}

TEST_CASE("A smooth multisampled point covers the samples in its circle") {
  const Canvas canvas(100, 100, {.alpha = true, .multisample = true});
  canvas.measure_in_pixels();
  glEnable(GL_POINT_SMOOTH);
  const float size = GENERATE(3.f, 10.5f, 61.f), x = 63.25f, y = 62.5f;  // where four tiles meet
  glPointSize(size);
  draw(GL_POINTS, {{x, y}});
  double area = 0;
  for (int i = 0; const Rgba pixel : canvas.picture()) {
    const int column = i % 100, row = i++ / 100;
    const double beyond = std::hypot(column + 0.5 - x, row + 0.5 - y) - size / 2;
    if (std::abs(beyond) > 0.4) REQUIRE(pixel == (beyond < 0 ? kWhite : kNothing));  // no sample is farther out
    area += (pixel >> 24) / 255.0;
  }
  CHECK(area == Approx(std::numbers::pi * size * size / 4).margin(0.5).epsilon(0.01));
}

TEST_CASE("Shapes that are scanned in crowds or by rows come out as they do by the general path") {
  const GLenum mode = GENERATE(GL_TRIANGLES, GL_LINES);
  const Canvas canvas(150, 131);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_SCISSOR_TEST);

  // A stippled shape takes the general path, so each is drawn twice, with stipples that make up the whole.
  const auto render = [&](unsigned seed, bool stippled) {
    std::mt19937 random(seed);
    std::uniform_real_distribution<float> any(-1, 1);
    glScissor(0, 0, canvas.width, canvas.height);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (seed % 3 == 0) glScissor(13, 18, 101, 90);
    glLineWidth(float(1 + seed % 4));
    for (const GLenum stipple : {GL_POLYGON_STIPPLE, GL_LINE_STIPPLE}) (stippled ? glEnable : glDisable)(stipple);
    for (int shape = 0; shape < 300; ++shape) {
      const float x = any(random), y = any(random), size = std::exp2(4 * any(random) - 4);
      const auto near = [&](float middle, int pixels) {
        const float at = middle + size * any(random);
        return seed % 2 ? at : std::round(at * float(pixels)) / float(pixels);
      };
      std::vector<std::pair<Rgba, Vertex>> corners;
      for (int i = 0; i < (mode == GL_LINES ? 2 : 3); ++i) {
        const float w = seed % 2 ? 2 + any(random) : 1;
        corners.push_back({Rgba(random()), {near(x, canvas.width) * w, near(y, canvas.height) * w, any(random), w}});
      }
      for (int half = 0; half <= int(stippled); ++half) {
        if (stippled) {
          glLineStipple(1, half ? 0x5555 : 0xAAAA);
          glPolygonStipple(std::vector<GLubyte>(128, half ? 0x55 : 0xAA).data());
        }
        glBegin(mode);
        for (const auto& [rgba, vertex] : corners) {
          color(rgba);
          glVertex4fv(&vertex.x);
        }
        glEnd();
      }
    }
    std::vector<uint32_t> words = canvas.picture();
    const size_t pixels = words.size();
    words.resize(2 * pixels);
    glReadPixels(0, 0, canvas.width, canvas.height, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, &words[pixels]);
    return words;
  };
  for (unsigned seed = 0; seed < 12; ++seed) {
    CAPTURE(mode, seed);
    const bool same = render(seed, false) == render(seed, true);
    CHECK(same);
    CHECK(canvas.drawn() > 500);
  }
}
