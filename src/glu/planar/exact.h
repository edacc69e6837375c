// Exact answers about points of an integer grid, and about the points where segments between them cross.
#pragma once

#include <array>
#include <vector>

namespace pinhole::glu {

// The deepest test, the turn through three crossings, needs 8 times this many bits and 12 more.
constexpr int kGridBits = 60;

struct Point {
  double x, y;  // whole numbers for a grid point; for a crossing, close to the true fractions
  std::array<int, 4> ends = {-1, -1, -1, -1};  // of the two segments that cross here

  bool is_crossing() const { return ends[0] >= 0; }
};

// Each test tries doubles first, and falls back on integers when rounding could have changed the sign.
class ExactGeometry {
 public:
  // Indices, in `ends` and in the arguments below, are into `points`.
  explicit ExactGeometry(const std::vector<Point>& points) : points_(points) {}

  // Where segment ab crosses segment cd, which must point anticlockwise of it.
  Point crossing(int a, int b, int c, int d) const;

  // -1, 0 or 1, by x and then by y.
  int compare(const Point& p, const Point& q) const;

  // 1 if p, q, r run anticlockwise, -1 if clockwise, 0 if they are in line.
  int turn(const Point& p, const Point& q, const Point& r) const;

  // The same for the turn from direction ab to direction cd, all four being grid points.
  int turn(int a, int b, int c, int d) const;

 private:
  const std::vector<Point>& points_;
};

}  // namespace pinhole::glu
