// Finds the steps that meet a tolerance from differences between a few probes of each span.
#include "glu/nurbs/subdivision.h"

#include <algorithm>
#include <numeric>

namespace pinhole::glu {
namespace {

using math::Vec3d;
using math::Vec4d;

// In one direction, unless there are more spans than this.
constexpr int kMaxSurfaceSteps = 512, kMaxCurveSteps = 8192;

// A triangle's edge may cross a step of u, a step of v, and half a step along a border.
constexpr double kStepsPerEdge = 2.5;

// Probes at equal steps of a parameter.
struct Row {
  const Vec3d* first;
  int intervals, stride;

  Vec3d operator[](int i) const { return first[i * stride]; }
};

bool is_by_length(const Sampling& sampling) {
  return sampling.method != GLU_PARAMETRIC_ERROR && sampling.method != GLU_OBJECT_PARAMETRIC_ERROR;
}

// In the space where tolerances are measured. NaN behind the eye, which std::max then passes over.
Vec3d measured(Vec4d p, const Sampling& sampling) {
  if (sampling.method == GLU_OBJECT_PATH_LENGTH || sampling.method == GLU_OBJECT_PARAMETRIC_ERROR) return p.xyz() / p.w;
  const Vec4d clip = sampling.object_to_clip * p;
  if (clip.w * p.w <= 0) return {NAN, NAN, NAN};
  return Vec3d{clip.x * sampling.viewport_width, clip.y * sampling.viewport_height, 0} / (2 * clip.w);
}

double steps_by_length(Row row, double tolerance) {
  double longest = 0;
  for (int i = 0; i < row.intervals; ++i) longest = std::max(longest, length(row[i + 1] - row[i]));
  return kStepsPerEdge * longest * row.intervals / tolerance;
}

// With n steps a chord strays by an eighth of the second derivative over n squared. Each direction has half of the
// tolerance, and bears the mixed derivative `twist` too.
double steps_by_error(Row row, double twist, double tolerance) {
  double bend = 0;
  for (int i = 1; i < row.intervals; ++i) bend = std::max(bend, length(row[i + 1] - row[i] * 2 + row[i - 1]));
  return std::sqrt((bend * row.intervals * row.intervals + twist) / (4 * tolerance));
}

double steps_for(Row row, double twist, const Sampling& sampling) {
  return is_by_length(sampling) ? steps_by_length(row, sampling.length_tolerance)
                                : steps_by_error(row, twist, sampling.error_tolerance);
}

// The slack keeps a count that is whole but for rounding from going up by one.
int whole_steps(double steps, int at_least) {
  return static_cast<int>(math::clamp<double>(std::ceil(steps * (1 - 1e-6)), at_least, kMaxCurveSteps));
}

// A curved span is never drawn as one chord.
int least_steps(const Knots& knots) { return knots.order > 2 ? 2 : 1; }

Spans make_spans(const Shape& shape, Knots Spline::*direction) {
  const std::vector<double> breaks = shape.breaks(direction);
  Spans spans;
  for (size_t i = 1; i < breaks.size(); ++i)
    spans.push_back({breaks[i - 1], breaks[i], 1, {kMaxCurveSteps, kMaxCurveSteps}});
  return spans;
}

void step_by_domain(Spans& spans, double steps_per_unit) {
  for (Span& span : spans) span.steps = whole_steps((span.high - span.low) * steps_per_unit, 1);
}

int probe_intervals(const Spans& spans, const Knots& knots) {
  return std::max(3, std::min(2 * knots.order, 128 / static_cast<int>(spans.size())));
}

// Takes steps from the finest spans first.
Spans limited(Spans spans, int limit) {
  const auto add = [](int64_t sum, const Span& span) { return sum + span.steps; };
  for (int cap = limit; cap > 0; cap = cap * 15 / 16) {
    for (Span& span : spans) span.steps = std::min(span.steps, cap);
    if (std::accumulate(spans.begin(), spans.end(), int64_t{0}, add) <= limit) break;
  }
  for (Span& span : spans) {
    for (int& steps : span.border_steps) steps = std::min(steps, span.steps);
  }
  return spans;
}

// `probe` gives the measured point for a site of the curve.
template <class Probe>
Spans probe_curve(const Shape& curve, const Sampling& sampling, int at_least, Probe probe) {
  Spans spans = make_spans(curve, &Spline::u);
  const int n = probe_intervals(spans, curve.vertices().u);
  std::vector<Vec3d> probes(n + 1);
  for (Span& span : spans) {
    for (int i = 0; i <= n; ++i) probes[i] = probe(Site{span.station(i, n)});
    span.steps = whole_steps(steps_for({probes.data(), n, 1}, 0, sampling), at_least);
  }
  return limited(std::move(spans), kMaxCurveSteps);
}

// Probes one patch after another, and raises the steps of the spans that it lies in.
class PatchProber {
 public:
  PatchProber(const Shape& surface, const Sampling& sampling, Grid& grid)
      : surface_(surface),
        sampling_(sampling),
        grid_(grid),
        nu_(probe_intervals(grid.u, surface.vertices().u)),
        nv_(probe_intervals(grid.v, surface.vertices().v)),
        probes_((nu_ + 1) * (nv_ + 1)) {}

