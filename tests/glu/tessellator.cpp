// The polygon tessellator, against a count of windings by brute force and against the system's GLU.
#include <algorithm>
#include <array>
#include <deque>
#include <numbers>

#include "glu/fixtures.h"

namespace {

using Point = std::array<double, 3>;
using Contour = std::vector<Point>;
using Contours = std::vector<Contour>;

constexpr GLenum kRules[] = {GLU_TESS_WINDING_ODD, GLU_TESS_WINDING_NONZERO, GLU_TESS_WINDING_POSITIVE,
                             GLU_TESS_WINDING_NEGATIVE, GLU_TESS_WINDING_ABS_GEQ_TWO};

struct Options {
  GLenum rule = GLU_TESS_WINDING_ODD;
  bool boundary_only = false, combines = true, flags_edges = true;
  Point normal{0, 0, 1};
  Glu glu;
};

struct Result {
  Contours pieces;  // triangles or loops
  std::deque<Point> combined;
  double worst_blend = 0;  // between a combined vertex and the weighted sum of its sources
  std::vector<GLenum> errors;
  GLenum primitive = 0;
  std::vector<bool> flags;
  bool flag = false;
};

void on_combine(GLdouble* xyz, Point** sources, GLfloat* weights, void** made, Result* result) {
  *made = &result->combined.emplace_back(Point{xyz[0], xyz[1], xyz[2]});
  for (int axis = 0; axis < 3; ++axis) {
    double blend = 0;
    for (int i = 0; i < 4; ++i) blend += sources[i] ? weights[i] * (*sources[i])[axis] : 0;
    result->worst_blend = std::max(result->worst_blend, std::abs(blend - xyz[axis]));
  }
}

void on_vertex(Point* vertex, Result* result) {
  if (result->primitive == GL_TRIANGLES && result->pieces.back().size() == 3) result->pieces.emplace_back();
  result->pieces.back().push_back(*vertex);
  result->flags.push_back(result->flag);
}

Result tessellate(Contours contours, const Options& options = {}) {
  const Glu& glu = options.glu;
  Result result;
  GLUtesselator* tess = ON(glu, gluNewTess)();
  const auto set = [&](GLenum which, auto function) { ON(glu, gluTessCallback)(tess, which, callback(function)); };
  set(GLU_TESS_BEGIN_DATA, [](GLenum primitive, Result* r) { r->primitive = primitive, r->pieces.emplace_back(); });
  if (options.flags_edges) set(GLU_TESS_EDGE_FLAG_DATA, [](GLboolean flag, Result* r) { r->flag = flag; });
  set(GLU_TESS_ERROR_DATA, [](GLenum error, Result* r) { r->errors.push_back(error); });
  set(GLU_TESS_VERTEX_DATA, on_vertex);
  if (options.combines) set(GLU_TESS_COMBINE_DATA, on_combine);
  ON(glu, gluTessProperty)(tess, GLU_TESS_WINDING_RULE, options.rule);
  ON(glu, gluTessProperty)(tess, GLU_TESS_BOUNDARY_ONLY, options.boundary_only);
  ON(glu, gluTessNormal)(tess, options.normal[0], options.normal[1], options.normal[2]);
  ON(glu, gluTessBeginPolygon)(tess, &result);
  for (Contour& contour : contours) {
    ON(glu, gluTessBeginContour)(tess);
    for (Point& vertex : contour) ON(glu, gluTessVertex)(tess, vertex.data(), &vertex);
    ON(glu, gluTessEndContour)(tess);
  }
  ON(glu, gluTessEndPolygon)(tess);
  ON(glu, gluDeleteTess)(tess);
  return result;
}

// Sums `term(a, b, n)` over the edges, n counting them.
template <class Term>
double sum_over_edges(const Contours& contours, Term term) {
  double sum = 0;
  size_t n = 0;
  for (const Contour& contour : contours) {
    for (size_t i = 0; i < contour.size(); ++i) sum += term(contour[i], contour[(i + 1) % contour.size()], n++);
  }
  return sum;
}

// Signed, as seen from the tip of an axis.
double area(const Contours& contours, int axis = 2) {
  const int x = (axis + 1) % 3, y = (axis + 2) % 3;
  return sum_over_edges(contours,
                        [&](const Point& a, const Point& b, size_t) { return (a[x] - b[x]) * (a[y] + b[y]) / 2; });
}

// Of all the edges, or of those that are flagged.
double perimeter(const Result& result, bool flagged_only) {
  return sum_over_edges(result.pieces, [&](const Point& a, const Point& b, size_t n) {
    return flagged_only && !result.flags[n] ? 0 : std::hypot(a[0] - b[0], a[1] - b[1]);
  });
}

int winding(const Contours& contours, double x, double y) {
  return static_cast<int>(sum_over_edges(contours, [&](const Point& a, const Point& b, size_t) {
    if ((a[1] > y) == (b[1] > y) || a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]) < x) return 0;
    return b[1] > y ? 1 : -1;
  }));
}

