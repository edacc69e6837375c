// Exact geometric tests: a floating-point filter in front of homogeneous integer coordinates.
#include "glu/planar/exact.h"

#include <cmath>

#include "glu/planar/wide.h"

namespace pinhole::glu {
namespace {

// Well above the error in the difference of two approximate coordinates.
constexpr double kSlack = int64_t{1} << (kGridBits - 46);

template <class T>
int sign(T value) {
  return (value > 0) - (value < 0);
}

int64_t whole(double coordinate) { return static_cast<int64_t>(coordinate); }

// (b - a) x (d - c), for grid points.
Integer<128> cross(const Point& a, const Point& b, const Point& c, const Point& d) {
  return Integer<128>{whole(b.x) - whole(a.x)} * (whole(d.y) - whole(c.y)) -
         Integer<128>{whole(b.y) - whole(a.y)} * (whole(d.x) - whole(c.x));
}

// The point (x / w, y / w), with w > 0.
struct Fraction {
  Wide x, y, w;
};

Fraction exactly(const Point& p, const std::vector<Point>& points) {
  if (!p.is_crossing()) return {whole(p.x), whole(p.y), 1};
  const Point &a = points[p.ends[0]], &b = points[p.ends[1]], &c = points[p.ends[2]], &d = points[p.ends[3]];
  const Wide w = cross(a, b, c, d), of_b = cross(a, c, c, d), of_a = w - of_b;
  return {of_a * whole(a.x) + of_b * whole(b.x), of_a * whole(a.y) + of_b * whole(b.y), w};
}

}  // namespace

Point ExactGeometry::crossing(int a, int b, int c, int d) const {
  Point point{0, 0, {a, b, c, d}};
  const auto [x, y, w] = exactly(point, points_);
  point.x = x.approximate() / w.approximate();
  point.y = y.approximate() / w.approximate();
  return point;
}

int ExactGeometry::compare(const Point& p, const Point& q) const {
  if (std::abs(p.x - q.x) > kSlack) return sign(p.x - q.x);
  if (p.ends == q.ends) return p.x != q.x ? sign(p.x - q.x) : sign(p.y - q.y);
  const Fraction a = exactly(p, points_), b = exactly(q, points_);
  const int by_x = (a.x * b.w - b.x * a.w).sign();
  return by_x != 0 ? by_x : (a.y * b.w - b.y * a.w).sign();
}

int ExactGeometry::turn(const Point& p, const Point& q, const Point& r) const {
  const double ux = q.x - p.x, uy = q.y - p.y, vx = r.x - p.x, vy = r.y - p.y, area = ux * vy - uy * vx;
  if (std::abs(area) > kSlack * (std::abs(ux) + std::abs(uy) + std::abs(vx) + std::abs(vy) + kSlack)) return sign(area);
  if (!p.is_crossing() && !q.is_crossing() && !r.is_crossing()) return cross(p, q, p, r).sign();
  const Fraction a = exactly(p, points_), b = exactly(q, points_), c = exactly(r, points_);
  return (a.x * (b.y * c.w - c.y * b.w) - a.y * (b.x * c.w - c.x * b.w) + a.w * (b.x * c.y - c.x * b.y)).sign();
}

int ExactGeometry::turn(int a, int b, int c, int d) const {
  return cross(points_[a], points_[b], points_[c], points_[d]).sign();
}

}  // namespace pinhole::glu
