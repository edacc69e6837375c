// The toolkit's quaternions, lines and planes.
#include <numbers>

#include "view/values.h"

using namespace pinhole::tests;

namespace {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;

PinholeQuaternion turn(double degrees, V3 axis) {
  PinholeQuaternion q;
  REQUIRE_OK(pinholeQuatFromAxisAngle(degrees, axis, &q));
  return q;
}

PinholeQuaternion operator*(PinholeQuaternion a, PinholeQuaternion b) {
  REQUIRE_OK(pinholeQuatMultiply(&a, &b, &a));
  return a;
}

Matrix matrix_of(PinholeQuaternion q) {
  Matrix m;
  REQUIRE_OK(pinholeQuatToMatrix(&q, m));
  return m;
}

double degrees_between(PinholeQuaternion a, PinholeQuaternion b) {
  REQUIRE_OK(pinholeQuatConjugate(&a, &a));
  const auto [x, y, z, w] = a * b;
  return 2 * std::atan2(std::hypot(x, y, z), std::abs(w)) / kRadiansPerDegree;
}

}  // namespace

TEST_CASE("the arc tangent agrees with the C library's") {
  // A turn about y is twice the angle of (w, y).
  const auto half_turn = [](double y, double w) {
    const PinholeQuaternion q = {0, y, 0, w};
    V3 angles;
    REQUIRE_OK(pinholeQuatToEuler(&q, &angles[0], &angles[1], &angles[2]));
    return angles[0] / 2;
  };
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 p = random.point();
    CHECK(half_turn(p[1], p[0]) == about(std::atan(p[1] / p[0]) / kRadiansPerDegree, 1e-13));
  }
  CHECK(half_turn(-2, -2) == 45);
  CHECK(half_turn(0, -1) == 0);
}

TEST_CASE("quaternion algebra") {
  CHECK(values(PinholeQuaternion{1, 0, 0, 0} * PinholeQuaternion{0, 1, 0, 0}) == V4{0, 0, 1, 0});
  const PinholeQuaternion q = {1, 2, 4, 10};
  PinholeQuaternion result;
  double norm = 0;
  REQUIRE_OK(pinholeQuatNorm(&q, &norm));
  CHECK(norm == about(11));
  REQUIRE_OK(pinholeQuatConjugate(&q, &result));
  CHECK(values(result) == V4{-1, -2, -4, 10});
  REQUIRE_OK(pinholeQuatInvert(&q, &result));
  CHECK(values(q * result) == V4{0, 0, 0, 1});
  REQUIRE_OK(pinholeQuatNormalize(&q, &result));
  CHECK(values(result) == V4{1 / 11.0, 2 / 11.0, 4 / 11.0, 10 / 11.0});
}

TEST_CASE("quaternions turn as glRotate does") {
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const double degrees = random.number(-180, 180);
    const V3 axis = random.point(), p = random.point();
    const PinholeQuaternion q = turn(degrees, axis), first = random.turn();
    CHECK(matrix_of(q * first) == rotation(degrees, axis) * matrix_of(first));
    V3 result;
    REQUIRE_OK(pinholeQuatRotateVector(&q, p, result));
    CHECK(result == moved(rotation(degrees, axis), p));
    double found = 0;
    REQUIRE_OK(pinholeQuatToAxisAngle(&q, &found, result));
    CHECK(found == about(std::abs(degrees)));
    CHECK(result == unit(axis * degrees));
  }
}

TEST_CASE("no turn has an axis all the same") {
  const PinholeQuaternion none = {0, 0, 0, -3};
  V4 found = {1, 1, 1, 1};
  REQUIRE_OK(pinholeQuatToAxisAngle(&none, &found[3], found));
  CHECK(found == V4{0, 0, 1, 0});
}