bool is_inside(GLenum rule, int winding) {
  const bool answers[] = {winding % 2 != 0, winding != 0, winding > 0, winding<0, std::abs(winding)> 1};
  return answers[rule - GLU_TESS_WINDING_ODD];
}

// On a lattice of `lattice` by `lattice` points in the unit square, where most are repeated or in line; or anywhere.
Contours random_contours(Random& random, int lattice) {
  const auto coordinate = [&] { return lattice ? random.below(lattice) / (lattice - 1.0) : random.between(0, 1); };
  Contours contours(1 + random.below(3));
  for (Contour& contour : contours) {
    for (int n = random.below(12); n > 0; --n) contour.push_back({coordinate(), coordinate(), 0});
  }
  return contours;
}

Contour square(double x, double y, double side) {
  return {{x, y, 0}, {x + side, y, 0}, {x + side, y + side, 0}, {x, y + side, 0}};
}

Contour star(int points, int step) {
  Contour contour;
  for (int i = 0; i < points; ++i) {
    const double angle = 2 * std::numbers::pi * step * i / points;
    contour.push_back({std::cos(angle), std::sin(angle), 0});
  }
  return contour;
}

}  // namespace

TEST_CASE("triangles and boundaries cover once just what the winding rule calls inside") {
  Random random(1);
  for (int trial = 0; trial < 400; ++trial) {
    // Thirds and tenths are not exact in binary, so those points are only nearly in line.
    const Contours contours = random_contours(random, std::array{0, 3, 4, 5, 11}[trial / 5 % 5]);
    const GLenum rule = kRules[trial % 5];
    const Result filled = tessellate(contours, {rule}), outlined = tessellate(contours, {rule, true});
    CAPTURE(trial);
    REQUIRE(filled.errors.empty());
    int wrong = 0;
    for (int sample = 0; sample < 40; ++sample) {
      const double x = random.between(0, 1), y = random.between(0, 1);
      const int expected = is_inside(rule, winding(contours, x, y));
      wrong += winding(filled.pieces, x, y) != expected || winding(outlined.pieces, x, y) != expected;
    }
    for (const Contour& triangle : filled.pieces) wrong += triangle.size() != 3 || area({triangle}) < -1e-15;
    REQUIRE(wrong == 0);
    REQUIRE(area(filled.pieces) == Approx(area(outlined.pieces)).margin(1e-12));
    REQUIRE(perimeter(filled, true) == Approx(perimeter(outlined, false)).margin(1e-12));
    REQUIRE(filled.worst_blend < 1e-6);
  }
}

#ifdef SYSTEM_GLU
TEST_CASE("the tessellator covers the area that the system's does, within the same boundary") {
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    const Contours contours = random_contours(random, 0);
    Options options{.rule = kRules[trial % 5], .normal = {0, 0, trial % 3 - 1.0}};
    const Result ours = tessellate(contours, options);
    options.glu = system_glu();
    const Result theirs = tessellate(contours, options);
    CAPTURE(trial);
    REQUIRE(area(ours.pieces) == Approx(area(theirs.pieces)).margin(1e-9));
    REQUIRE(perimeter(ours, true) == Approx(perimeter(theirs, true)).margin(1e-9));
  }
}
#endif

TEST_CASE("a convex polygon is a fan from its first corner, whichever way it runs") {
  Random random(7);
  for (int corners = 3; corners < 20; ++corners) {
    Contour contour;
    const double start = random.between(0, 7), way = corners % 2 ? 1 : -1;
    for (int i = 0; i < corners; ++i) {
      const double angle = start + way * 2 * M_PI * (i + random.between(0, 0.9)) / corners;
      contour.push_back({3 * std::cos(angle), std::sin(angle), 0});
    }
    const Contours triangles = tessellate({contour}, {.flags_edges = false}).pieces;
    if (area({contour}) < 0) std::reverse(contour.begin() + 1, contour.end());
    Contours fan;
    for (int i = 2; i < corners; ++i) fan.push_back({contour[0], contour[i - 1], contour[i]});
    CHECK(triangles == fan);
  }
}

