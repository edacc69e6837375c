// NURBS curves and surfaces, against shapes that are known exactly and against the system's GLU.
#include <algorithm>
#include <array>
#include <numbers>
#include <set>

#include "glu/fixtures.h"

namespace {

using Floats = std::vector<GLfloat>;
using Triple = std::array<GLfloat, 3>;

const float kCorner = std::sqrt(0.5f);
const Floats kLinear{0, 0, 1, 1}, kBezier{0, 0, 0, 0, 1, 1, 1, 1};
const Floats kCircleKnots{0, 0, 0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1, 1, 1};
const Floats kUnitSquare{0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0}, kWholeRange{0, 0, 1, 0, 1, 1, 0, 1, 0, 0};

// (x, y, w) of the nine control points of a circle: anticlockwise if `turn` is 1, clockwise if -1.
Floats circle(float x, float y, float radius, float turn) {
  constexpr int kAlong[] = {1, 1, 0, -1, -1, -1, 0, 1};
  Floats points;
  for (int i = 0; i <= 8; ++i) {
    const float w = i % 2 ? kCorner : 1;
    points.insert(points.end(), {(x + radius * kAlong[i % 8]) * w, (y + turn * radius * kAlong[(i + 6) % 8]) * w, w});
  }
  return points;
}

// The unit sphere: u runs round the z axis, and v upwards over the first half of a circle's knots.
const Floats kMeridianKnots{0, 0, 0, 0.5, 0.5, 1, 1, 1};
Floats sphere() {
  const Floats ring = circle(0, 0, 1, 1);
  Floats points;
  for (int i = 0; i < 27; i += 3) {
    for (int j = 0; j < 15; j += 3) {
      const float out = ring[j + 1];
      points.insert(points.end(),
                    {ring[i] * out, ring[i + 1] * out, -ring[j] * ring[i + 2], ring[j + 2] * ring[i + 2]});
    }
  }
  return points;
}

// `size` by `size` points over the square from -1 to 1.
Floats hills(int size, Random random) {
  Floats points;
  for (int i = 0; i < size * size; ++i) {
    const int row = i / size;
    points.insert(points.end(),
                  {2.0f * row / (size - 1) - 1, 2.0f * (i % size) / (size - 1) - 1, float(random.between(-0.4, 0.4))});
  }
  return points;
}

struct Output {
  std::vector<Triple> vertices, normals, texture;
  std::vector<std::array<size_t, 3>> triangles;
  std::vector<std::array<size_t, 2>> lines;
  std::vector<GLenum> errors;
  GLenum primitive = 0;
  size_t first = 0;

  void add(const GLfloat* v) {
    const size_t last = vertices.size(), count = last - first + 1;
    vertices.push_back({v[0], v[1], v[2]});
    if (primitive == GL_LINE_STRIP && count >= 2) lines.push_back({last - 1, last});
    if (primitive == GL_TRIANGLES && count % 3 == 0) triangles.push_back({last - 2, last - 1, last});
    if (primitive == GL_TRIANGLE_STRIP && count >= 3)
      triangles.push_back({last - 1 - count % 2, last - 2 + count % 2, last});
  }

  double distance(size_t a, size_t b) const {
    return std::hypot(vertices[a][0] - vertices[b][0], vertices[a][1] - vertices[b][1],
                      vertices[a][2] - vertices[b][2]);
  }

  double line_length() const {
    double sum = 0;
    for (const auto [a, b] : lines) sum += distance(a, b);
    return sum;
  }

  double longest_edge() const {
    double longest = 0;
    for (const auto [a, b, c] : triangles)
      longest = std::max({longest, distance(a, b), distance(b, c), distance(c, a)});
    return longest;
  }

