// The toolkit's transforms, cameras and projections, against worked values and the slips that textbooks make.
#include "view/values.h"

using namespace pinhole::tests;

namespace {

// How long the unit x, y and z axes are on paper.
V3 drawn_lengths(const Matrix& m) { return {std::hypot(m[0], m[1]), std::hypot(m[4], m[5]), std::hypot(m[8], m[9])}; }

int count_vanishing_points(const Matrix& m) {
  double points[3][4];
  int count = -1;
  REQUIRE_OK(pinholeVanishingPoints(m, points, &count));
  return count;
}

}  // namespace

TEST_CASE("each shear factor adds one coordinate to another") {
  Matrix m;
  REQUIRE_OK(pinholeShear(2, 3, 4, 5, 6, 7, m));
  CHECK(moved(m, {1, 10, 100}) == V3{321, 514, 176});
  CHECK(m == from_rows({1, 2, 3, 0}, {4, 1, 5, 0}, {6, 7, 1, 0}, {0, 0, 0, 1}));
}

TEST_CASE("a reflection keeps its plane and swaps the sides") {
  Matrix m;
  REQUIRE_OK(pinholeReflection(V4{0, 2, 0, -6}, m));
  CHECK(moved(m, {1, 5, 2}) == V3{1, 1, 2});
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V4 plane = random.plane();
    const V3 p = random.point();
    REQUIRE_OK(pinholeReflection(plane, m));
    CHECK(side_of(plane, moved(m, p)) == about(-side_of(plane, p)));
    CHECK(cross(moved(m, p) - p, vec(plane)) == V3{});
  }
}

TEST_CASE("a turn about a line leaves the line alone and is anticlockwise") {
  Matrix m;
  const PinholeLine slanted = {{4, 5, 6}, {1, 2, 3}}, upright = {{1, 0, 0}, {0, 0, 2}};
  REQUIRE_OK(pinholeRotationAboutLine(45, &slanted, m));
  CHECK(moved(m, {4, 5, 6}) == V3{4, 5, 6});
  CHECK(moved(m, {5, 7, 9}) == V3{5, 7, 9});
  REQUIRE_OK(pinholeRotationAboutLine(30, &upright, m));
  CHECK(m[4] == about(-0.5));
  CHECK(moved(m, {3, 0, 0}) == V3{1 + std::sqrt(3), 1, 0});
}

TEST_CASE("a change of frame subtracts the origin first") {
  Matrix m;
  REQUIRE_OK(pinholeChangeOfFrame(V3{1, 2, 3}, V3{0, 2, 0}, V3{-1, 1, 0}, V3{0, 0, 4}, m));
  CHECK(moved(m, {1, 2, 3}) == V3{});
  CHECK(moved(m, V3{1, 2, 3} + V3{0, 2, 0} * 5 + V3{-1, 1, 0} * 6 + V3{0, 0, 4} * 7) == V3{5, 6, 7});
}

TEST_CASE("products act right to left, and a translation leaves directions alone") {
  Matrix m = translation({1, 2, 3});
  REQUIRE_OK(pinholeMultiplyMatrices(m, scaling({2, 2, 2}), m));
  V4 v = {1, 1, 1, 1}, direction = {1, 1, 1, 0};
  REQUIRE_OK(pinholeTransformVector(m, v, v));
  REQUIRE_OK(pinholeTransformVector(m, direction, direction));
  CHECK(v == V4{3, 4, 5, 1});
  CHECK(direction == V4{2, 2, 2, 0});
}

TEST_CASE("inverses undo, normals stay perpendicular, and planes keep their points") {
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const Matrix m = random.affine(), projective = frustum(-1, 2, -1, 3, 1, 9) * translation({0, 0, -40}) * m;
    Matrix inverted, normals;
    REQUIRE_OK(pinholeInvertMatrix(projective, inverted));
    CHECK(inverted * projective == kIdentity);

    const V3 a = random.point(), b = random.point(), normal = cross(a, b);
    REQUIRE_OK(pinholeNormalMatrix(m, normals));
    CHECK(dot(moved(normals, normal), moved(m, a) - moved(m, b)) == about(0));

    V4 plane = {normal[0], normal[1], normal[2], -dot(normal, a)};
    REQUIRE_OK(pinholeTransformPlane(projective, plane, plane));
    CHECK(side_of(plane, moved(projective, b)) == about(0));
    CHECK(side_of(plane, moved(projective, b + unit(normal))) > 0);
  }
}