TEST_CASE("what would fold over or wind twice is no fan") {
  const Contour dart{{0, 0, 0}, {4, 0, 0}, {1, 1, 0}, {0, 4, 0}}, from_its_tip{dart[1], dart[2], dart[3], dart[0]};
  const Contour spiral{{0, 0, 0}, {1, 0, 0}, {-1, 1, 0}, {-1, -1, 0}, {4, -1, 0}, {0, 5, 0}};
  for (const Contour& contour : {dart, from_its_tip, spiral}) {
    const Contours triangles = tessellate({contour}, {.flags_edges = false}).pieces;
    CHECK(area(triangles) == Approx(area(tessellate({contour}).pieces)));
    for (const Contour& triangle : triangles) CHECK(area({triangle}) > 0);
  }
}

TEST_CASE("the triangles of one contour enclose what its outline does, though it is bent or retraces itself") {
  const auto check = [](const Contour& contour, const Point& normal) {
    CAPTURE(contour, normal);
    const Result filled = tessellate({contour}, {.flags_edges = false, .normal = normal});
    const Result outlined = tessellate({contour}, {.boundary_only = true, .normal = normal});
    for (int axis = 0; axis < 3; ++axis) {
      REQUIRE(area(filled.pieces, axis) == Approx(area(outlined.pieces, axis)).margin(1e-9));
    }
  };
  check({{3, 3, 0}, {9, 10, 0}, {2, 2, 0}, {12, 12, 0}, {10, 12, 0}, {-1, -1, 0}}, {});

  Contour bent{{3, 7, 8}, {5, 7, 7}, {6, 7, 7}, {12, 9, 7}};
  for (Point& v : bent) v = {v[0] / 12, v[1] / 12, v[2] / 12};
  do {
    for (const Point& normal : {Point{}, Point{1, 0, 0}, Point{0, 1, 0}, Point{0, 0, 1}}) check(bent, normal);
  } while (std::next_permutation(bent.begin(), bent.end()));

  Random random(11);
  for (int trial = 0; trial < 20000; ++trial) {
    Contour contour(4 + random.below(3));
    for (Point& v : contour) v = {double(random.below(6)), double(random.below(3)), double(random.below(3))};
    check(contour, {0, 0, trial % 3 - 1.0});
  }
}

TEST_CASE("a hole makes no new vertex, and each outline is a loop of its own") {
  const Contours frame{square(0, 0, 3), square(1, 1, 1)};
  const Result filled = tessellate(frame, {.combines = false});
  CHECK(filled.pieces.size() == 8);
  CHECK(area(filled.pieces) == 8);
  const Result outlined = tessellate(frame, {.boundary_only = true, .combines = false});
  CHECK(outlined.primitive == GL_LINE_LOOP);
  REQUIRE(outlined.pieces.size() == 2);
  CHECK(area({outlined.pieces[0]}) == 9);
  CHECK(area({outlined.pieces[1]}) == -1);
  CHECK(tessellate({square(0, 0, 1), square(1, 1, 1)}, {.boundary_only = true}).pieces.size() == 2);
}

TEST_CASE("crossings need the combine callback, and touching does not") {
  CHECK(tessellate({star(5, 2)}).combined.size() == 5);
  const Result refused = tessellate({star(5, 2)}, {.combines = false});
  CHECK(refused.errors == std::vector<GLenum>{GLU_TESS_NEED_COMBINE_CALLBACK});
  CHECK(refused.pieces.empty());

  CHECK(area(tessellate({square(0, 0, 2), square(2, 1, 2), square(0, 0, 1)}, {.combines = false}).pieces) == 7);
  Contour overshot = square(0, 0, 1);
  overshot.push_back({1e-16, -1e-16, 0});
  overshot.front() = {-1e-16, 0, 0};
  CHECK(tessellate({overshot}).combined.size() == 1);
  CHECK(area(tessellate({overshot}, {.combines = false}).pieces) == Approx(1));
}

TEST_CASE("many edges through one point make one vertex") {
  Contours slivers;
  for (double i = 1; i < 40; i += 2) slivers.push_back({{-i, -50, 0}, {2 * i + 1, 101, 0}});  // through (1/3, 1/3)
  CHECK(tessellate(slivers).combined.size() == 1);
}

TEST_CASE("with no normal given, triangles face the way the contours do, in any plane") {
  for (int axis = 0; axis < 3; ++axis) {
    for (const double side : {-1, 1}) {
      Contour bent{{0, 0, 0}, {2, 0, 1}, {1, side, 0.5}, {2, 2 * side, 1}, {0, 2 * side, 0}};
      for (Point& v : bent) std::rotate(v.begin(), v.begin() + 2 - axis, v.end());
      CHECK(area(tessellate({bent}, {.rule = GLU_TESS_WINDING_POSITIVE, .normal = {}}).pieces, axis) == 3 * side);
    }
  }
  const Contour eight{{0, 0, 0}, {2, 2, 0}, {2, 0, 0}, {0, 2, 0}};
  CHECK(std::abs(area(tessellate({eight}, {.normal = {}}).pieces)) == 2);
}