TEST_CASE("matrix to quaternion comes back through all four branches, signs and all") {
  Random random;
  int branches[4] = {};
  for (int i = 0; i < kTrials; ++i) {
    PinholeQuaternion q = random.turn(), back;
    q.w = std::abs(q.w);
    const Matrix m = matrix_of(q);
    const double diagonal[] = {m[0], m[5], m[10]};
    ++branches[m[0] + m[5] + m[10] > 0 ? 3 : std::max_element(diagonal, diagonal + 3) - diagonal];
    REQUIRE_OK(pinholeQuatFromMatrix(m, &back));
    CHECK(values(back) == values(q));
  }
  for (const int visits : branches) CHECK(visits > 20);
  for (const V3 axis : {V3{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, -1, 0}, {1, 1, 1}}) {
    PinholeQuaternion q;
    REQUIRE_OK(pinholeQuatFromMatrix(in_floats(rotation(180, axis)), &q));
    CHECK(degrees_between(q, turn(180, axis)) < 1e-4);
  }
}

TEST_CASE("Euler angles are Rz Rx Ry, and come back") {
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 angles = {random.number(-180, 180), random.number(-89.9, 89.9), random.number(-180, 180)};
    PinholeQuaternion q;
    REQUIRE_OK(pinholeQuatFromEuler(angles[0], angles[1], angles[2], &q));
    CHECK(matrix_of(q) ==
          rotation(angles[2], {0, 0, 1}) * rotation(angles[1], {1, 0, 0}) * rotation(angles[0], {0, 1, 0}));
    V3 back;
    REQUIRE_OK(pinholeQuatToEuler(&q, &back[0], &back[1], &back[2]));
    CHECK(back == angles);
  }
}

TEST_CASE("at and near gimbal lock the angles still give the same turn") {
  for (const double beta : {90.0, -90.0, 90 - 1e-7, 1e-7 - 90}) {
    PinholeQuaternion q, again;
    V3 back;
    REQUIRE_OK(pinholeQuatFromEuler(50, beta, 20, &q));
    const PinholeViewStatus status = pinholeQuatToEuler(&q, &back[0], &back[1], &back[2]);
    CHECK(status == (std::abs(beta) == 90 ? PINHOLE_VIEW_MANY : PINHOLE_VIEW_OK));
    if (status == PINHOLE_VIEW_MANY) CHECK(back == V3{beta > 0 ? 70.0 : 30.0, beta, 0});
    REQUIRE_OK(pinholeQuatFromEuler(back[0], back[1], back[2], &again));
    CHECK(matrix_of(again) == matrix_of(q));
  }
}

TEST_CASE("slerp has a constant angular speed on the shorter arc, at every angle") {
  Random random;
  std::vector<double> arcs = {0, 1e-9, 1e-4, 180 - 1e-9, 180, 180 + 1e-9, 360 - 1e-9, 360};
  for (int i = 0; i < 50; ++i) arcs.push_back(random.number(0, 360));
  for (const double arc : arcs) {
    const PinholeQuaternion a = random.turn(), b = turn(arc, random.point()) * a;
    const double shorter = std::min(arc, 360 - arc);
    for (int step = 0; step <= 8; ++step) {
      PinholeQuaternion q;
      REQUIRE_OK(pinholeQuatSlerp(&a, &b, step / 8.0, &q));
      CHECK(degrees_between(a, q) == about(shorter * step / 8, 1e-12));
      CHECK(degrees_between(q, b) == about(shorter * (8 - step) / 8, 1e-12));
      CHECK(std::hypot(std::hypot(q.x, q.y, q.z), q.w) == about(1, 1e-14));
    }
  }
}

TEST_CASE("nlerp takes slerp's path, but starts slowly") {
  const PinholeQuaternion a = {0, 0, 0, 5}, b = turn(200, {0, 0, 1});
  PinholeQuaternion q;
  REQUIRE_OK(pinholeQuatNlerp(&a, &b, 0.5, &q));
  CHECK(values(q) == values(turn(-80, {0, 0, 1})));
  REQUIRE_OK(pinholeQuatNlerp(&a, &b, 0.25, &q));
  CHECK(degrees_between(a, q) < 35);
  CHECK(degrees_between(a, q) + degrees_between(q, b) == about(160));
}

