// What the toolkit does with degenerate, extreme and invalid arguments.
#include "view/values.h"

using namespace pinhole::tests;

TEST_CASE("degenerate input is named, and nothing is written") {
  const V3 zero, x = {1, 0, 0}, y = {0, 1, 0};
  const V4 no_plane = {0, 0, 0, 1}, ground = {0, 1, 0, 0};
  const PinholeLine no_line = {{1, 2, 3}, {0, 0, 0}}, axis = {{0, 0, 0}, {1, 0, 0}};
  const PinholeQuaternion no_turn = {0, 0, 0, 0}, one = {0, 0, 0, 1};
  const PinholeSegment edge = {{0, 0, 0}, {1, 0, 0}};
  const Matrix flat = scaling({1, 0, 1});
  const Matrix nearly_flat = {0.1, 0.2, 0.3, 0, 0.4, 0.5, 0.6, 0, 0.7, 0.8, 0.9, 0, 0, 0, 0, 1};
  const int viewport[] = {0, 0, 4, 4}, empty[] = {0, 0, 4, 0};
  Matrix out;
  PinholeQuaternion q = {};
  PinholeLine ray = {};
  double planes[6][4] = {};
  const PinholeViewStatus statuses[] = {
      pinholeRotation(10, 0, 0, 0, out),
      pinholeOrtho(1, 1, 0, 1, 0, 1, out),
      pinholeOrtho(0, 1, 1, 1, 0, 1, out),
      pinholeOrtho(0, 1, 0, 1, 1, 1, out),
      pinholeFrustum(1, 1, 0, 1, 1, 2, out),
      pinholeFrustum(0, 1, 1, 1, 1, 2, out),
      pinholeFrustum(0, 1, 0, 1, 2, 2, out),
      pinholeFrustum(0, 1, 0, 1, 0, 2, out),
      pinholeFrustum(0, 1, 0, 1, 1, -2, out),
      pinholePerspective(0, 1, 1, 2, out),
      pinholePerspective(180, 1, 1, 2, out),
      pinholePerspective(60, 0, 1, 2, out),
      pinholePerspective(60, 1, 0, 2, out),
      pinholePerspective(60, 1, 2, 2, out),
      pinholeNdcToWindow(empty, 0, 1, out),
      pinholeWindowToNdc(empty, 0, 1, out),
      pinholeWindowToNdc(viewport, 1, 2, out),
      pinholeIntersectSegmentPlane(&edge, no_plane, out, nullptr),
      pinholeInvertMatrix(flat, out),
      pinholeInvertMatrix(nearly_flat, out),
      pinholeNormalMatrix(nearly_flat, out),
      pinholeTransformPlane(flat, ground, out),
      pinholeTransformPlane(kIdentity, no_plane, out),
      pinholeTransformPoint(frustum(-1, 1, -1, 1, 1, 4), x, out),
      pinholeReflection(no_plane, out),
      pinholeRotationAboutLine(10, &no_line, out),
      pinholeChangeOfFrame(zero, x, y, V3{1, 1, 0}, out),
      pinholeReferenceView(zero, zero, y, out),
      pinholeReferenceView(zero, V3{0.1, 0.2, 0.3}, V3{-1, -2, -3}, out),
      pinholeAxonometricAngles(1, 1, 2, out, out),
      pinholeAxonometricAngles(0, 0, 0, out, out),
      pinholeDimetric(-0.5, out),
      pinholePerspectiveOntoPlane(0, out),
      pinholeOffAxis(V3{0, 0, -1}, zero, x, y, 1, 2, out, out),
      pinholeOffAxis(V3{0, 0, 1}, zero, x, x, 1, 2, out, out),
      pinholeOffAxis(V3{0, 0, 1}, zero, x, y, 0, 2, out, out),
      pinholeFieldOfView(0, 24, out),
      pinholeFocalLength(180, 24, out),
      pinholeGeneralProjection(1, 1, 0, 1, 0, 1, V4{0, 0, 1, 0}, out),
      pinholeGeneralProjection(0, 1, 0, 1, 0, 1, V4{1, 0, 0, 1}, out),
      pinholeGeneralProjection(0, 1, 0, 1, -3, 1, V4{0, 0, 2, 1}, out),
      pinholeWindowToViewport(V4{1, 1, 0, 1}, viewport, out),
      pinholeViewportToWindow(V4{0, 1, 0, 1}, empty, out),
      pinholeWidenWindow(V4{0, 1, 0, 1}, empty, out),
      pinholeQuatInvert(&no_turn, &q),
      pinholeQuatToMatrix(&no_turn, out),
      pinholeQuatToEuler(&no_turn, out, out, out),
      pinholeQuatFromAxisAngle(10, zero, &q),
      pinholeQuatFromMatrix(scaling({1, -1, 1}), &q),
      pinholeQuatFromMatrix(scaling({2, 2, 2}), &q),
      pinholeQuatSlerp(&one, &no_turn, 0.5, &q),
      pinholePlaneFromNormal(x, zero, out),
      pinholePlaneFromPoints(x, x, y, out),
      pinholePlaneFromPoints(V3{1e6 + 0.1, 0.1, 0}, V3{1e6 + 0.2, 0.2, 0}, V3{1e6 + 0.3, 0.3, 0}, out),
      pinholeDistanceLineLine(&axis, &no_line, out),
      pinholeIntersectLinePlane(&axis, no_plane, out, nullptr),
      pinholeIntersectThreePlanes(ground, ground, no_plane, out),
      pinholePixelRay(1, 1, flat, kIdentity, viewport, &ray),
      pinholePixelRay(1, 1, kIdentity, kIdentity, empty, &ray),
      pinholeFrustumPlanes(flat, planes)};
  for (const PinholeViewStatus& status : statuses) {
    CAPTURE(&status - statuses);
    CHECK(status == PINHOLE_VIEW_DEGENERATE);
  }
  CHECK(out == Matrix{});
  CHECK(values(q) == V4{});
  CHECK(V3{length(vec(ray.direction)), length(vec(planes[0]))} == V3{});
  CHECK(std::string(pinholeViewStatusString(statuses[0])) == "degenerate input");
  CHECK(pinholeInvertMatrix(scaling({1e200, 1e200, 1}), out) == PINHOLE_VIEW_INVALID);
  CHECK(pinholeMultiview(static_cast<PinholeViewSide>(6), out) == PINHOLE_VIEW_INVALID);
  CHECK(pinholeParallelOntoPlane(static_cast<PinholeViewPlane>(3), out) == PINHOLE_VIEW_INVALID);
  CHECK(pinholeOrtho(-1e308, 1e308, 0, 1, 0, 1, out) == PINHOLE_VIEW_INVALID);
}