TEST_CASE("small scales and long translations are not singular") {
  Matrix m;
  REQUIRE_OK(pinholeInvertMatrix(scaling({1e-30, 1e-30, 1e20}), m));
  CHECK(m[0] == Approx(1e30));
  const Matrix distant = perspective(60, 1, 0.1, 1e4) * rotation(30, {1, 2, 3}) * translation({6e6, 6e6, 6e6});
  REQUIRE_OK(pinholeInvertMatrix(distant, m));
}

TEST_CASE("the reference view is right-handed, with u = up x w") {
  Matrix m;
  REQUIRE_OK(pinholeReferenceView(V3{5, 0, 0}, V3{2, 0, 0}, V3{1, 3, 0}, m));
  CHECK(moved(m, {0, 2, -1}) == V3{1, 2, -5});

  // A camera at z = -3 sees a square at z = -10 as one at the origin sees it at z = -7.
  REQUIRE_OK(pinholeReferenceView(V3{0, 0, -3}, V3{0, 0, 1}, V3{0, 1, 0}, m));
  CHECK(moved(m, {1, 1, -10}) == V3{1, 1, -7});
}

TEST_CASE("a pilot turns right, pulls up and banks right") {
  Matrix m;
  REQUIRE_OK(pinholePilotView(V3{1, 2, 3}, 0, 0, 90, m));
  CHECK(moved(m, {5, 2, 3}) == V3{0, 0, -4});
  REQUIRE_OK(pinholePilotView(V3{}, 90, 45, 90, m));
  CHECK(moved(m, {1, 1, 0}) == V3{0, 0, -std::sqrt(2)});
  CHECK(moved(m, {0, 0, 1}) == V3{0, 1, 0});  // what lay off the right wing is now overhead
}

TEST_CASE("a polar camera faces the origin from its place on the sphere") {
  Matrix m;
  REQUIRE_OK(pinholePolarView(4, 0, 30, 90, m));
  CHECK(m == look_at({2 * std::sqrt(3), 2, 0}, {0, 0, 0}, {0, 1, 0}));
  REQUIRE_OK(pinholePolarView(4, 90, 0, 0, m));
  CHECK(m == look_at({0, 0, 4}, {0, 0, 0}, {-1, 0, 0}));
}

TEST_CASE("the pilot and polar views are the documented products") {
  const V3 x = {1, 0, 0}, y = {0, 1, 0}, z = {0, 0, 1};
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 position = random.point(), angles = random.point() * 36;
    Matrix m;
    REQUIRE_OK(pinholePilotView(position, angles[0], angles[1], angles[2], m));
    CHECK(m == rotation(angles[0], z) * rotation(-angles[1], x) * rotation(angles[2], y) * translation(-position));
    REQUIRE_OK(pinholePolarView(7, angles[0], angles[1], angles[2], m));
    CHECK(m == translation(z * -7) * rotation(-angles[0], z) * rotation(angles[1], x) * rotation(-angles[2], y));
  }
}

TEST_CASE("a quarter turn about x suits a camera to a world with z up") {
  Matrix m;
  REQUIRE_OK(pinholePolarView(4, 0, 30, 90, m));
  CHECK(m * rotation(-90, {1, 0, 0}) == look_at({2 * std::sqrt(3), 0, 2}, {0, 0, 0}, {0, 0, 1}));
  REQUIRE_OK(pinholePilotView(V3{1, 3, -2}, 0, 0, 0, m));
  CHECK(m * rotation(-90, {1, 0, 0}) == look_at({1, 2, 3}, {1, 9, 3}, {0, 0, 1}));
}

