// The toolkit's line segments.
#include "view/values.h"

using namespace pinhole::tests;

namespace {

PinholeSegment segment(V3 from, V3 to) { return {{from[0], from[1], from[2]}, {to[0], to[1], to[2]}}; }

V3 point_of(const PinholeSegment& s, double t) {
  V3 point;
  REQUIRE_OK(pinholePointOnSegment(&s, t, point));
  return point;
}

V3 nearest_on(const PinholeSegment& s, V3 point) {
  REQUIRE_OK(pinholeProjectPointOnSegment(point, &s, point));
  return point;
}

double gap(V3 point, const PinholeSegment& s) {
  double distance = -1;
  REQUIRE_OK(pinholeDistancePointSegment(point, &s, &distance));
  return distance;
}

double gap(const PinholeSegment& a, const PinholeSegment& b) {
  double distance = -1;
  REQUIRE_OK(pinholeDistanceSegmentSegment(&a, &b, &distance));
  return distance;
}

PinholeViewStatus meet(const PinholeSegment& a, const PinholeSegment& b, V3& point) {
  return pinholeIntersectSegmentSegment(&a, &b, point);
}

}  // namespace

TEST_CASE("a segment stops at its ends") {
  const PinholeSegment s = segment({1, 0, 0}, {5, 0, 0});
  CHECK(point_of(s, 0.25) == V3{2, 0, 0});
  CHECK(point_of(s, -1) == V3{-3, 0, 0});
  CHECK(nearest_on(s, {2, 3, 4}) == V3{2, 0, 0});
  CHECK(nearest_on(s, {-2, 4, 0}) == V3{1, 0, 0});
  CHECK(nearest_on(s, {8, 0, 4}) == V3{5, 0, 0});
  CHECK(V3{gap(V3{2, 3, 4}, s), gap(V3{-2, 4, 0}, s), gap(V3{8, 0, 4}, s)} == V3{5, 5, 5});

  CHECK(gap(s, segment({3, -1, 2}, {3, 1, 2})) == about(2));  // across
  CHECK(gap(s, segment({3, 3, 4}, {3, 9, 4})) == about(5));   // an end to the middle
  CHECK(gap(s, segment({9, 0, 3}, {4, 0, 3})) == about(3));   // side by side
  CHECK(gap(s, segment({8, 4, 0}, {20, 4, 0})) == about(5));  // end to end
}

TEST_CASE("a segment whose ends are one point is that point") {
  const V3 p = {1, 2, 3};
  const PinholeSegment dot = segment(p, p);
  CHECK(nearest_on(dot, {7, 7, 7}) == p);
  CHECK(gap(dot, segment({1, 5, 7}, {1, 5, 7})) == about(5));
  V3 found;
  REQUIRE_OK(meet(dot, segment({0, 0, 0}, p * 2), found));
  CHECK(found == p);
  CHECK(meet(dot, dot, found) == PINHOLE_VIEW_OK);
  CHECK(pinholeIntersectSegmentPlane(&dot, V4{0, 1, 0, -2}, found, nullptr) == PINHOLE_VIEW_OK);
  CHECK(pinholeIntersectSegmentPlane(&dot, V4{0, 1, 0, 0}, found, nullptr) == PINHOLE_VIEW_NONE);
}

TEST_CASE("the distance between segments is the least that a search finds") {
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 p = random.point(), u = random.point(), q = random.point();
    const PinholeSegment a = segment(p, p + u), b = segment(q, q + (i % 4 ? random.point() : u * -0.7));
    // The distance from b is convex along a.
    double low = 0, high = 1;
    for (int step = 0; step < 60; ++step) {
      const double third = (high - low) / 3;
      const bool rising = gap(p + u * (low + third), b) < gap(p + u * (high - third), b);
      (rising ? high : low) += rising ? -third : third;
    }
    CHECK(gap(a, b) == about(gap(p + u * low, b)));
    CHECK(gap(b, a) == about(gap(a, b)));
  }
}

TEST_CASE("segments cross, touch, overlap or miss, rounding or no") {
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 p = random.point(), u = random.point(), v = random.point(), off = unit(cross(u, v)) * 1e-6;
    const PinholeSegment a = segment(p - u * 0.3, p + u);
    for (const auto& [other, where] : {std::pair{segment(p - v, p + v * 2), p},
                                       {segment(p + v, p), p},
                                       {segment(p + u, p + v), p + u},
                                       {segment(p + u * 3, p + u), p + u}}) {
      V3 found;
      REQUIRE_OK(meet(a, other, found));
      CHECK(found == where);
    }
    for (const PinholeSegment& other : {a, segment(p, p + u * 2), segment(p + u * 0.6, p), segment(p - u, p + u * 2)}) {
      V3 found;
      CHECK(meet(a, other, found) == PINHOLE_VIEW_MANY);
      CHECK(V3{gap(found, a), gap(found, other)} == V3{});
    }
    for (const PinholeSegment& other : {segment(p + v * 1e-6, p + v), segment(p - v + off, p + v + off),
                                        segment(p + off, p + u + off), segment(p + u * 1.000001, p + u * 2)}) {
      V3 found;
      CHECK(meet(a, other, found) == PINHOLE_VIEW_NONE);
      CHECK(found == V3{});
    }
  }
}

TEST_CASE("a segment meets a plane only between its ends") {
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 p = random.point(), u = random.point(), normal = random.point();
    const PinholeSegment s = segment(p, p + u);
    V3 found;
    double t = -1;
    for (const double share : {0.0, random.number(0, 1), 1.0}) {
      REQUIRE_OK(pinholeIntersectSegmentPlane(&s, plane_through(p + u * share, normal), found, &t));
      CHECK(found == p + u * share);
      CHECK(t == about(share));
    }
    for (const double share : {-1e-6, 1 + 1e-6}) {
      CHECK(pinholeIntersectSegmentPlane(&s, plane_through(p + u * share, normal), found, &t) == PINHOLE_VIEW_NONE);
    }
    const V3 across = cross(u, normal);
    CHECK(pinholeIntersectSegmentPlane(&s, plane_through(p + across, across), found, &t) == PINHOLE_VIEW_NONE);
    CHECK(pinholeIntersectSegmentPlane(&s, plane_through(p + normal, across), found, nullptr) == PINHOLE_VIEW_MANY);
    CHECK(found == p);
  }
}