namespace {

// Makes up arguments for any function of the toolkit from their types, and watches its results.
class Arguments {
 public:
  Arguments(Random& random, bool poisoned) : random_(random), poisoned_(poisoned) {}

  template <class... Parameters>
  void call(PinholeViewStatus (*function)(Parameters...)) {
    victim_ = poisoned_ ? static_cast<int>(random_.number(0, sizeof...(Parameters))) : -1;
    const PinholeViewStatus status = std::apply(function, std::tuple{make<Parameters>()...});
    const bool written = status == PINHOLE_VIEW_OK || status == PINHOLE_VIEW_MANY;
    bool sound = true;
    for (const Matrix* result : results_) {
      sound &= written ? std::isfinite((*result)[0]) && (*result)[0] != kUntouched : (*result)[0] == kUntouched;
      for (const double x : result->at) sound &= std::isfinite(x);
    }
    CHECK(sound);
    if (spoilt_) CHECK_FALSE(written);
  }

 private:
  static constexpr double kUntouched = 12345.678;

  double number() {
    constexpr double kAwkward[] = {0, 0, 0, 1, 1, -1, 0.5, 90, 1e-320, 1e-160, 1e160, -1.7e308};
    return kAwkward[static_cast<int>(random_.number(0, std::size(kAwkward)))];
  }