TEST_CASE("each multiview brings its side to face the viewer") {
  const struct {
    PinholeViewSide side;
    V3 facing, up;
  } views[] = {{PINHOLE_VIEW_FRONT, {0, 0, 1}, {0, 1, 0}},   {PINHOLE_VIEW_BACK, {0, 0, -1}, {0, 1, 0}},
               {PINHOLE_VIEW_LEFT, {-1, 0, 0}, {0, 1, 0}},   {PINHOLE_VIEW_RIGHT, {1, 0, 0}, {0, 1, 0}},
               {PINHOLE_VIEW_BOTTOM, {0, -1, 0}, {0, 0, 1}}, {PINHOLE_VIEW_TOP, {0, 1, 0}, {0, 0, -1}}};
  for (const auto& [side, facing, up] : views) {
    Matrix m;
    REQUIRE_OK(pinholeMultiview(side, m));
    CHECK(m == look_at({0, 0, 0}, -facing, up));
  }
}

TEST_CASE("isometric and dimetric have the textbook's angles and lengths") {
  Matrix exact, book;
  const double third = std::sqrt(2.0 / 3), long_axis = std::sqrt(7.0 / 8);
  REQUIRE_OK(pinholeIsometric(exact));
  REQUIRE_OK(pinholeAxonometric(35.26439, -45, book));
  CHECK(drawn_lengths(exact) == V3{third, third, third});
  CHECK(exact.distance(book) < 1e-7);

  REQUIRE_OK(pinholeDimetric(0.5, exact));
  REQUIRE_OK(pinholeAxonometric(20.705, 22.208, book));
  CHECK(drawn_lengths(exact) == V3{long_axis, long_axis, 0.5});
  CHECK(exact.distance(book) < 1e-4);

  // That z is half its true length. For half the length of x and y, the angles are others.
  V3 angles;
  REQUIRE_OK(pinholeAxonometricAngles(1, 1, 0.5, &angles[0], &angles[1]));
  CHECK(angles.distance({19.471, 20.705}) < 1e-3);
  REQUIRE_OK(pinholeAxonometric(angles[0], angles[1], exact));
  CHECK(drawn_lengths(exact) == V3{1, 1, 0.5} * std::sqrt(8.0 / 9));

  REQUIRE_OK(pinholeDimetric(0, exact));
  CHECK(exact == kIdentity);
}

TEST_CASE("a trimetric view's angles are found again from its lengths") {
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 angles = {random.number(1, 89), random.number(1, 89)};
    Matrix m;
    REQUIRE_OK(pinholeAxonometric(angles[0], angles[1], m));
    const V3 ratio = drawn_lengths(m) * 7;
    V3 found;
    REQUIRE_OK(pinholeAxonometricAngles(ratio[0], ratio[1], ratio[2], &found[0], &found[1]));
    CHECK(found == angles);
  }
}

TEST_CASE("oblique views keep the front true, and depth whole or halved") {
  Matrix m;
  REQUIRE_OK(pinholeOblique(PINHOLE_CAVALIER, 45, m));
  CHECK(drawn_lengths(m) == V3{1, 1, 1});
  REQUIRE_OK(pinholeOblique(PINHOLE_CABINET, 30, m));
  CHECK(moved(m, {3, 4, 0}) == V3{3, 4, 0});
  CHECK(moved(m, {0, 0, -4}) == V3{std::sqrt(3), 1, -4});
}

TEST_CASE("flattening onto a coordinate plane loses one coordinate") {
  for (const auto& [plane, flat] :
       {std::pair{PINHOLE_VIEW_YZ, V3{0, 3, 4}}, {PINHOLE_VIEW_XZ, {2, 0, 4}}, {PINHOLE_VIEW_XY, {2, 3, 0}}}) {
    Matrix m;
    REQUIRE_OK(pinholeParallelOntoPlane(plane, m));
    CHECK(moved(m, {2, 3, 4}) == flat);
    CHECK(m * m == m);
  }
}

