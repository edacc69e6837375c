// Lays the sampling grid over the trimming loops, and has the polygon tessellator's sweep cut each with the other.
#include "glu/nurbs/trim.h"

#include <algorithm>
#include <unordered_map>

#include "glu/planar/figure.h"

namespace pinhole::glu {
namespace {

// The widest gap between the pieces of a loop, as a fraction of the surface's range.
constexpr double kGapTolerance = 1e-4;

// Returns 0 or an error.
GLenum add_loop(Figure& figure, const TrimLoop& loop, const Shape& surface, const Grid& grid,
                const Sampling& sampling) {
  const auto meet = [&](Vec2d a, Vec2d b) {
    return std::abs(a.x - b.x) <= kGapTolerance * (grid.u.back().high - grid.u.front().low) &&
           std::abs(a.y - b.y) <= kGapTolerance * (grid.v.back().high - grid.v.front().low);
  };
  std::vector<Vec2d>& corners = figure.corners;
  const size_t first = corners.size();
  for (const Shape& piece : loop) {
    for (const Span& span : sample_trim(piece, surface, sampling)) {
      for (int i = 0; i <= span.steps; ++i) {
        const math::Vec4d p = piece.position({span.station(i, span.steps)});
        const Vec2d corner{p.x / p.w, p.y / p.w};
        if (!std::isfinite(corner.x + corner.y)) return GLU_NURBS_ERROR18;
        if (i > 0 || corners.size() == first) {
          corners.push_back(corner);
        } else if (!meet(corners.back(), corner)) {
          return GLU_NURBS_ERROR31;
        }
      }
    }
  }
  if (!meet(corners.back(), corners[first])) return GLU_NURBS_ERROR31;
  corners.pop_back();
  figure.add_loop(static_cast<int>(first), static_cast<int>(corners.size()));
  return 0;
}

void add_patch(Figure& figure, const Grid& grid, size_t a, size_t b) {
  const int column = grid.v[b].steps + 1;
  for (int i = 0; i <= grid.u[a].steps; ++i) {
    for (int j = 0; j < column; ++j) {
      const Site node = grid.node(a, b, i, j);
      const int corner = static_cast<int>(figure.corners.size());
      figure.corners.push_back({node.u.t, node.v.t});
      if (i > 0) figure.segments.push_back({corner - column, corner, 0});
      if (j > 0) figure.segments.push_back({corner - 1, corner, 0});
    }
  }
}

// Each coordinate of a crossing comes from the segment along which it changes less: on a knot line, not at all.
std::vector<Vec2d> locate_points(const Figure& figure, const TriangulatedFigure& cut) {
  std::vector<Vec2d> places;
  places.reserve(cut.points.size());
  for (const int corner : cut.corner_of_point) places.push_back(figure.corners[corner]);
  while (places.size() < cut.points.size()) {
    const Point& crossing = cut.points[places.size()];
    Vec2d place{};
    for (const auto axis : {&Vec2d::x, &Vec2d::y}) {
      const auto end = [&](int i) { return places[crossing.ends[i]].*axis; };
      const int s = std::abs(end(1) - end(0)) < std::abs(end(3) - end(2)) ? 0 : 1;
      place.*axis = end(2 * s) + (end(2 * s + 1) - end(2 * s)) * fraction_along(cut, crossing, s);
    }
    places.push_back(place);
  }
  return places;
}

// Nothing if `t` is outside them all.
const Span* span_around(const Spans& spans, double t) {
  const auto span = std::partition_point(spans.begin(), spans.end(), [t](const Span& s) { return s.high < t; });
  return span != spans.end() && span->low <= t ? &*span : nullptr;
}

Station station_in(const Span& span, double t) { return {math::clamp(t, span.low, span.high), t >= span.high}; }

}  // namespace

TrimmedSurface trim(const Shape& surface, const Grid& grid, const std::vector<TrimLoop>& loops,
                    const Sampling& sampling) {
  TrimmedSurface result;
  Figure figure;
  for (const TrimLoop& loop : loops) {
    result.error = add_loop(figure, loop, surface, grid, sampling);
    if (result.error) return result;
  }
  const double enclosed = figure.doubled_area();
  for (size_t a = 0; a < grid.u.size(); ++a) {
    for (size_t b = 0; b < grid.v.size(); ++b) add_patch(figure, grid, a, b);
  }
  const TriangulatedFigure cut = triangulate(figure, [](int winding) { return winding > 0; });
  const std::vector<Vec2d> places = locate_points(figure, cut);

  Mesh& mesh = result.mesh;
  std::unordered_map<uint64_t, int> site_of;  // by point and patch
  double covered = 0;
  for (const auto& triangle : cut.triangles) {
    const Vec2d p = places[triangle[0]], q = places[triangle[1]], r = places[triangle[2]];
    covered += (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
    const Span *u = span_around(grid.u, (p.x + q.x + r.x) / 3), *v = span_around(grid.v, (p.y + q.y + r.y) / 3);
    if (!u || !v) continue;
    const uint64_t patch = (u - grid.u.data()) * grid.v.size() + (v - grid.v.data());
    for (const int point : triangle) {
      const auto [entry, is_new] = site_of.try_emplace(patch << 32 | point, static_cast<int>(mesh.sites.size()));
      if (is_new) mesh.sites.push_back({station_in(*u, places[point].x), station_in(*v, places[point].y)});
      mesh.indices.push_back(entry->second);
    }
  }
  if (!mesh.indices.empty()) mesh.end_primitive();

  // Sound loops wind once or not at all around each point. The margin is for curves that touch, and cross as chords.
  const double whole = (grid.u.back().high - grid.u.front().low) * (grid.v.back().high - grid.v.front().low);
  if (std::abs(covered - enclosed) > 1e-2 * covered + 1e-9 * whole) result.error = GLU_NURBS_ERROR28;
  return result;
}

}  // namespace pinhole::glu
