// Flattens a polygon, triangulates it, and tells the program the result (GLU 1.3 section 5).
#include "glu/polygon.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "glu/planar/figure.h"

namespace pinhole::glu {
namespace {

using math::Vec3d;

// From GLU_TESS_WINDING_ODD.
constexpr WindingRule kWindingRules[] = {
    [](int winding) { return winding % 2 != 0; },
    [](int winding) { return winding != 0; },
    [](int winding) { return winding > 0; },
    [](int winding) { return winding < 0; },
    [](int winding) { return std::abs(winding) >= 2; },
};

double largest_component(Vec3d v) { return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)}); }

// That of a large triangle among the points. A sum over the edges would be zero for a figure of eight.
Vec3d find_normal(const std::vector<Vec3d>& points) {
  Vec3d base{0, 0, 0}, normal{0, 0, 0};
  for (const Vec3d& p : points) {
    if (largest_component(p - points[0]) > largest_component(base)) base = p - points[0];
  }
  if (base == Vec3d{0, 0, 0}) return normal;
  base = base / largest_component(base);
  for (const Vec3d& p : points) {
    const Vec3d candidate = cross(base, p - points[0]);
    if (largest_component(candidate) > largest_component(normal)) normal = candidate;
  }
  return normal;
}

// Drops the axis nearest to the normal, which rounds nothing.
Figure flatten(const Polygon& polygon, Vec3d given_normal) {
  const bool is_given = given_normal != Vec3d{0, 0, 0};
  const Vec3d normal = is_given ? given_normal : find_normal(polygon.positions);
  const double largest = largest_component(normal);
  const auto dropped_last = [&](Vec3d v) -> Vec3d {
    if (std::abs(normal.x) == largest) return {v.y, v.z, v.x};
    return std::abs(normal.y) == largest ? Vec3d{v.z, v.x, v.y} : v;
  };

  Figure figure;
  for (const Vec3d& p : polygon.positions) figure.corners.push_back({dropped_last(p).x, dropped_last(p).y});
  int first = 0;
  for (const int end : polygon.contour_ends) figure.add_loop(std::exchange(first, end), end);

  // Section 5.7: a normal that is not given points the way that makes the total area positive.
  if ((is_given ? dropped_last(normal).z : figure.doubled_area()) < 0) {
    for (Vec2d& corner : figure.corners) corner.y = -corner.y;
  }
  return figure;
}

class Reporter {
 public:
  Reporter(const Polygon& polygon, const TessSettings& settings)
      : polygon_(polygon),
        settings_(settings),
        result_(triangulate(flatten(polygon, settings.normal),
                            kWindingRules[settings.winding_rule - GLU_TESS_WINDING_ODD])) {}

  void report() {
    name_corners();
    if (!name_crossings()) return settings_.error(GLU_TESS_NEED_COMBINE_CALLBACK, settings_.user);
    settings_.boundary_only ? report_boundary() : report_triangles();
  }

 private:
  // All four pointers are valid whatever their weight, since programs read through them all.
  void* combine(Vec3d position, std::array<int, 4> points, std::array<GLfloat, 4> weights, void* second) const {
    GLdouble xyz[] = {position.x, position.y, position.z};
    void* sources[] = {vertices_[points[0]], second, vertices_[points[2]], vertices_[points[3]]};
    void* made = nullptr;
    settings_.combine(xyz, sources, weights.data(), &made, settings_.user);
    return made;
  }

  Vec3d position(int point) const { return polygon_.positions[result_.corner_of_point[point]]; }

  // Corners at one place become their mean, or the first of them if the program doesn't combine.
  void name_corners() {
    for (const int corner : result_.corner_of_point) vertices_.push_back(polygon_.vertices[corner]);
    std::vector<int> counts(vertices_.size());
    for (size_t corner = 0; corner < polygon_.vertices.size(); ++corner) {
      const int p = result_.point_of_corner[corner];
      if (++counts[p] == 1) continue;
      const float share = 1.0f / counts[p];
      void* made = combine(position(p), {p, p, p, p}, {1 - share, share, 0, 0}, polygon_.vertices[corner]);
      if (made) vertices_[p] = made;
    }
  }