TEST_CASE("a pinhole projects by similar triangles") {
  Matrix m;
  V3 p = {3, 6, -6};
  REQUIRE_OK(pinholePerspectiveOntoPlane(-2, m));
  REQUIRE_OK(pinholeTransformPoint(m, p, p));
  CHECK(p == V3{1, 2, -2});
}

TEST_CASE("a screen straight ahead gives glFrustum's worked values") {
  Matrix m, view;
  REQUIRE_OK(pinholeOffAxis(V3{}, V3{-2, -2, -2}, V3{2, -2, -2}, V3{-2, 2, -2}, 1, 4, m, view));
  CHECK(view == kIdentity);
  CHECK(m == from_rows({1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, -5.0 / 3, -8.0 / 3}, {0, 0, -1, 0}));
  for (const double z : {-1.0, -2.5, -4.0}) CHECK(moved(m, {1, -1, z}) == V3{-1 / z, 1 / z, 5.0 / 3 + 8 / (3 * z)});

  // The volume becomes [-1, 1] cubed, with the near plane at -1.
  CHECK(moved(m, {-1, -1, -1}) == V3{-1, -1, -1});
  CHECK(moved(m, {4, 4, -4}) == V3{1, 1, 1});
}

TEST_CASE("an off-axis screen fills the picture from wherever the eye is") {
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const Matrix place = random.rotation() * translation({1, 2, 3});
    const V3 eye = moved(place, random.point() + V3{0, 0, 6});
    Matrix projection, view;
    REQUIRE_OK(pinholeOffAxis(eye, moved(place, {0, 0, 0}), moved(place, {4, 0, 0}), moved(place, {0, 3, 0}), 0.5, 20,
                              projection, view));
    const Matrix whole = projection * view * place;
    const V3 low = moved(whole, {0, 0, 0}), high = moved(whole, {4, 3, 0});
    CHECK(V4{low[0], low[1], high[0], high[1]} == V4{-1, -1, 1, 1});
    CHECK(moved(view, eye) == V3{});
  }
}

TEST_CASE("vanishing points are where distant points go") {
  Matrix m;
  double points[3][4];
  int count = 0;
  REQUIRE_OK(pinholePointPerspective(8, 0, -5, m));
  REQUIRE_OK(pinholeVanishingPoints(m, points, &count));
  CHECK(count == 2);
  CHECK(V4{points[0][0], points[0][3], points[2][2], points[2][3]} == V4{8, 1, -5, 1});
  CHECK(V4{points[1][0], points[1][1], points[1][2], points[1][3]} == V4{0, 1, 0, 0});
  CHECK(moved(m, {1e13, 2, 3}) == vec(points[0]));

  const Matrix camera = perspective(50, 1.5, 1, 9) * translation({1, 2, -5});
  CHECK(count_vanishing_points(ortho(-1, 1, -1, 1, 1, 9) * rotation(20, {1, 2, 3})) == 0);
  CHECK(count_vanishing_points(camera) == 1);
  CHECK(count_vanishing_points(camera * rotation(33, {1, 2, 3}) * rotation(-33, {1, 2, 3})) == 1);
  CHECK(count_vanishing_points(camera * rotation(30, {0, 1, 0})) == 2);
  CHECK(count_vanishing_points(camera * rotation(20, {1, 0, 0}) * rotation(30, {0, 1, 0})) == 3);
}

TEST_CASE("focal length and field of view are related by the tangent") {
  double degrees = 0, length = 0;
  REQUIRE_OK(pinholeFieldOfView(50, 24, &degrees));
  CHECK(degrees == about(26.9914665616));
  REQUIRE_OK(pinholeFocalLength(90, 36, &length));
  CHECK(length == about(18));

  // A film 2 high has f = cot(fovy/2), and gluPerspective's first entry is f/aspect.
  Matrix m, view;
  REQUIRE_OK(pinholeFocalLength(60, 2, &length));
  REQUIRE_OK(pinholeOffAxis(V3{0, 0, length}, V3{-2, -1, 0}, V3{2, -1, 0}, V3{-2, 1, 0}, 1, 4, m, view));
  CHECK(m[0] == about(std::sqrt(3) / 2));
  CHECK(m == perspective(60, 2, 1, 4));
}