  template <class T>
  T make() {
    using Pointee = std::remove_pointer_t<T>;
    Matrix* memory = &memory_[2 * next_];
    const bool spoil = next_++ == victim_ && !std::is_integral_v<T>;
    spoilt_ |= spoil;
    if constexpr (!std::is_pointer_v<T>) {
      if constexpr (std::is_integral_v<T>) return static_cast<T>(random_.number(-1, 4));
      return static_cast<T>(!spoil ? number() : random_.number(0, 1) < 0.5 ? NAN : INFINITY);
    } else if constexpr (std::is_same_v<std::remove_const_t<Pointee>, int>) {
      return spoil ? nullptr : viewport_;
    } else {
      if constexpr (std::is_const_v<Pointee>) {
        for (double& x : memory->at) x = number();
        if (spoil && random_.number(0, 1) < 0.5) return (*memory)[1] = NAN, reinterpret_cast<T>(memory);
      } else if (!spoil) {
        (*memory)[0] = kUntouched;
        results_.push_back(memory);
      }
      return spoil ? nullptr : reinterpret_cast<T>(memory);
    }
  }

  Random& random_;
  bool poisoned_, spoilt_ = false;
  int next_ = 0, victim_ = -1, viewport_[4] = {0, 0, 3, 2};
  Matrix memory_[16];
  std::vector<const Matrix*> results_;
};

// For a function whose `t` may be NULL, which is not a fault.
template <class Path, PinholeViewStatus (*intersect)(const Path*, const double*, double*, double*)>
PinholeViewStatus with_t(const Path* path, const double* plane, double* point) {
  return intersect(path, plane, point, point ? point + 3 : nullptr);
}

}  // namespace

TEST_CASE("no input yields a NaN, and a NaN, an infinity or a NULL yields nothing") {
  Random random;
  int position = 0;
  const auto try_one = [&](auto function) {
    CAPTURE(position++);
    for (int i = 0; i < 2 * kTrials; ++i) Arguments(random, i % 4 == 0).call(function);
  };
  [&](auto... functions) {
    (try_one(functions), ...);
  }(pinholeMultiplyMatrices, pinholeInvertMatrix, pinholeNormalMatrix, pinholeTransformVector, pinholeTransformPoint,
    pinholeTransformPlane, pinholeShear, pinholeReflection, pinholeRotationAboutLine, pinholeChangeOfFrame,
    pinholeReferenceView, pinholePilotView, pinholePolarView, pinholeArcball, pinholeAxonometric,
    pinholeAxonometricAngles, pinholeIsometric, pinholeDimetric, pinholeOblique, pinholePerspectiveOntoPlane,
    pinholeOffAxis, pinholePointPerspective, pinholeVanishingPoints, pinholeFieldOfView, pinholeFocalLength,
    pinholeGeneralProjection, pinholeWindowToViewport, pinholeViewportToWindow, pinholeWidenWindow, pinholeAspectRatio,
    pinholeQuatMultiply, pinholeQuatConjugate, pinholeQuatInvert, pinholeQuatNorm, pinholeQuatNormalize,
    pinholeQuatRotateVector, pinholeQuatFromAxisAngle, pinholeQuatToAxisAngle, pinholeQuatFromMatrix,
    pinholeQuatToMatrix, pinholeQuatFromEuler, pinholeQuatToEuler, pinholeQuatNlerp, pinholeQuatSlerp,
    pinholePlaneFromNormal, pinholePlaneFromPoints, pinholeProjectPointOnLine, pinholeDistancePointLine,
    pinholeDistancePointPlane, pinholeDistanceLineLine, pinholeIntersectLineLine,
    with_t<PinholeLine, pinholeIntersectLinePlane>, pinholeIntersectTwoPlanes, pinholeIntersectThreePlanes,
    pinholePixelRay, pinholeFrustumPlanes, pinholeTranslation, pinholeScaling, pinholeRotation, pinholeOrtho,
    pinholeFrustum, pinholePerspective, pinholeNdcToWindow, pinholeWindowToNdc, pinholePointOnSegment,
    pinholeProjectPointOnSegment, pinholeDistancePointSegment, pinholeDistanceSegmentSegment,
    pinholeIntersectSegmentSegment, with_t<PinholeSegment, pinholeIntersectSegmentPlane>);
}