TEST_CASE("the arcball turns by twice the arc, whatever the path") {
  const auto drag = [](V3 from, V3 to) {
    PinholeQuaternion q;
    REQUIRE_OK(pinholeArcball(from[0], from[1], to[0], to[1], &q));
    return q;
  };
  CHECK(values(drag({0, 0}, {0.5, 0})) == values(turn(60, {0, 1, 0})));
  CHECK(values(drag({3, 0}, {2, 2})) == values(turn(90, {0, 0, 1})));
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 a = random.point() / 5, b = random.point() / 5, c = random.point() / 5;
    CHECK(values(drag(b, c) * drag(a, b)) == values(drag(a, c)));
  }
}

TEST_CASE("planes, nearest points and distances") {
  V4 plane;
  REQUIRE_OK(pinholePlaneFromNormal(V3{1, 2, 3}, V3{0, 3, 4}, plane));
  CHECK(plane == V4{0, 0.6, 0.8, -3.6});
  REQUIRE_OK(pinholePlaneFromPoints(V3{0, 0, 2}, V3{5, 0, 2}, V3{0, 3, 2}, plane));
  CHECK(plane == V4{0, 0, 1, -2});

  const PinholeLine along_x = {{1, 0, 0}, {2, 0, 0}}, skew = {{7, 1, 5}, {1, 1, 0}}, beside = {{9, 6, 8}, {-1, 0, 0}};
  V3 nearest;
  REQUIRE_OK(pinholeProjectPointOnLine(V3{-6, 3, 4}, &along_x, nearest));
  CHECK(nearest == V3{-6, 0, 0});
  V4 distances;
  REQUIRE_OK(pinholeDistancePointLine(V3{-6, 3, 4}, &along_x, &distances[0]));
  REQUIRE_OK(pinholeDistancePointPlane(V3{1, 1, -1}, V4{0, 0, 2, -4}, &distances[1]));
  REQUIRE_OK(pinholeDistanceLineLine(&along_x, &skew, &distances[2]));
  REQUIRE_OK(pinholeDistanceLineLine(&along_x, &beside, &distances[3]));
  CHECK(distances == V4{5, -3, 5, 10});
}

TEST_CASE("intersections lie on their lines and planes") {
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 p = random.point(), u = random.point(), v = random.point();
    const PinholeLine a = line(p - u * 3, u), b = line(p + v * 2, v);
    const V4 first = plane_through(p, v), second = random.plane(), third = random.plane();
    V3 found;
    double t = 0;
    REQUIRE_OK(pinholeIntersectLineLine(&a, &b, found));
    CHECK(found == p);
    REQUIRE_OK(pinholeIntersectLinePlane(&a, first, found, &t));
    CHECK(found == p);
    CHECK(t == about(3));

    PinholeLine common;
    REQUIRE_OK(pinholeIntersectTwoPlanes(first, second, &common));
    CHECK(V3{side_of(first, common.point), side_of(second, common.point)} == V3{});
    CHECK(vec(common.direction) == unit(cross(v, vec(second))));
    CHECK(dot(vec(common.point), vec(common.direction)) == about(0));
    REQUIRE_OK(pinholeIntersectThreePlanes(first, second, third, found));
    CHECK(V3{side_of(first, found), side_of(second, found), side_of(third, found)} == V3{});
  }
}