  bool name_crossings() {
    for (size_t i = vertices_.size(); i < result_.points.size(); ++i) {
      const Point& point = result_.points[i];
      const auto [a, b, c, d] = point.ends;
      const double s = fraction_along(result_, point, 0), t = fraction_along(result_, point, 1);
      const Vec3d on_first = position(a) + (position(b) - position(a)) * s;
      const Vec3d on_second = position(c) + (position(d) - position(c)) * t;
      const std::array weights{float((1 - s) / 2), float(s / 2), float((1 - t) / 2), float(t / 2)};
      void* made = combine((on_first + on_second) / 2, point.ends, weights, vertices_[b]);
      const std::optional<int> stand_in = end_beside(point);
      if (!made && !stand_in) return false;
      vertices_.push_back(made ? made : vertices_[*stand_in]);
    }
    return true;
  }

  // Edges that were meant to touch may cross by a rounding error, as when a circle ends on the sine of 2 pi.
  std::optional<int> end_beside(const Point& crossing) const {
    constexpr double kRoundingError = int64_t{1} << (kGridBits - 44);
    for (const int end : crossing.ends) {
      const Point& p = result_.points[end];
      if (std::abs(p.x - crossing.x) + std::abs(p.y - crossing.y) < kRoundingError) return end;
    }
    return std::nullopt;
  }

  // Whether the polygon is one contour that neither meets nor retraces itself, and so is its own boundary.
  bool is_simple() const {
    const size_t count = polygon_.positions.size();
    const auto joins_neighbors = [&](const BoundaryEdge& edge) {
      const size_t apart = std::abs(result_.corner_of_point[edge.from] - result_.corner_of_point[edge.to]);
      return apart == 1 || apart == count - 1;
    };
    return polygon_.contour_ends.size() == 1 && result_.corner_of_point.size() == count &&
           result_.points.size() == count && result_.boundary.size() == count &&
           std::ranges::all_of(result_.boundary, joins_neighbors);
  }

  // Colours and flat shading show where the diagonals are, and programs expect those of GL_POLYGON. So a simple polygon
  // that is all in sight of its first corner is a fan from there. Empty for any other.
  std::vector<std::array<int, 3>> fan() const {
    if (settings_.edge_flag || !is_simple()) return {};
    const std::vector<int>& points = result_.point_of_corner;
    const ExactGeometry geometry(result_.points);
    std::vector<std::array<int, 3>> triangles;
    int direction = 0;
    for (size_t i = 2; i < points.size(); ++i) {
      const auto [a, b, c] = triangles.emplace_back(std::array{points[0], points[i - 1], points[i]});
      const int turn = geometry.turn(result_.points[a], result_.points[b], result_.points[c]);
      if (turn * direction < 0) return {};
      if (turn != 0) direction = turn;
    }
    if (direction > 0) return triangles;
    std::reverse(triangles.begin(), triangles.end());
    for (auto& triangle : triangles) std::swap(triangle[1], triangle[2]);
    return triangles;
  }

  void report_triangles() const {
    if (result_.triangles.empty()) return;
    const auto from_first_corner = fan();
    std::vector<std::pair<int, int>> boundary;
    if (settings_.edge_flag) {
      for (const BoundaryEdge& edge : result_.boundary) boundary.emplace_back(edge.from, edge.to);
      std::sort(boundary.begin(), boundary.end());
    }
    std::optional<bool> flag;
    settings_.begin(GL_TRIANGLES, settings_.user);
    for (const auto& triangle : from_first_corner.empty() ? result_.triangles : from_first_corner) {
      for (int i = 0; i < 3; ++i) {
        const bool on_boundary =
            std::binary_search(boundary.begin(), boundary.end(), std::pair(triangle[i], triangle[(i + 1) % 3]));
        if (std::exchange(flag, on_boundary) != on_boundary) settings_.edge_flag(on_boundary, settings_.user);
        settings_.vertex(vertices_[triangle[i]], settings_.user);
      }
    }
    settings_.end(settings_.user);
  }

  void report_boundary() const {
    std::vector<bool> done(result_.boundary.size());
    for (size_t first = 0; first < done.size(); ++first) {
      if (done[first]) continue;
      settings_.begin(GL_LINE_LOOP, settings_.user);
      for (size_t edge = first; !done[edge]; edge = result_.boundary[edge].next) {
        done[edge] = true;
        settings_.vertex(vertices_[result_.boundary[edge].from], settings_.user);
      }
      settings_.end(settings_.user);
    }
  }

  const Polygon& polygon_;
  const TessSettings& settings_;
  const TriangulatedFigure result_;
  std::vector<void*> vertices_;  // the program's pointer for each point
};

}  // namespace

void tessellate(const Polygon& polygon, const TessSettings& settings) { Reporter(polygon, settings).report(); }

}  // namespace pinhole::glu