TEST_CASE("size makes no difference, and coordinates out of range are reported") {
  for (const double size : {1e-140, 1e149}) {
    Contour contour = star(5, 2);
    const double expected = area(tessellate({contour}).pieces) * size * size;
    for (Point& v : contour) v = {v[0] * size, v[1] * size, 0};
    CHECK(area(tessellate({contour}, {.normal = {}}).pieces) == Approx(expected));
  }
  const Result huge = tessellate({{{0, 0, 0}, {INFINITY, 0, 0}, {NAN, 5, 0}, {0, 2, 0}}});
  CHECK(huge.errors == std::vector<GLenum>(2, GLU_TESS_COORD_TOO_LARGE));
  REQUIRE(huge.pieces.size() == 1);
  CHECK(std::count(huge.pieces[0].begin(), huge.pieces[0].end(), Point{INFINITY, 0, 0}) == 1);
}

// Quadratic work on any of these would take minutes.
TEST_CASE("large polygons are quick, even if their points are repeated or in line") {
  constexpr int kCount = 60000;
  Random random(3);
  Contour comb{{-1, kCount, 0}, {-1, 0, 0}}, line, few;
  for (int i = 0; i < kCount; ++i) {
    comb.push_back({i % 2 ? random.between(2, 3) : random.between(0, 1), double(i), 0});
    const double along = random.below(1 << 30);
    line.push_back({along, 3 * along, 0});
    few.push_back(square(0, 0, 1)[random.below(3)]);
  }
  const Result result = tessellate({comb});
  CHECK(result.pieces.size() == comb.size() - 2);
  CHECK(area(result.pieces) == Approx(area({comb})));
  CHECK(tessellate({line}).pieces.empty());
  const GLenum rule = GLU_TESS_WINDING_NONZERO;
  CHECK(area(tessellate({few}, {rule}).pieces) == 0.5 * is_inside(rule, winding({few}, 0.7, 0.3)));
}

TEST_CASE("missing calls are reported and made up for, and the GLU 1.1 calls miss none") {
  static std::vector<GLenum> errors;
  static int vertices;
  errors.clear();
  vertices = 0;
  GLUtesselator* tess = gluNewTess();
  gluTessCallback(tess, GLU_ERROR, callback([](GLenum error) { errors.push_back(error); }));
  gluTessCallback(tess, GLU_VERTEX, callback([](void*) { ++vertices; }));
  const auto give = [&](Contour contour) {
    for (Point& v : contour) gluTessVertex(tess, v.data(), nullptr);
  };

  SECTION("GLU 1.1") {
    gluBeginPolygon(tess);
    give(square(0, 0, 3));
    gluNextContour(tess, GLU_INTERIOR);
    give(square(1, 1, 1));
    gluEndPolygon(tess);
    CHECK(vertices == 24);
    CHECK(errors.empty());
  }
  SECTION("missing calls") {
    give(square(0, 0, 1));
    gluTessEndPolygon(tess);
    gluTessBeginPolygon(tess, nullptr);
    gluTessBeginPolygon(tess, nullptr);
    CHECK(vertices == 6);
    CHECK(errors == std::vector<GLenum>{GLU_TESS_MISSING_BEGIN_POLYGON, GLU_TESS_MISSING_BEGIN_CONTOUR,
                                        GLU_TESS_MISSING_END_CONTOUR, GLU_TESS_MISSING_END_POLYGON});
  }
  SECTION("properties") {
    gluTessProperty(tess, GLU_TESS_TOLERANCE, 0.25);
    gluTessProperty(tess, GLU_TESS_TOLERANCE, 2);
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, NAN);
    gluTessProperty(tess, GLU_FILL, 0);
    gluTessCallback(tess, GLU_FILL, nullptr);
    CHECK(errors == std::vector<GLenum>{GLU_INVALID_VALUE, GLU_INVALID_VALUE, GLU_INVALID_ENUM, GLU_INVALID_ENUM});
    double tolerance = 0, rule = 0;
    gluGetTessProperty(tess, GLU_TESS_TOLERANCE, &tolerance);
    gluGetTessProperty(tess, GLU_TESS_WINDING_RULE, &rule);
    CHECK(tolerance == 0.25);
    CHECK(rule == GLU_TESS_WINDING_ODD);
  }
  gluDeleteTess(tess);
}