TEST_CASE("none is told from many, rounding or no") {
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 p = random.point(), u = random.point(), v = random.point(), n = cross(u, v), gap = unit(n) * 1e-6;
    const PinholeLine a = line(p, u), same = line(p + u * 0.7, u * -0.3);
    const PinholeLine beside = line(p + gap, u * 3), skew = line(p + gap, v);
    V3 found;
    CHECK(pinholeIntersectLineLine(&a, &beside, found) == PINHOLE_VIEW_NONE);
    CHECK(pinholeIntersectLineLine(&a, &skew, found) == PINHOLE_VIEW_NONE);
    CHECK(pinholeIntersectLineLine(&a, &same, found) == PINHOLE_VIEW_MANY);

    const V4 floor = plane_through(p, n), again = plane_through(p + v, n * -0.3), above = plane_through(p + gap, n);
    CHECK(pinholeIntersectLinePlane(&a, above, found, nullptr) == PINHOLE_VIEW_NONE);
    CHECK(pinholeIntersectLinePlane(&a, again, found, nullptr) == PINHOLE_VIEW_MANY);
    PinholeLine common;
    CHECK(pinholeIntersectTwoPlanes(floor, above, &common) == PINHOLE_VIEW_NONE);
    CHECK(pinholeIntersectTwoPlanes(floor, again, &common) == PINHOLE_VIEW_MANY);
    CHECK(V3{side_of(floor, common.point), dot(n, vec(common.direction))} == V3{});

    // Three planes along the line a, like a book's pages; moving one makes a prism.
    const V3 upright = cross(u, n), slanted = unit(upright) + unit(n);
    const V4 wall = plane_through(p, upright), ramp = plane_through(p, slanted);
    CHECK(pinholeIntersectThreePlanes(floor, wall, ramp, found) == PINHOLE_VIEW_MANY);
    CHECK(V3{side_of(floor, found), side_of(wall, found), side_of(ramp, found)} == V3{});
    CHECK(pinholeIntersectThreePlanes(above, wall, ramp, found) == PINHOLE_VIEW_NONE);
    CHECK(pinholeIntersectThreePlanes(floor, again, wall, found) == PINHOLE_VIEW_MANY);
    CHECK(pinholeIntersectThreePlanes(floor, wall, above, found) == PINHOLE_VIEW_NONE);
    CHECK(pinholeIntersectThreePlanes(floor, again, floor, found) == PINHOLE_VIEW_MANY);
    CHECK(pinholeIntersectThreePlanes(floor, again, above, found) == PINHOLE_VIEW_NONE);
  }
}

TEST_CASE("a pixel's ray stays under it, and the frustum's planes agree with clipping") {
  const int viewport[] = {10, 20, 400, 200};
  const Matrix endless = from_rows({1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, -1, -2}, {0, 0, -1, 0});
  Random random;
  for (const Matrix& projection : {frustum(-1, 2, -2, 1, 1, 9), ortho(-3, 4, -2, 5, -1, 4), endless}) {
    for (int i = 0; i < 50; ++i) {
      const Matrix modelview = random.affine(), whole = projection * modelview;
      PinholeLine ray;
      REQUIRE_OK(pinholePixelRay(110, 170, modelview, projection, viewport, &ray));
      CHECK(moved(whole, vec(ray.point)) == V3{-0.5, 0.5, -1});
      const V3 further = moved(whole, vec(ray.point) + vec(ray.direction));
      CHECK(V3{further[0], further[1], length(vec(ray.direction))} == V3{-0.5, 0.5, 1});
      CHECK(std::abs(further[2]) < 1);

      double planes[6][4];
      REQUIRE_OK(pinholeFrustumPlanes(whole, planes));
      const V3 p = random.point();
      const V4 clip = whole * V4{p[0], p[1], p[2], 1};
      for (int side = 0; side < 6; ++side) {
        CHECK((side_of(planes[side], p) > 0) == (clip[side / 2] * (side % 2 ? 1 : -1) < clip[3]));
        CHECK(length(vec(planes[side])) == about(projection == endless && side == 5 ? 0 : 1));
      }
    }
  }
}

TEST_CASE("directions of any size will do") {
  for (const double size : {1e-320, 1e-200, 1e200, 1e308}) {
    CHECK(values(turn(70, {size, size, 0})) == values(turn(70, {1, 1, 0})));
    CHECK(matrix_of({size, 0, 0, size}) == rotation(90, {1, 0, 0}));
  }
}
