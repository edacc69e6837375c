// Puts a figure on the sweep's integer grid.
#include "glu/planar/figure.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "math/vector.h"

namespace pinhole::glu {
namespace {

// Each axis is scaled by a power of two, so only coordinates far smaller than the largest are rounded at all.
std::vector<Vec2d> on_grid(std::vector<Vec2d> corners) {
  for (const auto axis : {&Vec2d::x, &Vec2d::y}) {
    double largest = 0;
    for (const Vec2d& corner : corners) largest = std::max(largest, std::abs(corner.*axis));
    int exponent = 0;
    std::frexp(largest, &exponent);
    for (Vec2d& corner : corners) corner.*axis = std::round(std::ldexp(corner.*axis, kGridBits - exponent));
  }
  return corners;
}

}  // namespace

void Figure::add_loop(int first, int end) {
  for (int i = first; i < end; ++i) segments.push_back({i, i + 1 < end ? i + 1 : first, 1});
}

double Figure::doubled_area() const {
  double sum = 0;
  for (const Segment& s : segments) {
    const Vec2d &a = corners[s.from], &b = corners[s.to];
    sum += s.winding * (a.x - b.x) * ((a.y - corners[0].y) + (b.y - corners[0].y));
  }
  return sum;
}

TriangulatedFigure triangulate(const Figure& figure, WindingRule inside) {
  const std::vector<Vec2d> grid = on_grid(figure.corners);
  std::vector<int> order(grid.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](int a, int b) { return std::tie(grid[a].x, grid[a].y, a) < std::tie(grid[b].x, grid[b].y, b); });

  std::vector<Point> points;
  std::vector<int> point_of_corner(grid.size()), corner_of_point;
  for (const int corner : order) {
    const auto [x, y] = grid[corner];
    if (points.empty() || points.back().x != x || points.back().y != y) {
      points.push_back({x, y});
      corner_of_point.push_back(corner);
    }
    point_of_corner[corner] = static_cast<int>(points.size()) - 1;
  }

  std::vector<Segment> segments = figure.segments;
  for (Segment& s : segments) s = {point_of_corner[s.from], point_of_corner[s.to], s.winding};
  return {sweep(std::move(points), segments, inside), std::move(point_of_corner), std::move(corner_of_point)};
}

double fraction_along(const Triangulation& triangulation, const Point& crossing, int segment) {
  const Point& a = triangulation.points[crossing.ends[2 * segment]];
  const Point& b = triangulation.points[crossing.ends[2 * segment + 1]];
  const bool by_x = std::abs(b.x - a.x) > std::abs(b.y - a.y);
  return math::saturate(by_x ? (crossing.x - a.x) / (b.x - a.x) : (crossing.y - a.y) / (b.y - a.y));
}

}  // namespace pinhole::glu
