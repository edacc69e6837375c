// Evaluates B-splines by the recurrence of Cox and de Boor.
#include "glu/nurbs/spline.h"

#include <algorithm>

namespace pinhole::glu {
namespace {

using math::Vec3d;
using math::Vec4d;

// The basis functions that are not zero at a station, starting with that of control point `first`.
struct Basis {
  int first;
  std::array<double, kMaxOrder> value, slope;
};

// Where a spline is smooth, both sides of a knot use one span, and so give the same bits and leave no crack.
int find_span(const Knots& knots, Station station) {
  const auto [first, last] = std::equal_range(knots.values.begin(), knots.values.end(), station.t);
  const bool below = station.t == knots.high() || (station.from_below && last - first >= knots.order - 1);
  return static_cast<int>((below && station.t > knots.low() ? first : last) - knots.values.begin()) - 1;
}

Basis basis_at(const Knots& knots, Station station) {
  station.t = math::clamp(station.t, knots.low(), knots.high());
  const int span = find_span(knots, station);
  Basis basis;
  basis.first = span - knots.order + 1;
  basis.value[0] = 1;
  basis.slope[0] = 0;
  for (int degree = 1; degree < knots.order; ++degree) {
    double carried = 0, carried_slope = 0;
    for (int i = 0; i < degree; ++i) {
      const double start = knots.values[span - degree + 1 + i], width = knots.values[span + 1 + i] - start;
      const double lower = basis.value[i], rise = (station.t - start) / width, slope = degree * lower / width;
      basis.value[i] = carried + (1 - rise) * lower;
      basis.slope[i] = carried_slope - slope;
      carried = rise * lower;
      carried_slope = slope;
    }
    basis.value[degree] = carried;
    basis.slope[degree] = carried_slope;
  }
  return basis;
}

template <bool kWithSlopes>
Spline::Jet evaluate(const Spline& spline, const Site& site) {
  const Basis u = basis_at(spline.u, site.u), v = basis_at(spline.v, site.v);
  Spline::Jet jet{};
  for (int i = 0; i < spline.u.order; ++i) {
    const Vec4d* row = &spline.points[(u.first + i) * spline.v.point_count() + v.first];
    Vec4d value{}, by_v{};
    for (int j = 0; j < spline.v.order; ++j) {
      value = value + row[j] * v.value[j];
      if (kWithSlopes) by_v = by_v + row[j] * v.slope[j];
    }
    jet.value = jet.value + value * u.value[i];
    if (kWithSlopes) jet = {jet.value, jet.by_u + value * u.slope[i], jet.by_v + by_v * u.value[i]};
  }
  return jet;
}

// A little way into the station's own patch.
Station nudged(const Knots& knots, Station station) {
  const double step = 1e-4 * (knots.high() - knots.low()) / knots.point_count();
  return {station.from_below ? station.t - step : station.t + step, station.from_below};
}

}  // namespace

GLenum Knots::check() const {
  if (!std::all_of(values.begin(), values.end(), [](double t) { return std::isfinite(t); })) return GLU_NURBS_ERROR32;
  if (!std::is_sorted(values.begin(), values.end())) return GLU_NURBS_ERROR4;
  if (low() == high()) return GLU_NURBS_ERROR3;
  for (int i = 0; i < point_count(); ++i) {
    if (values[i] == values[i + order]) return GLU_NURBS_ERROR5;
  }
  return 0;
}

Vec4d Spline::at(const Site& site) const {
  Vec4d value = evaluate<false>(*this, site).value;
  if (dimensions < 4) value.w = 1;
  return value;
}

Spline::Jet Spline::jet(const Site& site) const { return evaluate<true>(*this, site); }

std::vector<double> Shape::breaks(Knots Spline::*direction) const {
  std::vector<double> all;
  double low = -HUGE_VAL, high = HUGE_VAL;
  for (const auto& map : maps) {
    if (!map) continue;
    const Knots& knots = (*map).*direction;
    all.insert(all.end(), knots.values.begin(), knots.values.end());
    low = std::max(low, knots.low());
    high = std::min(high, knots.high());
  }
  std::erase_if(all, [&](double t) { return t < low || t > high; });
  std::sort(all.begin(), all.end());
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

Vec3d Shape::geometric_normal(const Site& site) const {
  const auto normal_at = [&](const Site& where, bool& is_sound) {
    const auto [p, by_u, by_v] = vertices().jet(where);
    const Vec3d a = by_u.xyz() * p.w - p.xyz() * by_u.w, b = by_v.xyz() * p.w - p.xyz() * by_v.w, n = cross(a, b);
    is_sound = length(n) > 1e-6 * (dot(a, a) + dot(b, b));
    return unit(n);
  };
  // At a pole one tangent vanishes, and the normal is the limit of those beside it.
  bool is_sound = false;
  const Vec3d normal = normal_at(site, is_sound);
  return is_sound ? normal : normal_at({nudged(vertices().u, site.u), nudged(vertices().v, site.v)}, is_sound);
}

}  // namespace pinhole::glu
