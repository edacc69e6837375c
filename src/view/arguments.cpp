// The checks on arguments, and the names of the statuses.
#include "view/arguments.h"

namespace pinhole::view {
namespace {

// The determinant's size beside that of its 24 terms, or NaN if they overflow. Scaling a row or a column makes no
// difference to this, so a tiny scale or a huge translation is not taken for singular.
double relative_determinant(const Mat4d& m) {
  std::array<int, 4> rows = {0, 1, 2, 3};
  double determinant = 0, size = 0;
  do {
    double term = 1;
    for (int i = 0; i < 4; ++i) {
      term *= m(rows[i], i);
      for (int j = 0; j < i; ++j) term *= rows[j] > rows[i] ? -1 : 1;
    }
    determinant += term;
    size += std::abs(term);
  } while (std::next_permutation(rows.begin(), rows.end()));
  return size == 0 ? 0 : std::abs(determinant) / size;
}

}  // namespace

Quaternion Call::quaternion(const PinholeQuaternion* q) {
  return given(q) ? checked(Quaternion{{q->x, q->y, q->z}, q->w}) : Quaternion{};
}

math::Line Call::line(const PinholeLine* line) {
  return given(line) ? math::Line{point(line->point), direction(line->direction)} : math::Line{};
}

Mat4d Call::viewport(const int* p) {
  if (!given(p)) return {};
  require(p[2] > 0 && p[3] > 0);
  const Vec3d half = {p[2] / 2.0, p[3] / 2.0, 1};
  return math::translation({p[0] + half.x, p[1] + half.y, 0}) * math::scaling(half);
}

Vec3d Call::unit(Vec3d v) {
  const double scale = math::largest(v);
  require(scale != 0);
  return math::unit(v / scale);
}

Quaternion Call::unit(Quaternion q) {
  const double scale = std::max(math::largest(q.v), std::abs(q.w));
  require(scale != 0);
  return q / scale / length(q / scale);
}

math::Plane Call::unit(Vec4d plane) {
  const double scale = math::largest(plane.xyz());
  return {unit(plane.xyz()), plane.w / scale / length(plane.xyz() / scale)};
}

Vec3d Call::unit_normal(Vec3d a, Vec3d b) {
  require(!math::parallel(unit(a), unit(b)));
  return unit(cross(unit(a), unit(b)));
}

Mat4d Call::inverse(const Mat4d& m) {
  const auto inverted = math::inverse(m);
  const double determinant = relative_determinant(m);
  require_valid(std::isfinite(determinant));
  require(inverted && determinant > 1e-14);
  return inverted.value_or(Mat4d{});
}

void Call::found(math::Count count) {
  fail_unless(count != math::Count::kNone, PINHOLE_VIEW_NONE);
  fail_unless(count != math::Count::kMany, PINHOLE_VIEW_MANY);
}

}  // namespace pinhole::view

const char* pinholeViewStatusString(PinholeViewStatus status) {
  switch (status) {
    case PINHOLE_VIEW_OK: return "one answer";
    case PINHOLE_VIEW_NONE: return "no answer";
    case PINHOLE_VIEW_MANY: return "infinitely many answers";
    case PINHOLE_VIEW_DEGENERATE: return "degenerate input";
    case PINHOLE_VIEW_INVALID: return "a null pointer, or a number that is not finite";
  }
  return "unknown status";
}