  void probe(size_t a, size_t b) {
    Span &u = grid_.u[a], &v = grid_.v[b];
    double twist = 0;
    for (int i = 0; i <= nu_; ++i) {
      for (int j = 0; j <= nv_; ++j) {
        at(i, j) = measured(surface_.position({u.station(i, nu_), v.station(j, nv_)}), sampling_);
        if (i == 0 || j == 0) continue;
        twist = std::max(twist, nu_ * nv_ * length(at(i, j) - at(i - 1, j) - at(i, j - 1) + at(i - 1, j - 1)));
      }
    }
    for (int j = 0; j <= nv_; ++j) {
      raise(u, surface_.vertices().u, {&at(0, j), nu_, nv_ + 1}, twist,
            {b == 0 && j == 0, b + 1 == grid_.v.size() && j == nv_});
    }
    for (int i = 0; i <= nu_; ++i) {
      raise(v, surface_.vertices().v, {&at(i, 0), nv_, 1}, twist,
            {a == 0 && i == 0, a + 1 == grid_.u.size() && i == nu_});
    }
  }

 private:
  Vec3d& at(int i, int j) { return probes_[i * (nv_ + 1) + j]; }

  // A border keeps the grid's steps if it is a pole, or if long slivers beside it could exceed a tolerance of error.
  void raise(Span& span, const Knots& knots, Row row, double twist, std::array<bool, 2> is_border) const {
    const double needed = steps_for(row, twist, sampling_);
    const int steps = whole_steps(needed, least_steps(knots));
    span.steps = std::max(span.steps, steps);
    for (const int side : {0, 1}) {
      if (is_border[side] && is_by_length(sampling_) && needed > 1e-3) span.border_steps[side] = steps;
    }
  }

  const Shape& surface_;
  const Sampling& sampling_;
  Grid& grid_;
  int nu_, nv_;
  std::vector<Vec3d> probes_;
};

Station node_station(const Span& span, int step, bool on_low_border, bool on_high_border) {
  const int steps = on_low_border ? span.border_steps[0] : on_high_border ? span.border_steps[1] : span.steps;
  return span.station((2 * step * steps + span.steps) / (2 * span.steps), steps);
}

}  // namespace

bool Sampling::is_out_of_view(const Spline& vertices) const {
  unsigned beyond_all = 0b111111;
  for (const Vec4d& point : vertices.points) {
    const Vec4d clip = object_to_clip * point;
    unsigned beyond = 0;
    for (int axis = 0; axis < 3; ++axis) beyond = beyond << 2 | (clip[axis] < -clip.w) << 1 | (clip[axis] > clip.w);
    beyond_all &= beyond;
  }
  return beyond_all != 0;
}

Site Grid::node(size_t a, size_t b, int i, int j) const {
  return {node_station(u[a], i, b == 0 && j == 0, b + 1 == v.size() && j == v[b].steps),
          node_station(v[b], j, a == 0 && i == 0, a + 1 == u.size() && i == u[a].steps)};
}

Spans sample_curve(const Shape& curve, const Sampling& sampling) {
  if (sampling.method != GLU_DOMAIN_DISTANCE) {
    return probe_curve(curve, sampling, least_steps(curve.vertices().u),
                       [&](const Site& site) { return measured(curve.position(site), sampling); });
  }
  Spans spans = make_spans(curve, &Spline::u);
  step_by_domain(spans, sampling.u_step);
  return limited(std::move(spans), kMaxCurveSteps);
}

Grid sample_surface(const Shape& surface, const Sampling& sampling) {
  Grid grid{make_spans(surface, &Spline::u), make_spans(surface, &Spline::v)};
  if (sampling.method == GLU_DOMAIN_DISTANCE) {
    step_by_domain(grid.u, sampling.u_step);
    step_by_domain(grid.v, sampling.v_step);
  } else {
    PatchProber prober(surface, sampling, grid);
    for (size_t a = 0; a < grid.u.size(); ++a) {
      for (size_t b = 0; b < grid.v.size(); ++b) prober.probe(a, b);
    }
  }
  return {limited(std::move(grid.u), kMaxSurfaceSteps), limited(std::move(grid.v), kMaxSurfaceSteps)};
}

Spans sample_trim(const Shape& trim, const Shape& surface, const Sampling& sampling) {
  // The grid cuts straight pieces where it needs to.
  if (trim.vertices().u.order <= 2) return make_spans(trim, &Spline::u);
  const bool by_domain = sampling.method == GLU_DOMAIN_DISTANCE;
  Sampling measure = sampling;
  if (by_domain) measure.length_tolerance = kStepsPerEdge;
  return probe_curve(trim, measure, 2 * trim.vertices().u.order, [&](const Site& site) {
    const Vec4d p = trim.position(site);
    const double u = p.x / p.w, v = p.y / p.w;
    return by_domain ? Vec3d{u * sampling.u_step, v * sampling.v_step, 0}
                     : measured(surface.position({{u}, {v}}), sampling);
  });
}

}  // namespace pinhole::glu