  // Signed, seen from above.
  double area() const {
    double sum = 0;
    for (const auto [a, b, c] : triangles) {
      const Triple &p = vertices[a], &q = vertices[b], &r = vertices[c];
      sum += (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
    }
    return sum / 2;
  }

  // Edges that no other triangle has the other way round.
  size_t open_edges() const {
    std::multiset<std::pair<Triple, Triple>> open;
    for (const auto& triangle : triangles) {
      for (int i = 0; i < 3; ++i) {
        const Triple &a = vertices[triangle[i]], &b = vertices[triangle[(i + 1) % 3]];
        if (const auto twin = open.find({b, a}); twin != open.end()) {
          open.erase(twin);
        } else if (a != b) {
          open.insert({a, b});
        }
      }
    }
    return open.size();
  }
};

Output* output_for_errors;

// Hands its primitives to `output` until it is told to render. One unit is 100 pixels.
class Nurbs {
 public:
  Output output;
  GLUnurbs* object;

  explicit Nurbs(Glu glu = {}) : object(ON(glu, gluNewNurbsRenderer)()), glu_(glu) {
    output_for_errors = &output;
    const auto on = [&](GLenum which, auto function) { ON(glu, gluNurbsCallback)(object, which, callback(function)); };
    on(GLU_NURBS_ERROR, [](GLenum error) { output_for_errors->errors.push_back(error); });
    on(GLU_NURBS_BEGIN_DATA,
       [](GLenum primitive, Output* o) { o->primitive = primitive, o->first = o->vertices.size(); });
    on(GLU_NURBS_VERTEX_DATA, [](GLfloat* v, Output* o) { o->add(v); });
    on(GLU_NURBS_NORMAL_DATA, [](GLfloat* n, Output* o) { o->normals.push_back({n[0], n[1], n[2]}); });
    on(GLU_NURBS_TEXTURE_COORD_DATA, [](GLfloat* t, Output* o) { o->texture.push_back({t[0], t[1], t[2]}); });
    ON(glu, gluNurbsCallbackDataEXT)(object, &output);
    const GLfloat identity[] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    const GLint viewport[] = {0, 0, 200, 200};
    set(GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR).set(GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    ON(glu, gluLoadSamplingMatrices)(object, identity, identity, viewport);
  }
  Nurbs(const Nurbs&) = delete;
  ~Nurbs() { ON(glu_, gluDeleteNurbsRenderer)(object); }

  Nurbs& set(GLenum property, GLfloat value) { return ON(glu_, gluNurbsProperty)(object, property, value), *this; }
  Nurbs& renders() { return set(GLU_NURBS_MODE, GLU_NURBS_RENDERER).set(GLU_AUTO_LOAD_MATRIX, GL_TRUE); }
  Nurbs& begin() { return ON(glu_, gluBeginSurface)(object), *this; }
  Output end() { return ON(glu_, gluEndSurface)(object), output; }

  Nurbs& curve(const Floats& knots, const Floats& points, int order, int size, GLenum type) {
    ON(glu_, gluNurbsCurve)(object, knots.size(), keep(knots), size, keep(points), order, type);
    return *this;
  }

  Nurbs& map(const Floats& u, const Floats& v, const Floats& points, int order, int size = 3,
             GLenum type = GL_MAP2_VERTEX_3) {
    ON(glu_, gluNurbsSurface)
    (object, u.size(), keep(u), v.size(), keep(v), size * (v.size() - order), size, keep(points), order, order, type);
    return *this;
  }
  Nurbs& square() { return begin().map(kLinear, kLinear, kUnitSquare, 2); }
  Nurbs& ball() { return begin().map(kCircleKnots, kMeridianKnots, sphere(), 3, 4, GL_MAP2_VERTEX_4); }

  Nurbs& trim(const Floats& points) {
    ON(glu_, gluBeginTrim)(object);
    ON(glu_, gluPwlCurve)(object, points.size() / 2, keep(points), 2, GLU_MAP1_TRIM_2);
    return ON(glu_, gluEndTrim)(object), *this;
  }

  Nurbs& trim_circle(float x, float y, float radius, float turn) {
    ON(glu_, gluBeginTrim)(object);
    curve(kCircleKnots, circle(x, y, radius, turn), 3, 3, GLU_MAP1_TRIM_3);
    return ON(glu_, gluEndTrim)(object), *this;
  }

 private:
  // The system's GLU reads its arrays only at the end.
  GLfloat* keep(const Floats& floats) { return kept_.emplace_back(floats).data(); }

  Glu glu_;
  std::vector<Floats> kept_;
};

using Errors = std::vector<GLenum>;

}  // namespace

TEST_CASE("a rational sphere is round, closed, and has its normals even at the poles") {
  const Output ball = Nurbs().ball().end();
  REQUIRE(ball.vertices.size() > 100);
  REQUIRE(ball.normals.size() == ball.vertices.size());
  float worst_radius = 0, worst_normal = 0;
  for (size_t i = 0; i < ball.vertices.size(); ++i) {
    const Triple &v = ball.vertices[i], &n = ball.normals[i];
    worst_radius = std::max(worst_radius, std::abs(std::hypot(v[0], v[1], v[2]) - 1));
    worst_normal = std::max(worst_normal, std::hypot(v[0] - n[0], v[1] - n[1], v[2] - n[2]));
  }
  CHECK(worst_radius < 1e-6);
  CHECK(worst_normal < 1e-3);
  CHECK(ball.open_edges() == 0);
  CHECK(Nurbs().ball().trim(kWholeRange).end().open_edges() == 0);
}

TEST_CASE("each sampling method meets its tolerance without great waste") {
  SECTION("length in object space") {
    const Output ball =
        Nurbs().set(GLU_SAMPLING_METHOD, GLU_OBJECT_PATH_LENGTH).set(GLU_SAMPLING_TOLERANCE, 0.2).ball().end();
    CHECK(ball.longest_edge() == Approx(0.13).margin(0.07));
  }
  SECTION("length in pixels") {
    CHECK(Nurbs().set(GLU_SAMPLING_TOLERANCE, 10).square().end().longest_edge() == Approx(0.07).margin(0.03));
  }
  SECTION("error") {
    const auto [method, tolerance] =
        GENERATE(std::pair(GLU_OBJECT_PARAMETRIC_ERROR, 0.002f), std::pair(GLU_PARAMETRIC_ERROR, 0.2f));
    const Output ball = Nurbs().set(GLU_SAMPLING_METHOD, method).set(GLU_PARAMETRIC_TOLERANCE, tolerance).ball().end();
    const double sag = 1 - std::sqrt(1 - std::pow(ball.longest_edge() / 2, 2));
    CHECK(sag == Approx(0.0011).margin(0.0009));
  }
  SECTION("steps in the domain") {
    Nurbs nurbs;
    nurbs.set(GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE).set(GLU_U_STEP, 10).set(GLU_V_STEP, 3);
    CHECK(nurbs.square().end().triangles.size() == 60);
  }
  SECTION("an impossible tolerance stops at the limit") {
    Nurbs nurbs;
    nurbs.set(GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE).set(GLU_U_STEP, INFINITY).set(GLU_V_STEP, 1);
    CHECK(nurbs.square().end().triangles.size() == 1024);
  }
}

TEST_CASE("surfaces of different sizes meet on the same vertices") {
  const auto seam = [](float reach) {
    Floats points = hills(4, Random(1));
    for (int i = 0; i < 16; ++i)
      points[3 * i] = reach * (points[3 * i] + 1), points[3 * i + 1] *= 1 + std::abs(points[3 * i]);
    std::set<Triple> found;
    for (const Triple& v : Nurbs().begin().map(kBezier, kBezier, points, 4).end().vertices) {
      if (v[0] == 0) found.insert(v);
    }
    return found;
  };
  CHECK(seam(0.3).size() > 5);
  CHECK(seam(0.3) == seam(-2));
}

TEST_CASE("a crease keeps the normal of each side, and maps may have knots of their own") {
  const Floats roof{0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 1, 1, 2, 0, 0, 2, 1, 0};
  Nurbs nurbs;
  nurbs.begin()
      .map({0, 0, 0.5, 1, 1}, kLinear, roof, 2)
      .map(kLinear, kLinear, kUnitSquare, 2, 3, GL_MAP2_TEXTURE_COORD_3);
  if (GENERATE(false, true)) nurbs.trim_circle(0.5, 0.5, 0.4, 1);
  const Output out = nurbs.end();
  REQUIRE(out.area() > 0.9);
  int wrong = 0;
  for (const auto& [a, b, c] : out.triangles) {
    const float expected = out.vertices[a][0] + out.vertices[b][0] + out.vertices[c][0] < 3 ? -kCorner : kCorner;
    for (const size_t i : {a, b, c}) {
      wrong += std::abs(out.normals[i][0] - expected) + std::abs(2 * out.texture[i][0] - out.vertices[i][0]) > 1e-5;
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("trimming keeps what lies to the left of the loops") {
  const Floats hole{0.1, 0.1, 0.1, 0.9, 0.9, 0.1, 0.1, 0.1};
  CHECK(Nurbs().square().trim(kWholeRange).trim(hole).end().area() == Approx(0.68));
  CHECK(Nurbs().square().trim({-1, -1, 2, -1, -1, 2, -1, -1}).end().area() == Approx(0.5));

  Nurbs island;
  island.set(GLU_SAMPLING_TOLERANCE, 5).square().trim(kWholeRange).trim_circle(0.5, 0.5, 0.5, -1);
  const Output out = island.trim_circle(0.5, 0.5, 0.25, 1).end();
  CHECK(out.area() == Approx(1 - std::numbers::pi * 3 / 16).margin(1e-3));
  CHECK(out.errors.empty());

  Nurbs outlined;
  outlined.set(GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH).square().trim(kWholeRange).trim(hole);
  CHECK(outlined.end().line_length() == Approx(4 + 1.6 + 0.8 * std::sqrt(2)));

  CHECK(Nurbs().square().trim(hole).end().errors == Errors{GLU_NURBS_ERROR28});
  CHECK(Nurbs().square().trim({0, 0, 1, 0, 1, 1}).end().errors == Errors{GLU_NURBS_ERROR31});
  CHECK(Nurbs().square().trim({0, 0, NAN, 0, 1, 1, 0, 0}).end().errors == Errors{GLU_NURBS_ERROR18});
}

TEST_CASE("a uniform cubic curve runs over its inner knots only") {
  Nurbs nurbs;
  nurbs.curve({0, 1, 2, 3, 4, 5, 6, 7}, {0, 0, 0, 6, 0, 0, 6, 6, 0, 0, 6, 0}, 4, 3, GL_MAP1_VERTEX_3);
  REQUIRE(nurbs.output.lines.size() > 2);
  CHECK(nurbs.output.vertices.front() == Triple{5, 1, 0});
  CHECK(nurbs.output.vertices.back() == Triple{5, 5, 0});
}

TEST_CASE("culling drops only what is out of view") {
  const auto is_drawn = [](float x, bool culls) {
    return !Nurbs()
                .set(GLU_CULLING, culls)
                .curve(kLinear, {x, 0, 0, 3, 0, 0}, 2, 3, GL_MAP1_VERTEX_3)
                .output.lines.empty();
  };
  CHECK(is_drawn(2, false));
  CHECK(is_drawn(-2, true));
  CHECK_FALSE(is_drawn(2, true));
}

TEST_CASE("a bad NURBS gets one error, draws nothing, and does not harm the next") {
  Nurbs nurbs;
  const auto expect = [&](const Output& out, GLenum error) {
    CHECK(out.errors == Errors{error});
    CHECK(out.vertices.empty());
    CHECK(nurbs.square().end().area() == Approx(1));
    nurbs.output = {};
  };
  const auto with_knots = [&](const Floats& knots) { return nurbs.begin().map(knots, kLinear, Floats(60), 2).end(); };
  expect(with_knots({0, 0, 1}), GLU_NURBS_ERROR2);
  expect(with_knots({0, 1, 1, 2}), GLU_NURBS_ERROR3);
  expect(with_knots({0, 2, 1, 3}), GLU_NURBS_ERROR4);
  expect(with_knots({0, 0, 0, 1, 1}), GLU_NURBS_ERROR5);
  expect(with_knots({0, 0, NAN, 1}), GLU_NURBS_ERROR32);
  expect(nurbs.curve(kLinear, kUnitSquare, 25, 3, GL_MAP1_VERTEX_3).output, GLU_NURBS_ERROR1);
  expect(nurbs.curve(kLinear, kUnitSquare, 2, -3, GL_MAP1_VERTEX_3).output, GLU_NURBS_ERROR34);
  expect(nurbs.curve(kLinear, kUnitSquare, 2, 3, GL_MAP2_VERTEX_3).output, GLU_NURBS_ERROR35);
  expect(nurbs.begin().end(), GLU_NURBS_ERROR8);
  expect(nurbs.end(), GLU_NURBS_ERROR13);
  expect(nurbs.square().map({2, 2, 3, 3}, kLinear, kUnitSquare, 2, 3, GL_MAP2_NORMAL).end(), GLU_NURBS_ERROR11);
  expect(nurbs.square().trim({}).end(), GLU_NURBS_ERROR18);
  expect(nurbs.set(GLU_FILL, 1).output, GLU_INVALID_ENUM);
  expect(nurbs.set(GLU_DISPLAY_MODE, GLU_LINE).output, GLU_INVALID_VALUE);
  GLfloat mode = 0;
  gluGetNurbsProperty(nurbs.object, GLU_DISPLAY_MODE, &mode);
  CHECK(mode == GLU_FILL);
}

TEST_CASE("rendering follows GL_AUTO_NORMAL, works in a list, and leaves the current normal alone") {
  Stage stage;
  Stage::light();
  const auto draw = [] { Nurbs().renders().ball().end(); };
  const Picture plain = stage.picture_of(draw);
  glNewList(1, GL_COMPILE);
  glEnable(GL_AUTO_NORMAL);
  draw();
  glEndList();
  const Picture listed = stage.picture_of([] { glCallList(1); }), lit = stage.picture_of(draw);
  CHECK(differing_pixels(listed, lit, 0) == 0);
  CHECK(differing_pixels(plain, lit, 8) > 10000);
  Triple normal{};
  glGetFloatv(GL_CURRENT_NORMAL, normal.data());
  CHECK(normal == Triple{0, 0, 1});
}

TEST_CASE("a list takes GL_AUTO_NORMAL and the enabled maps as they are when it is called") {
  Stage stage;
  Stage::light();
  glEnable(GL_COLOR_MATERIAL);
  const auto draw = [] { Nurbs().renders().ball().end(); };
  glNewList(1, GENERATE(GL_COMPILE, GL_COMPILE_AND_EXECUTE));
  draw();
  glEndList();
  const GLfloat colors[] = {1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 0, 1};
  glMap2f(GL_MAP2_COLOR_4, 0, 4, 8, 2, 0, 2, 4, 2, colors);
  Picture before(200 * 200);
  for (const GLenum capability : {GL_DITHER, GL_AUTO_NORMAL, GL_MAP2_COLOR_4}) {
    glEnable(capability);
    const Picture listed = stage.picture_of([] { glCallList(1); });
    CHECK(differing_pixels(listed, stage.picture_of(draw), 0) == 0);
    CHECK(differing_pixels(listed, std::exchange(before, listed), 8) > 5000);
  }
}

TEST_CASE("a curve takes its colour from an enabled glMap1, even beyond that map's domain") {
  Stage stage;
  const GLfloat reds[] = {0, 0, 0, 1, 0.4, 0, 0, 1};
  glMap1f(GL_MAP1_COLOR_4, 0, 0.5, 4, 2, reds);
  glEnable(GL_MAP1_COLOR_4);
  Nurbs().renders().curve(kLinear, {-1, 0.005, 0, 1, 0.005, 0}, 2, 3, GL_MAP1_VERTEX_3);
  CHECK(stage.red(50, 100) == Approx(0.2 * 255).margin(1));
  CHECK(stage.red(150, 100) == Approx(0.6 * 255).margin(1));
}

#ifdef SYSTEM_GLU
TEST_CASE("NURBS heed OpenGL's own maps as the system's do") {
  Stage stage;
  Stage::light();
  glEnable(GL_COLOR_MATERIAL);
  texture(2, 2, {kRed, kGreen, kBlue, kWhite}, GL_LINEAR);
  const Floats corners{0.1, 0.2, 1, 1, 0.9, 0.1, 0.6, 1, 0.2, 1, 0.3, 1, 1, 0.8, 0.9, 1};
  const GLenum target = GENERATE(GL_MAP2_COLOR_4, GL_MAP2_NORMAL, GL_MAP2_TEXTURE_COORD_1, GL_MAP2_TEXTURE_COORD_2,
                                 GL_MAP2_TEXTURE_COORD_3);
  glMap2f(target, 0, 1, 8, 2, 0, 1, 4, 2, corners.data());
  glEnable(target);
  const bool automatic = GENERATE(false, true);
  const GLenum own = GENERATE(GL_MAP2_NORMAL, GL_MAP2_TEXTURE_COORD_2);
  if (automatic) glEnable(GL_AUTO_NORMAL);
  const auto picture = [&](Glu glu) {
    return stage.picture_of([&] {
      const Floats knots{0, 0, 0, 0, 0.3, 0.5, 1, 1, 1, 1};
      Nurbs nurbs(glu);
      nurbs.renders().set(GLU_SAMPLING_TOLERANCE, 4).begin();
      nurbs.map(kLinear, kLinear, {corners.rbegin(), corners.rend()}, 2, 4, own);
      nurbs.map(knots, knots, hills(6, Random(2)), 4).end();
    });
  };
  CAPTURE(target, automatic, own);
  const Picture ours = picture({});
  CHECK(differing_pixels(ours, picture(system_glu()), 8) < drawn_pixels(ours) / 100);
}

TEST_CASE("NURBS look as the system's do") {
  Stage stage;
  Stage::light();
  glEnable(GL_AUTO_NORMAL);
  glEnable(GL_COLOR_MATERIAL);
  glColorMaterial(GL_FRONT, GL_DIFFUSE);
  const bool is_trimmed = GENERATE(false, true);
  const auto picture = [&](Glu glu) {
    return stage.picture_of([&] {
      const Floats knots{0, 0, 0, 0, 0.3, 0.5, 1, 1, 1, 1}, colors{1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1};
      Nurbs nurbs(glu);
      nurbs.renders().set(GLU_SAMPLING_TOLERANCE, 4).begin().map(kLinear, kLinear, colors, 2, 4, GL_MAP2_COLOR_4);
      nurbs.map(knots, knots, hills(6, Random(2)), 4);
      // Curved loops, since the system's GLU does not bend a straight one to follow the surface.
      if (is_trimmed) nurbs.trim_circle(0.5, 0.5, 0.49, 1).trim_circle(0.4, 0.5, 0.15, -1);
      nurbs.end();
    });
  };
  const Picture ours = picture({});
  CHECK(drawn_pixels(ours) > 5000);
  CHECK(differing_pixels(ours, picture(system_glu()), 8) < drawn_pixels(ours) / 100);
}
#endif