TEST_CASE("the general projection is glOrtho, an oblique view or glFrustum") {
  Matrix m, oblique;
  REQUIRE_OK(pinholeGeneralProjection(1, 5, 2, 4, 1, 9, V4{0, 0, 1, 0}, m));
  const Matrix box = scaling({2.0 / 4, 2.0 / 2, -2.0 / 8}) * translation({-3, -3, 5});
  CHECK(m == box);
  CHECK(vec(&m[12]) == V3{-1.5, -3, -1.25});

  REQUIRE_OK(pinholeGeneralProjection(1, 5, 2, 4, 1, 9, V4{0, 0, 1, 1e-13}, m));
  CHECK(m == box);

  REQUIRE_OK(pinholeGeneralProjection(1, 5, 2, 4, 1, 9, V4{0, 1, 2, 0}, m));
  REQUIRE_OK(pinholeOblique(PINHOLE_CABINET, 90, oblique));
  CHECK(m == box * oblique);

  REQUIRE_OK(pinholeGeneralProjection(1, 5, 2, 4, -2, 6, V4{1, 1, 4, 1}, m));
  const Matrix off_axis = frustum(0, 2, 0.5, 1.5, 2, 10) * translation({-1, -1, -4});
  for (const V3 p : {V3{1, 2, 0}, {3, -1, 2}, {0, 7, -6}}) CHECK(moved(m, p) == moved(off_axis, p));
}

TEST_CASE("glFrustum is a shear, a scale to a right-angled pyramid, then the perspective") {
  Matrix shear, pyramid;
  REQUIRE_OK(pinholeShear(0, (4.0 + 1) / (2 * 2), 0, (1.0 - 3) / (2 * 2), 0, 0, shear));
  REQUIRE_OK(pinholeGeneralProjection(-1, 1, -1, 1, 1, 8, V4{0, 0, 1, 1}, pyramid));
  const Matrix scale = scaling({2 * 2.0 / (4 - 1), 2 * 2.0 / (1 + 3), 1});
  CHECK(pyramid * translation({0, 0, 1}) * scale * shear == frustum(1, 4, -3, 1, 2, 9));
}

TEST_CASE("windows map to viewports and back") {
  Matrix there, back;
  const int square[] = {0, 0, 200, 200}, offset[] = {10, 20, 300, 100};
  REQUIRE_OK(pinholeWindowToViewport(V4{-100, 100, -100, 100}, square, there));
  CHECK(moved(there, {0, 0, 0}) == V3{100, 100, 0});
  REQUIRE_OK(pinholeWindowToViewport(V4{1, 4, 8, 6}, offset, there));
  REQUIRE_OK(pinholeViewportToWindow(V4{1, 4, 8, 6}, offset, back));
  CHECK(moved(there, {1, 8, 7}) == V3{10, 20, 7});
  CHECK(moved(back, {310, 120, 7}) == V3{4, 6, 7});
}

TEST_CASE("a window grows along one axis to match the viewport") {
  const int wide[] = {5, 5, 300, 100}, tall[] = {0, 0, 100, 200};
  V4 window;
  REQUIRE_OK(pinholeWidenWindow(V4{0, 2, 0, 2}, wide, window));
  CHECK(window == V4{-2, 4, 0, 2});
  REQUIRE_OK(pinholeWidenWindow(V4{0, 2, 2, 0}, tall, window));
  CHECK(window == V4{0, 2, 3, -1});
}

TEST_CASE("the aspect ratio is not an integer, and survives a height of 0") {
  double aspect = 0;
  REQUIRE_OK(pinholeAspectRatio(600, 400, &aspect));
  CHECK(pinholeAspectRatio(600, 0, &aspect) == PINHOLE_VIEW_DEGENERATE);
  CHECK(aspect == 1.5);
}
